// SPDX-License-Identifier: GPL-2.0
/* The kernel's messages, from printk's text to the screen. */

#include "fixture.h"
#include "text/log.h"

static void add(struct lcdterm_log *log, const char *text)
{
	lcdterm_log_add(log, text, strlen(text));
}

static void expect_log(struct kunit *test, const struct lcdterm_log *log, const char *expected)
{
	char *text = test_alloc(test, log->length + 1);

	memcpy(text, log->text, log->length);
	KUNIT_EXPECT_STREQ(test, text, expected);
}

static const struct message_case {
	const char *name;
	const char *text;
	const char *expected;
} message_cases[] = {
	{ "no stamp", "plain\n", "plain\n" },
	{ "a time", "[    1.234567] usb 1-1: new\n", "usb 1-1: new\n" },
	{ "a time and a task", "[12345.000001][    T1] a\n", "a\n" },
	{ "only a CPU", "[    C0] a\n", "a\n" },
	{ "a level as for syslog", "<6>[    0.000000] a\n", "a\n" },
	{ "a stamp on each line", "[    1.0] a\n[    1.0] b\n", "a\nb\n" },
	{ "an indent stays", "[    1.0]  a\n", " a\n" },
	{ "so do other brackets", "[    1.0] [drm] [1] a\n[] b\n", "[drm] [1] a\n[] b\n" },
	{ "and what is only the start of a stamp", "[    1.0\n<6", "[    1.0\n<6\n" },
	{ "an empty line", "[    1.0]\n", "\n" },
	{ "nothing", "", "" },
	{ "controls are blanks", "a\e[2J\f\r\1\177\tb\n", "a [2J     b\n" },
	{ "UTF-8 stays", "21 °C\n", "21 °C\n" },
	{ "a panel's own are left out", "a\n[    1.0] lcdterm lcd12: I/O error\nb\n", "a\nb\n" },
	{ "those of a probe are not", "lcdterm display: no\n", "lcdterm display: no\n" },
};

NAMED_CASES(message);

static void log_keeps_only_the_text(struct kunit *test)
{
	const struct message_case *c = test->param_value;
	struct lcdterm_log *log = test_alloc(test, sizeof(*log));

	add(log, c->text);
	expect_log(test, log, c->expected);
}

static void log_drops_its_oldest_lines_whole(struct kunit *test)
{
	struct lcdterm_log *log = test_alloc(test, sizeof(*log));
	char *expected = test_alloc(test, LCDTERM_LOG_BYTES + 1);
	char line[sizeof("line 1000\n")];
	int i;

	for (i = 1000; i < 2000; i++) {
		snprintf(line, sizeof(line), "line %d\n", i);
		add(log, line);
		if (i >= 2000 - LCDTERM_LOG_BYTES / strlen(line))
			strlcat(expected, line, LCDTERM_LOG_BYTES + 1);
	}
	expect_log(test, log, expected);
}

static void log_keeps_the_end_of_a_long_line(struct kunit *test)
{
	struct lcdterm_log *log = test_alloc(test, sizeof(*log));
	char *line = test_alloc(test, 2 * LCDTERM_LOG_BYTES + 1);

	memset(line, 'a', 2 * LCDTERM_LOG_BYTES);
	strscpy(line + 2 * LCDTERM_LOG_BYTES - 4, "end\n", 5);
	add(log, "old\n");
	add(log, line);
	expect_log(test, log, line + LCDTERM_LOG_BYTES);
}

/* The input is what a user wrote before the messages "one" and "two". */
static const struct stream_case row_cases[] = {
	{ "at the start of a row", PANEL(8, 4), "a\n", "a|one|two| @3,0" },
	{ "in the middle of one", PANEL(8, 4), "a", "a|one|two| @3,0" },
	{ "after a full one", PANEL(4, 4), "abcd", "abcd|one|two| @3,0" },
	{ "with no newline mode", PANEL(8, 4), "\e[20la", "a|one|two| @3,0 -newline" },
	{ "in the middle of a sequence", PANEL(8, 4), "\e]0;", "one|two|| @2,0" },
	{ "after line drawing", PANEL(8, 4), "\e(0q", "─|one|two| @3,0" },
	{ "after a shift to it", PANEL(8, 4), "\e)0\x0eq", "─|one|two| @3,0" },
	{ "the last row is used", PANEL(8, 2), "a\n", "one|two @1,0 held" },
};

NAMED_CASES(row);

static void show_two_lines(struct kunit *test, struct fixture *f, const char *expected)
{
	struct lcdterm_log *log = test_alloc(test, sizeof(*log));

	add(log, "one\ntwo\n");
	lcdterm_log_show(log, &f->screen);
	expect_screen(test, f, expected);
}

static void log_gives_each_line_a_row(struct kunit *test)
{
	const struct stream_case *c = test->param_value;
	struct fixture *f = fixture_new(test, &c->geometry);

	fixture_puts(f, c->input);
	show_two_lines(test, f, c->expected);
}

static void log_goes_round_in_mode_charlcd(struct kunit *test)
{
	struct fixture *f = fixture_new(test, &(struct lcdterm_geometry)PANEL(8, 2));

	lcdterm_screen_set_charlcd(&f->screen, true);
	fixture_puts(f, "longer");
	show_two_lines(test, f, "two|one @1,0");
}

static struct kunit_case log_tests[] = {
	KUNIT_CASE_PARAM(log_keeps_only_the_text, message_gen_params),
	KUNIT_CASE(log_drops_its_oldest_lines_whole),
	KUNIT_CASE(log_keeps_the_end_of_a_long_line),
	KUNIT_CASE_PARAM(log_gives_each_line_a_row, row_gen_params),
	KUNIT_CASE(log_goes_round_in_mode_charlcd),
	{ }
};

static struct kunit_suite log_suite = {
	.name = "lcdterm-log",
	.test_cases = log_tests,
};

kunit_test_suite(log_suite);
