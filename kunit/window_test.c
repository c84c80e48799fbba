// SPDX-License-Identifier: GPL-2.0
/* What an open file's writes do to its window, and how the stack of them reads. */

#include "files.h"

/* In @input, a byte from F8H on turns to another file, and FFH closes the present one. */
#define A	"\xf8"
#define B	"\xf9"
#define C	"\xfa"
#define CLOSE	"\xff"
#define BENEATH	A "abcdefgh01234567"

static const struct stream_case stack_cases[] = {
	{ "blank and opaque", PANEL(8, 2), BENEATH B "\e[>1;3;2;2w", "ab  efgh|01  4567|" },
	{ "all left out", PANEL(8, 2), BENEATH B "\e[>wx", "x       |        |" },
	{ "0 reaches the edge", PANEL(8, 2), BENEATH B "\e[>0;7;0;0wwxyz", "abcdefwx|012345yz|" },
	{ "cut to the panel", PANEL(8, 2), BENEATH B "\e[>2;7;9;99wxyz", "abcdefgh|012345z |" },
	{ "off the panel", PANEL(8, 2), BENEATH B "\e[>99999;99999;99999;99999;99999wxyz",
	  "abcdefgh|01234567|" },
	{ "back on it", PANEL(8, 2), BENEATH B "\e[>9wxyz\e[>2w", "abcdefgh|xyz     |" },
	{ "text before it goes beneath", PANEL(8, 1), A "ab\e[>1;5wcd", "ab  cd  |" },
	{ "the latest is on top", PANEL(8, 1), A "\e[>waaaa" B "\e[>1;2;1;2wbb", "abba    |" },
	{ "unless less deep", PANEL(8, 1), A "\e[>;;;2;1waa" B "\e[>wbbb", "aab     |" },
	{ "no depth is above 9", PANEL(8, 1), A "\e[>;;;;10wa" B "\e[>;;;;9wb", "b       |" },
	{ "raised", PANEL(8, 1), A "\e[>wa" B "\e[>wb" A "\e[>w", "a       |" },
	{ "lowered", PANEL(8, 1), A "\e[>;;;;1wa" B "\e[>;;;;2wb\e[>w", "a       |" },
	{ "closed", PANEL(8, 1), A "\e[>wa" B "\e[>wb" C "c" A "a" B CLOSE, "aa      |" },
	{ "closed within a character", PANEL(8, 1), A "\e[>w\xc3" CLOSE, "        |" },
	{ "shrunk and grown", PANEL(4, 2), A "\e[>wabcdefgh\e[>;;1;1w\e[>w", "abcd|efgh|" },
	{ "cleared while small", PANEL(4, 2), A "\e[>wabcdefgh\e[>;;1;1w\f\e[>w", "    |    |" },
	{ "the cursor stays inside", PANEL(4, 2), A "\e[>w\e[2;4H\e7\e[>;;1;2w\e8\bx",
	  "x   |    |" },
	{ "a held line feed gets its row", PANEL(4, 2), A "\e[>;;1wa\n\e[>wb", "a   |b   |" },
	{ "the region grows", PANEL(2, 3), A "\e[>;;2w\e[>wa\nb\nc", "a |b |c |" },
	{ "a stash does not come along", PANEL(4, 2), A "\e[2H\e7\e[>{\e[>;;1w\e[>}\e8x",
	  "x   |    |" },
	{ "modes of its own", PANEL(4, 2), A "\e[?7l\e(0" B "\e[>wabcde", "abcd|e   |" },
	{ "glyphs of its own", PANEL(4, 1), A "\e[LG1ff;" B "\e[>w\e[LG2ff;\1\2", "\uf002   |" },
	{ "other sequences", PANEL(4, 1), A "a\e[w\e[?1w\e[>1 w\e[>1:2wb", "ab  |" },
};

NAMED_CASES(stack);

static void play(struct files *files, const char *input, size_t length, size_t step)
{
	size_t count;
	int file = 0;

	for (; length; input += count, length -= count) {
		count = min(strcspn(input, A B C CLOSE), step);
		if (count)
			files_write(files, file, input, count);
		else if (*input == *CLOSE)
			files_close(files, file);
		else
			file = *input - *A;
		count = count ?: 1;
	}
}

static void windows_stack(struct kunit *test)
{
	const struct stream_case *c = test->param_value;
	size_t step, length = strlen(c->input);
	struct files *files;

	for (step = 1; step <= length; step++) {
		files = files_new(test, &c->geometry);
		play(files, c->input, length, step);
		files_expect_read(test, files, c->expected);
		files_close_all(files);
	}
}

static void the_17th_window_is_refused(struct kunit *test)
{
	struct files *files = files_new(test, &(struct lcdterm_geometry)PANEL(4, 1));
	int i;

	for (i = 0; i < 16; i++)
		KUNIT_EXPECT_EQ(test, files_puts(files, i, "\e[>1;4wx"), 0);
	KUNIT_EXPECT_EQ(test, files_puts(files, 16, "a\e[>wb"), -ENOSPC);
	KUNIT_EXPECT_EQ(test, files_puts(files, 0, "\e[>1;3;1;1w"), 0);
	KUNIT_EXPECT_EQ(test, files_puts(files, 16, "w"), 0);
	files_expect_read(test, files, "awxx|");

	files_close(files, 7);
	KUNIT_EXPECT_EQ(test, files_puts(files, 16, "\e[>wb"), 0);
	files_expect_read(test, files, "b   |");
	files_close_all(files);
}

static void a_window_neither_resets_nor_shifts_the_panel(struct kunit *test)
{
	struct files *files = files_new(test, &(struct lcdterm_geometry)PANEL(8, 2));

	files_puts(files, 0, "ab\e[Ld\e[LL");
	files_puts(files, 1, "\e[>w\e[L-\e[LL\f\ec\e[4h\e[LC");
	expect_screen(test, files->f, "ab| @0,2 -display -backlight shift=1");
	files_close_all(files);
}

static void a_window_is_a_terminal_in_either_mode(struct kunit *test)
{
	struct files *files = files_new(test, &(struct lcdterm_geometry)PANEL(4, 2));

	lcdterm_screen_set_charlcd(&files->f->screen, true);
	files_puts(files, 0, "\e[>1;3wabé");
	files_expect_read(test, files, "  ab|  é |");
	files_close_all(files);
}

static void the_first_window_ends_the_greeting(struct kunit *test)
{
	struct files *files = files_new(test, &(struct lcdterm_geometry)PANEL(4, 1));

	lcdterm_line_set_all(&files->f->screen, "lcd0");
	files->f->screen.greeting = true;
	files_puts(files, 0, "\e[>1;4wx");
	files_expect_read(test, files, "   x|");
	files_close_all(files);
}

static void other_writers_get_no_window(struct kunit *test)
{
	struct fixture *f = fixture_new(test, &(struct lcdterm_geometry)PANEL(4, 1));

	fixture_puts(f, "a\e[>1;4wb");
	expect_screen(test, f, "ab @0,2");
}

static struct kunit_case window_tests[] = {
	KUNIT_CASE_PARAM(windows_stack, stack_gen_params),
	KUNIT_CASE(the_17th_window_is_refused),
	KUNIT_CASE(a_window_neither_resets_nor_shifts_the_panel),
	KUNIT_CASE(a_window_is_a_terminal_in_either_mode),
	KUNIT_CASE(the_first_window_ends_the_greeting),
	KUNIT_CASE(other_writers_get_no_window),
	{ }
};

static struct kunit_suite window_suite = {
	.name = "lcdterm-window",
	.test_cases = window_tests,
};

kunit_test_suite(window_suite);
