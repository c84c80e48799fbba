// SPDX-License-Identifier: GPL-2.0
/* Widths, composition and voiced katakana, against the Unicode charts. */

#include "cases.h"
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

static const struct composition_case split_cases[] = {
	{ "ga is ka and the voiced mark", 0x30ab, 0xff9e, 0x30ac },
	{ "pa is ha and the semi-voiced mark", 0x30cf, 0xff9f, 0x30d1 },
	{ "vu is u and the voiced mark", 0x30a6, 0xff9e, 0x30f4 },
	{ "vo is wo and the voiced mark", 0x30f2, 0xff9e, 0x30fa },
	{ "ka stays", 0x30ab, 0, 0x30ab },
	{ "an accented letter stays", 0x00e9, 0, 0x00e9 },
	{ "a combining voiced mark gets a cell", 0xff9e, 0, 0x3099 },
	{ "a combining semi-voiced mark gets a cell", 0xff9f, 0, 0x309a },
	{ "a spacing sound mark stays", 0x309b, 0, 0x309b },
	{ "high bits count", 0x130ac, 0, 0x130ac },
};

NAMED_CASES(split);

static void unicode_splits_voiced(struct kunit *test)
{
	const struct composition_case *c = test->param_value;
	u32 ch = c->whole;

	KUNIT_EXPECT_EQ(test, lcdterm_split_voiced(&ch), c->mark);
	KUNIT_EXPECT_EQ(test, ch, c->base);
}

static struct kunit_case unicode_tests[] = {
	KUNIT_CASE_PARAM(unicode_knows_width, width_gen_params),
	KUNIT_CASE_PARAM(unicode_composes, compose_gen_params),
	KUNIT_CASE_PARAM(unicode_splits_voiced, split_gen_params),
	{ }
};

static struct kunit_suite unicode_suite = {
	.name = "lcdterm-unicode",
	.test_cases = unicode_tests,
};

kunit_test_suite(unicode_suite);
