// SPDX-License-Identifier: GPL-2.0
/* A row as lineN takes it, and as lineN and read() give it. */

#include "fixture.h"
#include "text/line.h"

/* Row 0 of a 6x2 is set to @text once @before has been written. */
struct set_case {
	const char *name;
	const char *before;
	char text[48];
	const char *expected;
};

static const struct set_case set_cases[] = {
	{ "the rest is blanked and the cursor stays", "abcdefgh", "xy", "xy|gh @1,2" },
	{ "no text blanks the row", "abc", "", "| @0,3" },
	{ "a newline or CRLF shows nothing", "", "ab\r\n", "ab| @0,0" },
	{ "text is clipped, not wrapped", "", "abcdefgh", "abcdef| @0,0" },
	{ "with wrap off it goes beyond the glass", "\e[?7l", "abcdefgh", "abcdefgh| @0,0 -wrap" },
	{ "and is clipped at the end of the line", "\e[?7l",
	  "0123456789012345678901234567890123456789xyz",
	  "0123456789012345678901234567890123456789| @0,0 -wrap" },
	{ "a held scroll stays held", "a\nb\n", "x", "x|b @1,0 held" },
	{ "escapes are not interpreted", "", "\e[2Jx", "?[2Jx| @0,0" },
	{ "white space is a blank each", "", "a\t\n\fb", "a   b| @0,0" },
	{ "other controls are question marks", "", "\0\b\177\302\205a", "????a| @0,0" },
	{ "a defined glyph's byte shows it", "\e[LG01f;", "\0\1a", "{0}?a| @0,0" },
	{ "UTF-8 and stray bytes", "", "°\337C\342\202", "°<df>C<e2><82>| @0,0" },
	{ "raw bytes", "\e%@", "é\e", "<c3><a9><1b>| @0,0 raw" },
	{ "marks and accents take no cell", "", "\ufeff\u0301e\u0301x", "éx| @0,0" },
	{ "an accent reaches the last cell", "", "12345e\u0301", "12345é| @0,0" },
	{ "but not from a clipped letter", "", "12345eo\u0301", "12345e| @0,0" },
	{ "a voiced kana takes two cells", "", "ガ", "カﾞ| @0,0" },
	{ "insert mode and line drawing do not apply", "a\r\e[4h\e(0", "q", "q| @0,0 insert" },
};

NAMED_CASES(set);

static void line_sets(struct kunit *test)
{
	struct fixture *f = fixture_new(test, &(struct lcdterm_geometry)PANEL(6, 2));
	const struct set_case *c = test->param_value;

	fixture_puts(f, c->before);
	lcdterm_line_set(&f->screen, 0, c->text, text_length(c->text, sizeof(c->text)));
	expect_screen(test, f, c->expected);
}

static void line_wipes_the_greeting(struct kunit *test)
{
	struct fixture *f = fixture_new(test, &(struct lcdterm_geometry)PANEL(16, 2));

	fixture_puts(f, "lcd0 16x2\r");
	f->screen.greeting = true;
	lcdterm_line_set(&f->screen, 1, "a", 1);
	expect_screen(test, f, "|a @0,0");
}

static void line_takes_no_accent_from_a_writer(struct kunit *test)
{
	struct fixture *f = fixture_new(test, &(struct lcdterm_geometry)PANEL(16, 2));

	fixture_puts(f, "e");
	lcdterm_line_set(&f->screen, 0, "a", 1);
	fixture_puts(f, "\u0301");
	expect_screen(test, f, "a| @0,1");
}

/* The only row of a 4x1, without its newline, once @input has been written. */
struct get_case {
	const char *name;
	enum lcdterm_rom rom;
	const char *input;
	const char *expected;
};

static const struct get_case get_cases[] = {
	{ "padded to the width", LCDTERM_ROM_0A, "ab", "ab  " },
	{ "characters, not their stand-ins", LCDTERM_ROM_0A, "“漢é\\", "“漢é\\" },
	{ "a ROM code as what 0A depicts", LCDTERM_ROM_0A, "\266\uf05c", "ｶ¥  " },
	{ "or what 0T does", LCDTERM_ROM_0T, "\266", "ж   " },
	{ "a code that depicts nothing as U+F0xx", LCDTERM_ROM_0A, "\200\uf00a", "\uf080\uf00a  " },
	{ "a user's glyph as U+F00n", LCDTERM_ROM_0A, "\e[LG31f;\3", "\uf003   " },
	{ "a tall one by its code", LCDTERM_ROM_0A, "\e[LF\e[LG31f;\3", "\uf006   " },
	{ "unshifted, and only the glass", LCDTERM_ROM_0A, "\e[?7labcdef\e[LL", "abcd" },
};

NAMED_CASES(get);

static void line_gets(struct kunit *test)
{
	struct fixture *f = fixture_new(test, &(struct lcdterm_geometry)PANEL(4, 1));
	const struct get_case *c = test->param_value;
	size_t length = strlen(c->expected);
	char text[LCDTERM_LINE_BYTES];

	f->display.rom = c->rom;
	fixture_puts(f, c->input);
	KUNIT_ASSERT_EQ(test, lcdterm_line_get(&f->screen, 0, text), length + 1);
	KUNIT_EXPECT_EQ(test, text[length], '\n');
	text[length] = '\0';
	KUNIT_EXPECT_STREQ(test, text, c->expected);
}

static void line_fits_its_buffer(struct kunit *test)
{
	struct fixture *f = fixture_new(test, &(struct lcdterm_geometry)DOUBLE(40, 4));
	char *text = test_alloc(test, LCDTERM_LINE_BYTES);
	int i;

	for (i = 0; i < 160; i++)
		fixture_puts(f, "🔔");
	KUNIT_EXPECT_EQ(test, lcdterm_line_get(&f->screen, 3, text), 161);
}

static bool fits(struct fixture *f, const char *text)
{
	return lcdterm_line_fits(&f->screen, text, strlen(text));
}

static void line_fits_by_cells_and_without_its_end(struct kunit *test)
{
	struct fixture *f = fixture_new(test, &(struct lcdterm_geometry)PANEL(4, 1));

	KUNIT_EXPECT_TRUE(test, fits(f, ""));
	KUNIT_EXPECT_TRUE(test, fits(f, "Жуке\u0308\r\n"));
	KUNIT_EXPECT_FALSE(test, fits(f, "abcde"));
	KUNIT_EXPECT_FALSE(test, fits(f, "abcd\ne\n"));
}

static struct kunit_case line_tests[] = {
	KUNIT_CASE_PARAM(line_sets, set_gen_params),
	KUNIT_CASE(line_wipes_the_greeting),
	KUNIT_CASE(line_takes_no_accent_from_a_writer),
	KUNIT_CASE_PARAM(line_gets, get_gen_params),
	KUNIT_CASE(line_fits_its_buffer),
	KUNIT_CASE(line_fits_by_cells_and_without_its_end),
	{ }
};

static struct kunit_suite line_suite = {
	.name = "lcdterm-line",
	.test_cases = line_tests,
};

kunit_test_suite(line_suite);
