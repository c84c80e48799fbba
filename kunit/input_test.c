// SPDX-License-Identifier: GPL-2.0
/* What belongs to one writer: a tty's meaning of bytes, and what it has set aside. */

#include "fixture.h"

static struct lcdterm_input *input_of(struct lcdterm_screen *screen)
{
	return &container_of(screen, struct fixture, screen)->input;
}

static void as_tty(struct lcdterm_screen *screen)
{
	input_of(screen)->is_tty = true;
}

static void as_raw_tty(struct lcdterm_screen *screen)
{
	as_tty(screen);
	input_of(screen)->bare_line_feed = true;
}

static void as_charlcd_tty(struct lcdterm_screen *screen)
{
	as_tty(screen);
	lcdterm_screen_set_charlcd(screen, true);
}

static const struct stream_case tty_cases[] = {
	{ "a bare ESC [ L inserts a line", PANEL(8, 2), "a\r\e[Ldone", "done|a @0,4" },
	{ "so does one with a number", PANEL(8, 4), "a\r\e[2Lb", "b||a| @0,1" },
	{ "CR LF holds the scroll", PANEL(8, 2), "a\r\nb\r\n", "a|b @1,0 held" },
};

NAMED_CASES(tty);

static const struct stream_case raw_cases[] = {
	{ "LF keeps the column", PANEL(8, 2), "ab\nc", "ab|  c @1,3" },
	{ "and scrolls at once", PANEL(8, 2), "a\nb\n", " b| @1,2" },
	{ "but only its region", PANEL(8, 4), "a\r\nb\r\nc\e[1;2r\n\n", "b||c| @1,0 bottom=1" },
	{ "it ends a deferred wrap", PANEL(4, 2), "abcd\ne", "abcd|   e @1,3" },
	{ "no accent crosses it", PANEL(8, 2), "e\n\u0301", "e| @1,1" },
};

NAMED_CASES(raw);

static const struct stream_case charlcd_cases[] = {
	{ "CR LF blanks only the rest of the row", PANEL(8, 2), "abcd\rx\r\ny", "x|y @1,1" },
	{ "a CR of the writer's own still counts", PANEL(8, 2), "abcd\r\r\ny", "|y @1,1" },
	{ "ESC [ L is a command", PANEL(8, 2), "a\e[Ld", "a| @0,1 -display" },
};

NAMED_CASES(charlcd);

static const struct stream_case stash_cases[] = {
	{ "the saved cursor is put back", PANEL(8, 2), "a\e7\n\e[>{\e7b\e[>}\e8c", "ac|b @0,2" },
	{ "so is insert mode", PANEL(8, 2), "ab\r\e[4h\e[>{\e[4lx\e[>}y", "xyb| @0,2 insert" },
	{ "but only once", PANEL(8, 2), "\e[>{\e[>}\e[4h\e[>}", "| @0,0 insert" },
	{ "and not unless set aside", PANEL(8, 2), "\e[4h\e[{\e[4l\e[>}", "| @0,0" },
};

NAMED_CASES(stash);

static void input_puts_back_what_it_set_aside(struct kunit *test)
{
	expect_stream(test, NULL);
}

static void input_speaks_as_a_vt102(struct kunit *test)
{
	expect_stream(test, as_tty);
}

static void input_takes_a_bare_line_feed(struct kunit *test)
{
	expect_stream(test, as_raw_tty);
}

static void input_follows_mode_charlcd(struct kunit *test)
{
	expect_stream(test, as_charlcd_tty);
}

static struct kunit_case input_tests[] = {
	KUNIT_CASE_PARAM(input_speaks_as_a_vt102, tty_gen_params),
	KUNIT_CASE_PARAM(input_takes_a_bare_line_feed, raw_gen_params),
	KUNIT_CASE_PARAM(input_follows_mode_charlcd, charlcd_gen_params),
	KUNIT_CASE_PARAM(input_puts_back_what_it_set_aside, stash_gen_params),
	{ }
};

static struct kunit_suite input_suite = {
	.name = "lcdterm-input",
	.test_cases = input_tests,
};

kunit_test_suite(input_suite);
