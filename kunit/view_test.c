// SPDX-License-Identifier: GPL-2.0
/* Screens on a display, and the view that is composed of them. */

#include "fixture.h"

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

static void a_second_screen_shares_only_the_display(struct kunit *test)
{
	struct fixture *f = fixture_new(test, &(struct lcdterm_geometry)PANEL(8, 2));
	struct lcdterm_screen *other = test_alloc(test, sizeof(*other));
	struct lcdterm_geometry small = { 4, 1, 1, .fold = 4 };
	static const char text[] = "other\e[4h\e[LC\e[L-";

	fixture_puts(f, "ab\e[Ld\e[LL");
	lcdterm_screen_init(other, &f->display, &small);
	expect_screen(test, f, "ab| @0,2 -display shift=1");

	lcdterm_input_write(&f->input, other, (const u8 *)text, strlen(text));
	expect_screen(test, f, "ab| @0,2 -display -backlight shift=1");
}

static struct kunit_case view_tests[] = {
	KUNIT_CASE(view_keeps_cleared_text_until_the_redraw_ends),
	KUNIT_CASE(a_second_screen_shares_only_the_display),
	{ }
};

static struct kunit_suite view_suite = {
	.name = "lcdterm-view",
	.test_cases = view_tests,
};

kunit_test_suite(view_suite);
