// SPDX-License-Identifier: GPL-2.0
/* Screens on a display, and the view that is composed of them. */

#include "files.h"

static void show(struct fixture *f, const char *input)
{
	fixture_puts(f, input);
	lcdterm_view_compose(&f->view, &f->stack);
}

static void view_keeps_cleared_text_until_the_redraw_ends(struct kunit *test)
{
	struct fixture *f = fixture_new(test, &(struct lcdterm_geometry)PANEL(8, 2));

	show(f, "ab");
	show(f, "\fx");
	KUNIT_EXPECT_EQ(test, f->view.cells[0][0], 'x');
	KUNIT_EXPECT_EQ(test, f->view.cells[0][1], 'b');

	lcdterm_redraw_end(&f->screen.redraw);
	show(f, "");
	KUNIT_EXPECT_EQ(test, f->view.cells[0][1], ' ');
}

static void show_file(struct files *files, int file, const char *input)
{
	files_puts(files, file, input);
	lcdterm_view_compose(&files->f->view, &files->f->stack);
}

static void a_new_window_blanks_nothing_until_its_text_has_come(struct kunit *test)
{
	struct files *files = files_new(test, &(struct lcdterm_geometry)PANEL(8, 2));
	const u32 *cells = files->f->view.cells[0];

	show_file(files, 0, "ab");
	show_file(files, 1, "\e[>wx");
	KUNIT_EXPECT_EQ(test, cells[0], 'x');
	KUNIT_EXPECT_EQ(test, cells[1], 'b');

	lcdterm_file_sync(&files->open[1], &files->f->stack);
	show_file(files, 1, "");
	KUNIT_EXPECT_EQ(test, cells[1], ' ');
	files_close_all(files);
}

/* The new window's glyph 7 is another picture. */
static void a_glyph_that_lingers_keeps_its_picture(struct kunit *test)
{
	struct files *files = files_new(test, &(struct lcdterm_geometry)PANEL(8, 2));
	const struct lcdterm_view *view = &files->f->view;
	int index, number;

	show_file(files, 0, "\e[LG702; \7");
	show_file(files, 1, "\e[>w\e[LG701;\7");
	for (index = 0; index < 2; index++) {
		number = lcdterm_view_glyph(view, view->cells[0][index]);
		KUNIT_EXPECT_EQ(test, number < 0 ? 0 : view->glyphs[0].rows[number][0], index + 1);
	}
	files_close_all(files);
}

static struct kunit_case view_tests[] = {
	KUNIT_CASE(view_keeps_cleared_text_until_the_redraw_ends),
	KUNIT_CASE(a_new_window_blanks_nothing_until_its_text_has_come),
	KUNIT_CASE(a_glyph_that_lingers_keeps_its_picture),
	{ }
};

static struct kunit_suite view_suite = {
	.name = "lcdterm-view",
	.test_cases = view_tests,
};

kunit_test_suite(view_suite);
