// SPDX-License-Identifier: GPL-2.0
/* Mainline's ESC [ L commands, and mode "charlcd". */

#include "fixture.h"

static void set_charlcd(struct lcdterm_screen *screen)
{
	lcdterm_screen_set_charlcd(screen, true);
}

static const struct stream_case command_cases[] = {
	{ "d", PANEL(16, 2), "\e[Ld", "| @0,0 -display" },
	{ "C", PANEL(16, 2), "\e[LC", "| @0,0 cursor" },
	{ "B", PANEL(16, 2), "\e[LB", "| @0,0 blink" },
	{ "-", PANEL(16, 2), "\e[L-", "| @0,0 -backlight" },
	{ "F", PANEL(16, 1), "\e[LF", " @0,0 tall" },
	{ "n", PANEL(16, 2), "\e[Ln", "| @0,0 lines=1" },
	{ "D c b + f N undo them", PANEL(16, 2),
	  "\e[Ld\e[LC\e[LB\e[L-\e[LF\e[Ln\e[LD\e[Lc\e[Lb\e[L+\e[Lf\e[LN", "| @0,0" },
	{ "* asks for a flash and leaves the setting", PANEL(16, 2), "\e[L-\e[L*",
	  "| @0,0 -backlight flash" },
	{ "r and l step", PANEL(16, 2), "\e[Lr\e[Lr\e[Lr\e[Lla", "  a| @0,3" },
	{ "l stops at the edge", PANEL(16, 2), "\e[Lla", "a| @0,1" },
	{ "L shifts left", PANEL(16, 2), "a\e[LL\e[LL", "a| @0,1 shift=2" },
	{ "R goes round a line of 40", PANEL(16, 2), "\e[LR", "| @0,0 shift=39" },
	{ "or of 80", PANEL(16, 1), "\e[LR", " @0,0 shift=79" },
	{ "N brings the shift into range", PANEL(16, 1), "\e[LR\e[LN", " @0,0 lines=2 shift=39" },
	{ "k erases the rest of the row", PANEL(16, 2), "abcd\nef\e[Lx2y0;\e[Lk", "ab|ef @0,2" },
	{ "k spares a full row", PANEL(4, 4), "abcd\e[Lk", "abcd||| @0,3" },
	{ "x and y count from 0", PANEL(20, 4), "\e[Lx5y3;", "||| @3,5" },
	{ "in any order, with leading zeros", PANEL(20, 4), "\e[Ly002x010;", "||| @2,10" },
	{ "x alone keeps the row", PANEL(20, 4), "\n\e[Lx4;", "||| @1,4" },
	{ "y alone keeps the column", PANEL(20, 4), "ab\e[Ly2;", "ab||| @2,2" },
	{ "the last x counts", PANEL(20, 4), "\e[Lx12y1x3;", "||| @1,3" },
	{ "a letter without a number voids it", PANEL(20, 4), "\e[Lx;\e[Lxy1;\e[Lx1yy1;a",
	  "a||| @0,1" },
	{ "an unknown command swallows nothing more", PANEL(16, 2), "\e[LZab", "ab| @0,2" },
	{ "nor does a broken position", PANEL(16, 2), "\e[Lx1text", "text| @0,4" },
	{ "LF ends a command and acts", PANEL(16, 2), "\e[Lx1\na", "|a @1,1" },
};

NAMED_CASES(command);

static void mainline_acts_in_both_modes(struct kunit *test)
{
	expect_stream(test, NULL);
	expect_stream(test, set_charlcd);
}

static const struct stream_case terminal_cases[] = {
	{ "I is ESC c and a repair", PANEL(16, 2), "a\e%@\e[L-\e[LC\e[LI", "| @0,0 repair" },
	{ "a position is clamped", PANEL(16, 2), "\e[Lx99y2;", "| @1,15" },
	{ "with wrap off x reaches beyond the glass", PANEL(4, 2), "\e[?7l\e[Lx6;a",
	  "      a| @0,7 -wrap" },
};

NAMED_CASES(terminal);

static void mainline_acts_in_a_terminal(struct kunit *test)
{
	expect_stream(test, NULL);
}

static const struct stream_case charlcd_cases[] = {
	{ "bytes are ROM codes, NUL and BEL too", PANEL(16, 2), "\0\a\v\16\177é~",
	  "<00><07><0b><0e><7f><c3><a9><7e>| @0,8" },
	{ "text goes on beyond the glass", PANEL(4, 2), "abcdef", "abcdef| @0,6" },
	{ "but never onto another row", PANEL(4, 4), "abcdef", "abcd||| @0,3" },
	{ "LF blanks the rest of the row", PANEL(16, 2), "abcd\rx\ny", "x|y @1,1" },
	{ "but not a full one", PANEL(4, 4), "abcd\ne", "abcd|e|| @1,1" },
	{ "LF goes from the last row to the first", PANEL(16, 2), "ab\ncd\nx", "xb|cd @0,1" },
	{ "BS erases", PANEL(16, 2), "abc\b\b", "a| @0,1" },
	{ "also the last cell of a full row", PANEL(4, 4), "abcdef\b", "abc||| @0,3" },
	{ "and the first, where it stays", PANEL(16, 2), "ab\r\b", " b| @0,0" },
	{ "HT is one space", PANEL(16, 2), "abc\r\t", " bc| @0,1" },
	{ "FF clears, homes and undoes the shift", PANEL(16, 2), "a\nb\e[LL\f", "| @0,0" },
	{ "so does CSI 2 J", PANEL(16, 2), "a\nb\e[LL\e[2J", "| @0,0" },
	{ "CSI H only homes", PANEL(16, 2), "a\nb\e[LL\e[H", "a|b @0,0 shift=1" },
	{ "other sequences do nothing and swallow nothing", PANEL(16, 2),
	  "a\e[2;2Hb\e[J\e[?2J\ec\e[1mc", "abc| @0,3" },
	{ "a control ends a sequence and acts", PANEL(16, 2), "\e[\nH", "|H @1,1" },
	{ "I clears, with a cursor and no light", PANEL(16, 2), "a\nb\e[LIc",
	  "c| @0,1 cursor blink -backlight repair" },
	{ "y is modulo the rows", PANEL(16, 2), "\e[Ly3;a\e[Ly2;b", " b|a @0,2" },
	{ "text placed past the row is lost", PANEL(20, 4), "\e[Lx25;a", "||| @0,19" },
};

NAMED_CASES(charlcd);

static void mainline_has_its_own_mode(struct kunit *test)
{
	expect_stream(test, set_charlcd);
}

static void mainline_forgets_the_terminal_modes(struct kunit *test)
{
	struct fixture *f = fixture_new(test, &(struct lcdterm_geometry)PANEL(16, 2));

	fixture_puts(f, "\e[4ha\nbc\n");
	set_charlcd(&f->screen);
	fixture_puts(f, "x");
	expect_screen(test, f, "a|xc @1,1 insert");
}

struct glyph_case {
	const char *name;
	bool charlcd;
	const char *input;
	/* The only one that is defined, or -1. */
	int slot;
	u8 rows[LCDTERM_TALL_GLYPH_ROWS];
};

static const struct glyph_case glyph_cases[] = {
	{ "sixteen digits", false, "\e[LG3040e1f04041B1b00;", 3, { 4, 14, 31, 4, 4, 27, 27, 0 } },
	{ "the same in mode charlcd", true, "\e[LG70102030405060708;", 7,
	  { 1, 2, 3, 4, 5, 6, 7, 8 } },
	{ "fewer leave the other rows", false, "\e[LG0010203;\e[LG01f;", 0, { 31, 2, 3 } },
	{ "an odd digit is dropped", false, "\e[LG0011;", 0, { 1 } },
	{ "so are digits past sixteen", false, "\e[LG001010101010101011f1f;", 0,
	  { 1, 1, 1, 1, 1, 1, 1, 1 } },
	{ "and pixels past five", false, "\e[LG0ffe1;", 0, { 31, 1 } },
	{ "slot 8 is refused", false, "\e[LG81f;", -1 },
	{ "no slot is refused", false, "\e[LG;", -1 },
	{ "nothing is defined before the semicolon", false, "\e[LG01f1f", -1 },
	{ "nor if text breaks in", false, "\e[LG01fx;", -1 },
	{ "in mode charlcd a tall glyph takes two slots", true,
	  "\e[LF\e[LG20102030405060708;\e[LG3090a0b0c;", 1, { 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11 } },
};

NAMED_CASES(glyph);

static void mainline_defines_a_glyph(struct kunit *test)
{
	struct fixture *f = fixture_new(test, &(struct lcdterm_geometry)PANEL(16, 1));
	const struct glyph_case *c = test->param_value;
	const char *byte;
	int row;

	lcdterm_screen_set_charlcd(&f->screen, c->charlcd);
	for (byte = c->input; *byte; byte++)
		fixture_write(f, byte, 1);

	KUNIT_ASSERT_EQ(test, f->screen.glyphs.defined, c->slot < 0 ? 0 : 1 << c->slot);
	for (row = 0; c->slot >= 0 && row < LCDTERM_TALL_GLYPH_ROWS; row++)
		KUNIT_EXPECT_EQ_MSG(test, f->screen.glyphs.rows[c->slot][row], c->rows[row],
				    "row %d", row);
}

static struct kunit_case mainline_tests[] = {
	KUNIT_CASE_PARAM(mainline_acts_in_both_modes, command_gen_params),
	KUNIT_CASE_PARAM(mainline_acts_in_a_terminal, terminal_gen_params),
	KUNIT_CASE_PARAM(mainline_has_its_own_mode, charlcd_gen_params),
	KUNIT_CASE(mainline_forgets_the_terminal_modes),
	KUNIT_CASE_PARAM(mainline_defines_a_glyph, glyph_gen_params),
	{ }
};

static struct kunit_suite mainline_suite = {
	.name = "lcdterm-mainline",
	.test_cases = mainline_tests,
};

kunit_test_suite(mainline_suite);
