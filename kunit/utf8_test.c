// SPDX-License-Identifier: GPL-2.0
/* UTF-8, at each edge of the well-formed sequences of the Unicode standard. */

#include "cases.h"
#include "text/utf8.h"

/* @chars ends at its first 0; a ROM code is 0xf0xx. The last @held need the flush. */
struct decode_case {
	const char *name;
	const char *bytes;
	u32 chars[5];
	int held;
};

static const struct decode_case decode_cases[] = {
	{ "the last of one byte", "\x7f", { 0x7f } },
	{ "the first of two", "\xc2\x80", { 0x80 } },
	{ "the last of two", "\xdf\xbf", { 0x7ff } },
	{ "the first of three", "\xe0\xa0\x80", { 0x800 } },
	{ "the last before the surrogates", "\xed\x9f\xbf", { 0xd7ff } },
	{ "the last of three", "\xef\xbf\xbf", { 0xffff } },
	{ "the first of four", "\xf0\x90\x80\x80", { 0x10000 } },
	{ "the last of all", "\xf4\x8f\xbf\xbf", { 0x10ffff } },
	{ "a lone continuation", "\x80\xbf", { 0xf080, 0xf0bf } },
	{ "an overlong ESC", "\xc0\x9b", { 0xf0c0, 0xf09b } },
	{ "overlong in two", "\xc1\xbf", { 0xf0c1, 0xf0bf } },
	{ "overlong in three", "\xe0\x9f\xbf", { 0xf0e0, 0xf09f, 0xf0bf } },
	{ "overlong in four", "\xf0\x8f\xbf\xbf", { 0xf0f0, 0xf08f, 0xf0bf, 0xf0bf } },
	{ "a surrogate", "\xed\xa0\x80", { 0xf0ed, 0xf0a0, 0xf080 } },
	{ "past U+10FFFF", "\xf4\x90\x80\x80", { 0xf0f4, 0xf090, 0xf080, 0xf080 } },
	{ "bytes that start nothing", "\xf5\xff", { 0xf0f5, 0xf0ff } },
	{ "a degree from ROM 0A", "\337C", { 0xf0df, 'C' } },
	{ "three bytes of four, then ASCII", "\xf0\x9f\x94x", { 0xf0f0, 0xf09f, 0xf094, 'x' } },
	{ "a start, then a whole character", "\xe2\xc3\xa9", { 0xf0e2, 0xe9 } },
	{ "a start at the end", "a\xdf", { 'a', 0xf0df }, 1 },
	{ "three bytes of four at the end", "\xf0\x9f\x94", { 0xf0f0, 0xf09f, 0xf094 }, 3 },
};

NAMED_CASES(decode);

static void utf8_decodes(struct kunit *test)
{
	const struct decode_case *c = test->param_value;
	u32 chars[ARRAY_SIZE(c->chars) + LCDTERM_UTF8_MAX] = {};
	struct lcdterm_utf8 decoder = {};
	int i, count = 0;

	for (i = 0; c->bytes[i]; i++)
		count += lcdterm_utf8_decode(&decoder, c->bytes[i], &chars[count]);
	KUNIT_EXPECT_EQ(test, lcdterm_utf8_flush(&decoder, &chars[count]), c->held);

	for (i = 0; i < ARRAY_SIZE(c->chars); i++)
		KUNIT_EXPECT_EQ_MSG(test, chars[i], c->chars[i], "character %d", i);
	KUNIT_EXPECT_EQ(test, lcdterm_utf8_flush(&decoder, chars), 0);
}

/* The decoder takes only the shortest form, so this pins the encoder down too. */
static void utf8_round_trips(struct kunit *test)
{
	struct lcdterm_utf8 decoder = {};
	u32 ch, chars[LCDTERM_UTF8_MAX];
	char bytes[LCDTERM_UTF8_MAX];

	for (ch = 0; ch <= 0x10ffff; ch = ch == 0xd7ff ? 0xe000 : ch + 1) {
		int i, count = 0, length = lcdterm_utf8_encode(ch, bytes);

		for (i = 0; i < length; i++)
			count += lcdterm_utf8_decode(&decoder, bytes[i], chars);
		if (count != 1 || chars[0] != ch)
			break;
	}

	KUNIT_EXPECT_EQ(test, ch, 0x110000);
}

static struct kunit_case utf8_tests[] = {
	KUNIT_CASE_PARAM(utf8_decodes, decode_gen_params),
	KUNIT_CASE(utf8_round_trips),
	{ }
};

static struct kunit_suite utf8_suite = {
	.name = "lcdterm-utf8",
	.test_cases = utf8_tests,
};

kunit_test_suite(utf8_suite);
