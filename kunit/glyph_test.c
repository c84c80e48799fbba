// SPDX-License-Identifier: GPL-2.0
/* The drawn set: what it covers, and that its letters can be told apart. */

#include "cases.h"
#include "text/charset.h"
#include "text/glyph.h"
#include "text/unicode.h"

#define CAPITAL_ETH	0x00d0

struct picture_case {
	const char *name;
	u32 ch;
	u8 rows[LCDTERM_GLYPH_ROWS];
};

static const struct picture_case picture_cases[] = {
	{ "a backslash falls to the right", '\\', { 0, 16, 8, 4, 2, 1, 0, 0 } },
	{ "an accent goes over a small letter", 0x00eb, { 10, 0, 14, 17, 31, 16, 14, 0 } },
	{ "an accent squeezes a capital", 0x00cb, { 10, 0, 31, 16, 30, 16, 31, 0 } },
	{ "an accent replaces the dot of an i", 0x00ef, { 10, 0, 12, 4, 4, 4, 14, 0 } },
	{ "an ogonek leaves a capital whole", 0x0118, { 31, 16, 16, 30, 16, 16, 31, 3 } },
	{ "a crossing reaches every edge", 0x253c, { 4, 4, 4, 31, 4, 4, 4, 4 } },
	{ "three eighths from below", 0x2583, { 0, 0, 0, 0, 0, 31, 31, 31 } },
	{ "three eighths from the left", 0x258d, { 24, 24, 24, 24, 24, 24, 24, 24 } },
	{ "opposite quadrants", 0x259a, { 28, 28, 28, 28, 3, 3, 3, 3 } },
	{ "a bell, beyond 16 bits", 0x1f514, { 4, 14, 14, 14, 31, 0, 4, 0 } },
};

NAMED_CASES(picture);

static void glyph_draws(struct kunit *test)
{
	const struct picture_case *c = test->param_value;
	u8 rows[LCDTERM_GLYPH_ROWS];
	int y;

	KUNIT_ASSERT_TRUE(test, lcdterm_glyph_draw(c->ch, rows));
	for (y = 0; y < LCDTERM_GLYPH_ROWS; y++)
		KUNIT_EXPECT_EQ_MSG(test, rows[y], c->rows[y], "row %d", y);
}

static void glyph_declines_the_rest(struct kunit *test)
{
	static const u32 undrawn[] = { 0, 0x7f, 0x201c, 0x6f22, 0xf514, 0x10041, U32_MAX };
	u8 rows[LCDTERM_GLYPH_ROWS];
	int i;

	for (i = 0; i < ARRAY_SIZE(undrawn); i++)
		KUNIT_EXPECT_FALSE_MSG(test, lcdterm_glyph_draw(undrawn[i], rows),
				       "U+%04X", undrawn[i]);
}

/* The picture of @ch as one number, or 0. A look-alike has its ROM letter's. */
static u64 picture_of(u32 ch)
{
	int code = lcdterm_rom_code(LCDTERM_ROM_0A, ch);
	u64 picture = 0;

	if (!lcdterm_glyph_draw(ch, (u8 *)&picture) && code >= 0)
		lcdterm_glyph_draw(lcdterm_rom_char(LCDTERM_ROM_0A, code), (u8 *)&picture);

	return picture;
}

struct repertoire_case {
	const char *name;
	/* First and last character of each, in rising order. */
	u32 ranges[32][2];
};

static const struct repertoire_case repertoire_cases[] = {
	{ "ASCII, Latin-1 and Latin Extended-A", { { '!', '~' }, { 0x00a1, 0x017f } } },
	{ "Romanian", { { 'A', 'z' }, { 0x0102, 0x0103 }, { 0x0218, 0x021b } } },
	{ "Vietnamese", {
		{ 'A', 'z' }, { 0x00c0, 0x0103 }, { 0x0110, 0x0111 }, { 0x0128, 0x0129 },
		{ 0x0168, 0x0169 }, { 0x01a0, 0x01a1 }, { 0x01af, 0x01b0 }, { 0x1ea0, 0x1ef9 },
	} },
	{ "katakana", { { 0xff66, 0xff6f }, { 0xff71, 0xff9d } } },
	{ "weather and players", {
		{ 0x23ed, 0x23f0 }, { 0x23f8, 0x23fb }, { 0x2600, 0x2602 }, { 0x266d, 0x266f },
		{ 0x2699, 0x2699 }, { 0x26c5, 0x26c5 }, { 0x26c8, 0x26c8 }, { 0x2744, 0x2744 },
		{ 0x1f327, 0x1f328 }, { 0x1f507, 0x1f50c },
	} },
	{ "Russian, Ukrainian and Belarusian", {
		{ '0', '9' }, { 0x0401, 0x0401 }, { 0x0404, 0x0407 }, { 0x040e, 0x040e },
		{ 0x0410, 0x044f }, { 0x0451, 0x0451 }, { 0x0454, 0x0457 }, { 0x045e, 0x045e },
		{ 0x0490, 0x0491 },
	} },
	{ "Serbian and Macedonian", { { '0', '9' }, { 0x0400, 0x045f } } },
	{ "Kazakh", {
		{ 0x0410, 0x044f }, { 0x0492, 0x0493 }, { 0x049a, 0x049b }, { 0x04a2, 0x04a3 },
		{ 0x04ae, 0x04b1 }, { 0x04ba, 0x04bb }, { 0x04d8, 0x04d9 }, { 0x04e8, 0x04e9 },
	} },
	{ "the kanji of dates, weekdays and times", {
		{ 0x4e00, 0x4e00 }, { 0x4e03, 0x4e03 }, { 0x4e09, 0x4e0b }, { 0x4e5d, 0x4e5d },
		{ 0x4e8c, 0x4e8c }, { 0x4e94, 0x4e94 }, { 0x516b, 0x516b }, { 0x516d, 0x516d },
		{ 0x5206, 0x5206 }, { 0x524d, 0x524d }, { 0x5341, 0x5341 }, { 0x5348, 0x5348 },
		{ 0x534a, 0x534a }, { 0x5468, 0x5468 }, { 0x56db, 0x56db }, { 0x571f, 0x571f },
		{ 0x5929, 0x5929 }, { 0x5e74, 0x5e74 }, { 0x5f8c, 0x5f8c }, { 0x65e5, 0x65e5 },
		{ 0x65f6, 0x65f6 }, { 0x661f, 0x661f }, { 0x6642, 0x6642 }, { 0x66dc, 0x66dc },
		{ 0x6708, 0x6708 }, { 0x671f, 0x671f }, { 0x6728, 0x6728 }, { 0x6c34, 0x6c34 },
		{ 0x706b, 0x706b }, { 0x70b9, 0x70b9 }, { 0x79d2, 0x79d2 }, { 0x91d1, 0x91d1 },
	} },
	{ "raised digits", {
		{ 0x00b2, 0x00b3 }, { 0x00b9, 0x00b9 }, { 0x2070, 0x2070 }, { 0x2074, 0x2079 },
	} },
	{ "Greek", {
		{ '0', '9' }, { 0x0386, 0x038a }, { 0x038c, 0x038c }, { 0x038e, 0x03a1 },
		{ 0x03a3, 0x03ce },
	} },
	{ "euro, ellipsis, check mark and arrows", {
		{ 0x2026, 0x2026 }, { 0x20ac, 0x20ac }, { 0x2190, 0x2199 }, { 0x2713, 0x2713 },
	} },
	{ "light box drawing", {
		{ 0x2500, 0x2500 }, { 0x2502, 0x2502 }, { 0x250c, 0x250c }, { 0x2510, 0x2510 },
		{ 0x2514, 0x2514 }, { 0x2518, 0x2518 }, { 0x251c, 0x251c }, { 0x2524, 0x2524 },
		{ 0x252c, 0x252c }, { 0x2534, 0x2534 }, { 0x253c, 0x253c },
	} },
	{ "rounded corners and half lines", { { 0x256d, 0x2570 }, { 0x2574, 0x2577 } } },
	{ "the rest of the VT100's set", {
		{ 0x2260, 0x2260 }, { 0x2264, 0x2265 }, { 0x23ba, 0x23bd }, { 0x2409, 0x240d },
		{ 0x2424, 0x2424 }, { 0x25c6, 0x25c6 },
	} },
	{ "vertical bars, shades and quadrants", { { 0x2580, 0x2588 }, { 0x2590, 0x259f } } },
};

NAMED_CASES(repertoire);

/* The lowest character of the repertoire above @ch, or 0. */
static u32 next_char(const struct repertoire_case *c, u32 ch)
{
	int i;

	for (i = 0; i < ARRAY_SIZE(c->ranges); i++)
		if (ch < c->ranges[i][1])
			return max(ch + 1, c->ranges[i][0]);

	return 0;
}

static void glyph_covers(struct kunit *test)
{
	const struct repertoire_case *c = test->param_value;
	u8 rows[LCDTERM_GLYPH_ROWS];
	enum lcdterm_rom rom;
	u32 ch;

	for (ch = next_char(c, 0); ch; ch = next_char(c, ch)) {
		if (lcdterm_is_zero_width(ch) || lcdterm_glyph_draw(ch, rows))
			continue;
		for (rom = LCDTERM_ROM_0A; rom <= LCDTERM_ROM_A02; rom++)
			KUNIT_EXPECT_GE_MSG(test, lcdterm_rom_code(rom, ch), 0, "U+%04X", ch);
	}
}

static void glyph_tells_apart(struct kunit *test)
{
	const struct repertoire_case *c = test->param_value;
	u32 ch, other;

	for (ch = next_char(c, 0); ch; ch = next_char(c, ch)) {
		u64 picture = picture_of(ch);

		/* Eth looks like D with a stroke in every font. */
		if (ch == CAPITAL_ETH)
			continue;
		for (other = next_char(c, ch); other; other = next_char(c, other))
			if (picture_of(other) == picture)
				KUNIT_FAIL(test, "U+%04X looks like U+%04X", ch, other);
	}
}

static void glyph_bars_grow_through_every_width(struct kunit *test)
{
	static const u8 by_eighths[] = { 16, 16, 24, 28, 28, 30, 30, 31 };
	u8 rows[LCDTERM_GLYPH_ROWS];
	int i;

	for (i = 0; i < ARRAY_SIZE(by_eighths); i++) {
		KUNIT_ASSERT_TRUE(test, lcdterm_glyph_draw(0x258f - i, rows));
		KUNIT_EXPECT_NULL(test, memchr_inv(rows, by_eighths[i], sizeof(rows)));
	}
}

/* The renderer gives one slot to characters with the same picture. */
static void glyph_twins_share_a_picture(struct kunit *test)
{
	static const u32 twins[][2] = {
		{ 0x0393, 0x0413 },	/* gamma, ghe */
		{ 0x00b5, 0x03bc },	/* micro, mu */
		{ 0x00cb, 0x0401 },	/* E with diaeresis, io */
		{ 0x015f, 0x0219 },	/* s with cedilla, with comma */
		{ 0x03a9, 0x2126 },	/* omega, ohm */
		{ 0x304b, 0xff76 },	/* hiragana ka, half-width ka */
		{ 0x2705, 0x2713 },	/* check marks */
	};
	int i;

	for (i = 0; i < ARRAY_SIZE(twins); i++) {
		u64 picture = picture_of(twins[i][0]);

		KUNIT_EXPECT_NE(test, picture, 0);
		KUNIT_EXPECT_EQ(test, picture_of(twins[i][1]), picture);
	}
}

static struct kunit_case glyph_tests[] = {
	KUNIT_CASE_PARAM(glyph_draws, picture_gen_params),
	KUNIT_CASE(glyph_declines_the_rest),
	KUNIT_CASE_PARAM(glyph_covers, repertoire_gen_params),
	KUNIT_CASE_PARAM(glyph_tells_apart, repertoire_gen_params),
	KUNIT_CASE(glyph_bars_grow_through_every_width),
	KUNIT_CASE(glyph_twins_share_a_picture),
	{ }
};

static struct kunit_suite glyph_suite = {
	.name = "lcdterm-glyph",
	.test_cases = glyph_tests,
};

kunit_test_suite(glyph_suite);
