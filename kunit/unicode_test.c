// SPDX-License-Identifier: GPL-2.0
/* Widths, composition, spellings and joined emoji, against the Unicode charts. */

#include "fixture.h"
#include "text/line.h"
#include "text/unicode.h"

struct width_case {
	const char *name;
	u32 ch;
	bool zero_width;
};

static const struct width_case width_cases[] = {
	{ "a letter takes a cell", 'a', false },
	{ "a no-break space takes a cell", 0x00a0, false },
	{ "a soft hyphen takes none", 0x00ad, true },
	{ "the character before the accents takes a cell", 0x02ff, false },
	{ "the first accent takes none", 0x0300, true },
	{ "the last accent takes none", 0x036f, true },
	{ "the character after the accents takes a cell", 0x0370, false },
	{ "a zero-width space takes none", 0x200b, true },
	{ "a joiner takes none", 0x200d, true },
	{ "a right-to-left mark takes none", 0x200f, true },
	{ "a bidirectional isolate takes none", 0x2066, true },
	{ "a combining sound mark takes a cell", 0x3099, false },
	{ "a ROM code takes a cell", 0xf0df, false },
	{ "a variation selector takes none", 0xfe0f, true },
	{ "a byte-order mark takes none", 0xfeff, true },
	{ "a skin tone takes none", 0x1f3fd, true },
	{ "a supplementary selector takes none", 0xe01ef, true },
	{ "the largest number takes a cell", U32_MAX, false },
};

NAMED_CASES(width);

static void unicode_knows_width(struct kunit *test)
{
	const struct width_case *c = test->param_value;

	KUNIT_EXPECT_EQ(test, lcdterm_is_zero_width(c->ch), c->zero_width);
}

struct composition_case {
	const char *name;
	u32 base;
	u32 mark;
	u32 whole;
};

static const struct composition_case compose_cases[] = {
	{ "e and acute", 'e', 0x0301, 0x00e9 },
	{ "A and grave", 'A', 0x0300, 0x00c0 },
	{ "A and ring make the letter, not the angstrom", 'A', 0x030a, 0x00c5 },
	{ "z and caron", 'z', 0x030c, 0x017e },
	{ "s and comma below", 's', 0x0326, 0x0219 },
	{ "Cyrillic i and breve", 0x0438, 0x0306, 0x0439 },
	{ "Ukrainian i and diaeresis", 0x0456, 0x0308, 0x0457 },
	{ "omega and tonos", 0x03c9, 0x0301, 0x03ce },
	{ "a second accent on iota", 0x03ca, 0x0301, 0x0390 },
	{ "a second accent on a Vietnamese e", 0x00ea, 0x0301, 0x1ebf },
	{ "equals and a slash", '=', 0x0338, 0x2260 },
	{ "q has no accented form", 'q', 0x0301, 0 },
	{ "a letter is no mark", 'a', 'e', 0 },
	{ "the base's high bits count", 0x10000 + 'e', 0x0301, 0 },
	{ "the mark's high bits count", 'e', 0x10301, 0 },
};

NAMED_CASES(compose);

static void unicode_composes(struct kunit *test)
{
	const struct composition_case *c = test->param_value;

	KUNIT_EXPECT_EQ(test, lcdterm_compose(c->base, c->mark), c->whole);
}

/* What @text leaves in a row of 16 columns, by either way in. */
struct text_case {
	const char *name;
	const char *text;
	const char *cells;
	enum lcdterm_rom rom;
};

static const struct text_case text_cases[] = {
	{ "voiced katakana", "カガパヴヺ", "カカﾞハﾟウﾞヲﾞ" },
	{ "voiced hiragana", "かがぱゔ", "かカﾞハﾟウﾞ" },
	{ "sound marks on their own", "か\u3099ハ\u309aカ゛", "かﾞハﾟカ゛" },
	{ "high bits count", "\U000130ac\U001030ac", "\U000130ac\U001030ac" },
	{ "forms of several characters", "Ⅷ ﬁ ⑩ ㎡ ₨", "VIII fi 10 m² Rs" },
	{ "the longest", "㌫", "ハﾟーセント" },
	{ "a form that the ROM lacks", "Ⅱ⅓", "II1/3" },
	{ "a form that it has", "Ⅱ⅓", "Ⅱ⅓", LCDTERM_ROM_0T },
	{ "a form that is drawn, or has a stand-in", "½…℃™", "½…℃™" },
	{ "a fraction keeps off a digit", "1⅔ ⅛", "1 2⁄3 1⁄8" },
	{ "in any script", "۱⅔", "۱ 2⁄3" },
	{ "a family", "a👨\u200d👩\u200d👧\u200d👦b", "a👨b" },
	{ "skin tones in a join", "👩🏽\u200d🤝\u200d👨🏿b", "👩b" },
	{ "selectors in a join", "🏳\ufe0f\u200d🌈🏃\u200d♀\ufe0f❤\ufe0f\u200d🔥",
	  "🏳🏃❤" },
	{ "emoji that are not joined", "👨\u200d👩👧\u200b👦", "👨👧👦" },
	{ "a joiner swallows no letter", "👨\u200da\u200db\u200d👩", "👨ab👩" },
	{ "nor a first emoji", "\u200d👩", "👩" },
	{ "nor a flag", "👨\u200d🇻🇳", "👨🇻🇳" },
	{ "a keycap", "1\ufe0f\u20e3#\u20e3", "1#" },
	{ "tags", "🏴\U000e0067\U000e0062\U000e007fa", "🏴a" },
	{ "two marks in Unicode's order", "e\u0323\u0302o\u031b\u0301a\u0306\u0303", "ệớẵ" },
	{ "or in the other", "e\u0302\u0323o\u0301\u031bă\u0323", "ệớặ" },
	{ "the old tone marks", "a\u0340ô\u0341", "àố" },
};

NAMED_CASES(text);

static void unicode_typesets(struct kunit *test)
{
	struct fixture *f = fixture_new(test, &(struct lcdterm_geometry)PANEL(16, 2));
	const struct text_case *c = test->param_value;
	char expected[128];
	const char *byte;

	f->display.rom = c->rom;
	for (byte = c->text; *byte; byte++)
		fixture_write(f, byte, 1);
	fixture_puts(f, "\r");
	lcdterm_line_set(&f->screen, 1, c->text, strlen(c->text));

	snprintf(expected, sizeof(expected), "%s|%s @0,0", c->cells, c->cells);
	expect_screen(test, f, expected);
}

static const struct stream_case edge_cases[] = {
	{ "a spelling wraps like other text", PANEL(4, 2), "abⅧ", "abVI|II @1,2" },
	{ "a join in the last column does not", PANEL(4, 2), "abc👨\u200d👩", "abc👨| @0,3" },
	{ "a control ends a join", PANEL(4, 2), "👨\u200d\n👩", "👨|👩 @1,1" },
	{ "so does a sequence", PANEL(4, 2), "👨\u200d\e[C👩", "👨 👩| @0,3" },
};

NAMED_CASES(edge);

static void unicode_meets_the_terminal(struct kunit *test)
{
	expect_stream(test, NULL);
}

static struct kunit_case unicode_tests[] = {
	KUNIT_CASE_PARAM(unicode_knows_width, width_gen_params),
	KUNIT_CASE_PARAM(unicode_composes, compose_gen_params),
	KUNIT_CASE_PARAM(unicode_typesets, text_gen_params),
	KUNIT_CASE_PARAM(unicode_meets_the_terminal, edge_gen_params),
	{ }
};

static struct kunit_suite unicode_suite = {
	.name = "lcdterm-unicode",
	.test_cases = unicode_tests,
};

kunit_test_suite(unicode_suite);
