// SPDX-License-Identifier: GPL-2.0
/* The ROM lookups, against the datasheets' character charts. */

#include <linux/errno.h>

#include "cases.h"
#include "text/charset.h"
#include "text/glyph.h"

/* Past the last plane that any table draws on. */
#define SWEEP_END	0x20000

struct charset_case {
	const char *name;
	enum lcdterm_rom rom;
	u32 ch;
	int code;
};

static const struct charset_case code_cases[] = {
	{ "0A has a yen sign for a backslash", LCDTERM_ROM_0A, 0x00a5, 0x5c },
	{ "0A has no backslash", LCDTERM_ROM_0A, '\\', -ENOENT },
	{ "0A has an arrow for a tilde", LCDTERM_ROM_0A, 0x2192, 0x7e },
	{ "0A has no tilde", LCDTERM_ROM_0A, '~', -ENOENT },
	{ "0A lends its sound mark as a degree", LCDTERM_ROM_0A, 0x00b0, 0xdf },
	{ "0A lends p as Cyrillic er", LCDTERM_ROM_0A, 0x0440, 'p' },
	{ "0A has half-width ka", LCDTERM_ROM_0A, 0xff76, 0xb6 },
	{ "0A narrows full-width ka", LCDTERM_ROM_0A, 0x30ab, 0xb6 },
	{ "0A shows hiragana ka as that", LCDTERM_ROM_0A, 0x304b, 0xb6 },
	{ "a bold A is an A", LCDTERM_ROM_0A, 0x1d400, 'A' },
	{ "a bold z is a z", LCDTERM_ROM_0A, 0x1d433, 'z' },
	{ "a Persian 0 is a 0", LCDTERM_ROM_0A, 0x06f0, '0' },
	{ "a Devanagari 9 is a 9", LCDTERM_ROM_0T, 0x096f, '9' },
	{ "a Thai 4 is a 4", LCDTERM_ROM_A02, 0x0e54, '4' },
	{ "an Adlam 7, beyond 16 bits, is a 7", LCDTERM_ROM_0B, 0x1e957, '7' },
	{ "what follows a 9 is no digit", LCDTERM_ROM_0A, 0x06fa, -ENOENT },
	{ "the Arabic decimal mark is a point", LCDTERM_ROM_0A, 0x066b, '.' },
	{ "0A has no e acute", LCDTERM_ROM_0A, 0x00e9, -ENOENT },
	{ "0A has no zhe", LCDTERM_ROM_0A, 0x0416, -ENOENT },
	{ "0B has a backslash", LCDTERM_ROM_0B, '\\', 0x5c },
	{ "0B has characters below space", LCDTERM_ROM_0B, 0x00b1, 0x10 },
	{ "0B has e acute", LCDTERM_ROM_0B, 0x00e9, 0x82 },
	{ "0B has its own upsilon", LCDTERM_ROM_0B, 0x03a5, 0xdb },
	{ "0B has no full block", LCDTERM_ROM_0B, 0x2588, -ENOENT },
	{ "0T has zhe", LCDTERM_ROM_0T, 0x0416, 0xa3 },
	{ "0T has small ka", LCDTERM_ROM_0T, 0x043a, 0xba },
	{ "0T has no degree", LCDTERM_ROM_0T, 0x00b0, -ENOENT },
	{ "0T has no braces", LCDTERM_ROM_0T, '{', -ENOENT },
	{ "0T's disputed cent is not used", LCDTERM_ROM_0T, 0x00a2, -ENOENT },
	{ "0T has a bell, beyond 16 bits", LCDTERM_ROM_0T, 0x1f514, 0xed },
	{ "A02 follows Latin-1", LCDTERM_ROM_A02, 0x00ff, 0xff },
	{ "A02 departs from Latin-1", LCDTERM_ROM_A02, 0x00ac, -ENOENT },
	{ "an ST7032 has no full block", LCDTERM_ROM_ST7032, 0x2588, -ENOENT },
	{ "its FFH is an overline", LCDTERM_ROM_ST7032, 0x00af, 0xff },
	{ "it has katakana and accents", LCDTERM_ROM_ST7032, 0x00e9, 0x82 },
	{ "an ST7036 has the same", LCDTERM_ROM_ST7036, 0x30ab, 0xb6 },
	{ "an ST7032 has less or equal first", LCDTERM_ROM_ST7032, 0x2264, 0xf9 },
	{ "ROM C has it second", LCDTERM_ROM_US2066_C, 0x2264, 0xfa },
	{ "ROM A has its dollar elsewhere", LCDTERM_ROM_US2066_A, 0x0024, 0xa2 },
	{ "and its at sign", LCDTERM_ROM_US2066_A, 0x0040, 0xa0 },
	{ "ROM A has a full block", LCDTERM_ROM_US2066_A, 0x2588, 0xd6 },
	{ "and a bar of two dots", LCDTERM_ROM_US2066_A, 0x258d, 0xd9 },
	{ "a KS0073 has the same", LCDTERM_ROM_KS0073, 0x00c4, 0x5b },
	{ "ROM B has capital zhe", LCDTERM_ROM_US2066_B, 0x0416, 0x86 },
	{ "ROM B has Latin-1 letters", LCDTERM_ROM_US2066_B, 0x00ff, 0xff },
	{ "a WS0010's first font is 0A", LCDTERM_ROM_WS0010_JP, 0xff76, 0xb6 },
	{ "its second has a backslash elsewhere", LCDTERM_ROM_WS0010_W1, 0x005c, 0xda },
	{ "its third has Russian", LCDTERM_ROM_WS0010_RU, 0x044f, 0xc7 },
	{ "and accents below space", LCDTERM_ROM_WS0010_RU, 0x00c9, 0x19 },
	{ "its fourth is 0B", LCDTERM_ROM_WS0010_W2, 0x00b1, 0x10 },
	{ "a no-break space is a space", LCDTERM_ROM_A02, 0x00a0, ' ' },
	{ "NUL is in no ROM", LCDTERM_ROM_0A, 0, -ENOENT },
	{ "a control is not the code of its number", LCDTERM_ROM_0B, 0x10, -ENOENT },
	{ "high bits are not dropped", LCDTERM_ROM_0A, 0x1000041, -ENOENT },
	{ "the largest number is in no ROM", LCDTERM_ROM_0A, U32_MAX, -ENOENT },
};

NAMED_CASES(code);

static void charset_finds_code(struct kunit *test)
{
	const struct charset_case *c = test->param_value;

	KUNIT_EXPECT_EQ(test, lcdterm_rom_code(c->rom, c->ch), c->code);
}

static const struct charset_case stand_in_cases[] = {
	{ "an accent is dropped", LCDTERM_ROM_0A, 0x00e9, 'e' },
	{ "a stroke is dropped", LCDTERM_ROM_0A, 0x0141, 'L' },
	{ "two accents are dropped", LCDTERM_ROM_0A, 0x1ebf, 'e' },
	{ "an accent that the ROM has is kept", LCDTERM_ROM_A02, 0x1ebf, 0xea },
	{ "a curly quote is straightened", LCDTERM_ROM_0A, 0x201c, '"' },
	{ "an em dash is a hyphen", LCDTERM_ROM_0T, 0x2014, '-' },
	{ "a thin space is a space", LCDTERM_ROM_0A, 0x2009, ' ' },
	{ "full-width ASCII is narrowed", LCDTERM_ROM_0A, 0xff21, 'A' },
	{ "a full-width brace is chained on 0T", LCDTERM_ROM_0T, 0xff5b, '(' },
	{ "a crossing is a plus", LCDTERM_ROM_0A, 0x253c, '+' },
	{ "a double line is a bar", LCDTERM_ROM_0A, 0x2551, '|' },
	{ "a double line is chained on 0T", LCDTERM_ROM_0T, 0x2551, '!' },
	{ "a heavy corner is 0B's light one", LCDTERM_ROM_0B, 0x250f, 0xc9 },
	{ "a backslash is never a yen sign", LCDTERM_ROM_0A, '\\', '/' },
	{ "a nearly full block is full", LCDTERM_ROM_0A, 0x2589, 0xff },
	{ "Cyrillic is transliterated", LCDTERM_ROM_0A, 0x0434, 'd' },
	{ "small Cyrillic is capitalised on A02", LCDTERM_ROM_A02, 0x0434, 0x81 },
	{ "Greek is transliterated", LCDTERM_ROM_0T, 0x03bb, 'l' },
	{ "so is Kazakh", LCDTERM_ROM_0A, 0x049b, 'k' },
	{ "mu is not milli", LCDTERM_ROM_0T, 0x03bc, 'u' },
	{ "oe is not o", LCDTERM_ROM_0A, 0x0153, '?' },
	{ "nor is an accented ae a", LCDTERM_ROM_0A, 0x01fd, '?' },
	{ "a half is not per cent", LCDTERM_ROM_0A, 0x00bd, '?' },
	{ "plus or minus is not plus", LCDTERM_ROM_0A, 0x00b1, '?' },
	{ "infinity is not 8", LCDTERM_ROM_0T, 0x221e, '?' },
	{ "a tonos is dropped", LCDTERM_ROM_0A, 0x03ac, 0xe0 },
	{ "what the ROM has stands for itself", LCDTERM_ROM_0T, 0x0416, 0xa3 },
	{ "a kanji is a question mark", LCDTERM_ROM_0A, 0x6f22, '?' },
	{ "katakana is its first letter outside 0A", LCDTERM_ROM_0T, 0x30ab, 'K' },
	{ "so is hiragana", LCDTERM_ROM_0T, 0x304b, 'K' },
	{ "a flat is a b", LCDTERM_ROM_0A, 0x266d, 'b' },
	{ "a variant has its plain form's", LCDTERM_ROM_0A, 0x2b50, '*' },
	{ "the largest number is a question mark", LCDTERM_ROM_0A, U32_MAX, '?' },
};

NAMED_CASES(stand_in);

static void charset_finds_stand_in(struct kunit *test)
{
	const struct charset_case *c = test->param_value;

	KUNIT_EXPECT_EQ(test, lcdterm_rom_stand_in(c->rom, c->ch), c->code);
}

static const struct charset_case char_cases[] = {
	{ "a letter is itself, not a look-alike", LCDTERM_ROM_0T, 'p', 'p' },
	{ "0A's 5CH is a yen sign", LCDTERM_ROM_0A, 0x00a5, 0x5c },
	{ "0A's katakana are half-width", LCDTERM_ROM_0A, 0xff76, 0xb6 },
	{ "0A's 80H is empty", LCDTERM_ROM_0A, 0, 0x80 },
	{ "0T's 5CH is unknown", LCDTERM_ROM_0T, 0, 0x5c },
	{ "A02's 98H is a bell", LCDTERM_ROM_A02, 0x1f514, 0x98 },
	{ "CGRAM codes depict nothing", LCDTERM_ROM_0B, 0, 0x0f },
};

NAMED_CASES(char);

static void charset_finds_char(struct kunit *test)
{
	const struct charset_case *c = test->param_value;

	KUNIT_EXPECT_EQ(test, lcdterm_rom_char(c->rom, c->code), c->ch);
}

struct rom_case {
	const char *name;
	enum lcdterm_rom rom;
	const char *missing_ascii;
	const char *moved_ascii;
};

static const struct rom_case rom_cases[] = {
	{ "0A", LCDTERM_ROM_0A, "\\~" },
	{ "0B", LCDTERM_ROM_0B, "" },
	{ "0T", LCDTERM_ROM_0T, "\\{|}~" },
	{ "A02", LCDTERM_ROM_A02, "" },
	{ "ST7032", LCDTERM_ROM_ST7032, "\\~" },
	{ "US2066 A", LCDTERM_ROM_US2066_A, "`", "$@[\\]^_{|}~" },
	{ "US2066 B", LCDTERM_ROM_US2066_B, "" },
	{ "US2066 C", LCDTERM_ROM_US2066_C, "\\~" },
	{ "WS0010 W1", LCDTERM_ROM_WS0010_W1, "~", "\\" },
	{ "WS0010 RU", LCDTERM_ROM_WS0010_RU, "\\{|}~" },
};

NAMED_CASES(rom);

static void charset_keeps_ascii(struct kunit *test)
{
	const struct rom_case *c = test->param_value;
	int ch;

	for (ch = ' '; ch <= '~'; ch++) {
		int code = lcdterm_rom_code(c->rom, ch);

		if (c->moved_ascii && strchr(c->moved_ascii, ch))
			KUNIT_EXPECT_TRUE_MSG(test, code >= 0 && code != ch, "%c", ch);
		else
			KUNIT_EXPECT_EQ(test, code, strchr(c->missing_ascii, ch) ? -ENOENT : ch);
	}
}

static void charset_round_trips(struct kunit *test)
{
	const struct rom_case *c = test->param_value;
	int code;

	for (code = 0; code <= U8_MAX; code++) {
		u32 ch = lcdterm_rom_char(c->rom, code);

		KUNIT_EXPECT_EQ(test, lcdterm_rom_code(c->rom, ch), ch ? code : -ENOENT);
	}
}

/* So never to CGRAM, to an empty code or to 0T's 5CH. */
static void charset_maps_only_to_known_codes(struct kunit *test)
{
	const struct rom_case *c = test->param_value;
	u32 ch;

	for (ch = 0; ch < SWEEP_END; ch++) {
		u8 stand_in = lcdterm_rom_stand_in(c->rom, ch);
		int code = lcdterm_rom_code(c->rom, ch);

		if (!lcdterm_rom_char(c->rom, stand_in) || (code != -ENOENT && code != stand_in))
			KUNIT_FAIL(test, "U+%04X has code %d, stand-in %d", ch, code, stand_in);
	}
}

/* Ligatures, fractions and kanji, for which one plain character would be a wrong one. */
static bool has_no_stand_in(u32 ch)
{
	static const u16 others[] = {
		'?', 0x00b1, 0x00bc, 0x00bd, 0x00be, 0x00bf, 0x00c6, 0x00de, 0x00df, 0x00e6,
		0x00fe, 0x0132, 0x0133, 0x0152, 0x0153, 0x1e9e, 0x2030, 0x221e,
	};
	int i;

	for (i = 0; i < ARRAY_SIZE(others); i++)
		if (ch == others[i])
			return true;

	return ch >= 0x4e00 && ch <= 0x9fff;
}

static void charset_stands_in_for_every_glyph(struct kunit *test)
{
	const struct rom_case *c = test->param_value;
	u8 rows[LCDTERM_GLYPH_ROWS];
	u32 ch;

	for (ch = 0; ch < SWEEP_END; ch++) {
		if (has_no_stand_in(lcdterm_plain_form(ch)) || !lcdterm_glyph_draw(ch, rows))
			continue;
		KUNIT_EXPECT_NE_MSG(test, lcdterm_rom_stand_in(c->rom, ch), '?', "U+%04X", ch);
	}
}

static void charset_stands_in_for_every_currency(struct kunit *test)
{
	const struct rom_case *c = test->param_value;
	u32 ch;

	/* The rupee sign is spelled out. */
	for (ch = 0x20a0; ch <= 0x20c0; ch++)
		if (ch != 0x20a8 && lcdterm_rom_stand_in(c->rom, ch) == '?')
			KUNIT_FAIL(test, "U+%04X has none", ch);
}

static struct kunit_case charset_tests[] = {
	KUNIT_CASE_PARAM(charset_finds_code, code_gen_params),
	KUNIT_CASE_PARAM(charset_finds_stand_in, stand_in_gen_params),
	KUNIT_CASE_PARAM(charset_finds_char, char_gen_params),
	KUNIT_CASE_PARAM(charset_keeps_ascii, rom_gen_params),
	KUNIT_CASE_PARAM(charset_round_trips, rom_gen_params),
	KUNIT_CASE_PARAM(charset_maps_only_to_known_codes, rom_gen_params),
	KUNIT_CASE_PARAM(charset_stands_in_for_every_glyph, rom_gen_params),
	KUNIT_CASE_PARAM(charset_stands_in_for_every_currency, rom_gen_params),
	{ }
};

static struct kunit_suite charset_suite = {
	.name = "lcdterm-charset",
	.test_cases = charset_tests,
};

kunit_test_suite(charset_suite);
