// SPDX-License-Identifier: GPL-2.0
/* The allocator of CGRAM slots. A picture here is one letter, in every row. */

#include <linux/errno.h>

#include "cases.h"
#include "render/slots.h"

/**
 * struct slots_case - one frame
 * @name: what it shows
 * @tall_font: the layout
 * @reserved: the user's slots
 * @before: the picture in each slot, or '.'
 * @shown: the codes in the last frame's DDRAM
 * @wanted: the pictures to keep, and then to take
 * @given: the slot that each gets, or '-'
 * @after: as @before
 */
struct slots_case {
	const char *name;
	bool tall_font;
	u8 reserved;
	const char *before, *shown, *wanted, *given, *after;
};

static const struct slots_case frame_cases[] = {
	{ "slots are lent from the top", false, 0, "........", "", "ab", "76", "......ba" },
	{ "one picture takes one slot", false, 0, "........", "", "aba", "767", "......ba" },
	{ "the ninth gets none", false, 0, "........", "", "abcdefghia", "76543210-7", "hgfedcba" },
	{ "the user's slots are not lent", false, 0xa0, ".....u.v", "", "ab", "64", "....buav" },
	{ "not even for the same picture", false, 0x80, ".......a", "", "a", "6", "......aa" },
	{ "the user may have them all", false, 0xff, "stuvwxyz", "", "a", "-", "stuvwxyz" },
	{ "a picture keeps its slot", false, 0, "..a.....", "\2", "a", "2", "..a....." },
	{ "even if a newcomer asks first", false, 0x3f, "......ba", "\6\7", "cab", "-76",
	  "......ba" },
	{ "a slot that nobody wants is lent again", false, 0x3f, "......ba", "\6\7", "ca", "67",
	  "......ca" },
	{ "one that is off the glass goes first", false, 0, "hgfedcba", "\7\6\15", "xy", "43",
	  "hgfyxcba" },
	{ "a picture left behind is found again", false, 0, "...a....", "", "a", "3", "...a...." },
	{ "the tall font has four", true, 0, "....", "", "abcde", "3210-", "dcba" },
	{ "whose codes go in twos", true, 0xf1, "u..a", "\6", "b", "2", "u.ba" },
};

NAMED_CASES(frame);

static void fill(u8 *rows, char letter)
{
	memset(rows, letter == '.' ? 0 : letter, LCDTERM_GLYPH_ROWS);
}

static void fill_cgram(u8 *cgram, const char *letters, bool tall_font)
{
	for (; *letters; letters++, cgram += tall_font ? 16 : 8)
		fill(cgram, *letters);
}

static void slots_lend(struct kunit *test)
{
	const struct slots_case *c = test->param_value;
	u8 picture[LCDTERM_TALL_GLYPH_ROWS] = {}, after[LCDTERM_CGRAM_SIZE] = {};
	struct lcdterm_ram ram = {};
	struct lcdterm_slots slots;
	int i;

	memset(ram.ddram, ' ', sizeof(ram.ddram));
	memcpy(ram.ddram, c->shown, strlen(c->shown));
	fill_cgram(ram.cgram, c->before, c->tall_font);
	lcdterm_slots_init(&slots, &ram, c->tall_font, c->reserved);

	for (i = 0; c->wanted[i]; i++) {
		fill(picture, c->wanted[i]);
		lcdterm_slots_keep(&slots, picture);
	}
	for (i = 0; c->wanted[i]; i++) {
		fill(picture, c->wanted[i]);
		KUNIT_EXPECT_EQ(test, lcdterm_slots_take(&slots, picture, 0),
				c->given[i] == '-' ? -ENOSPC : c->given[i] - '0');
	}

	fill_cgram(after, c->after, c->tall_font);
	KUNIT_EXPECT_EQ(test, memcmp(ram.cgram, after, sizeof(after)), 0);
}

/* After a change of font, the lower rows of a tall slot hold what was another glyph. */
static void slots_clean_a_tall_slot(struct kunit *test)
{
	u8 picture[LCDTERM_TALL_GLYPH_ROWS] = {};
	struct lcdterm_ram ram = {};
	struct lcdterm_slots slots;

	fill_cgram(ram.cgram, "......ab", false);
	fill(picture, 'a');
	lcdterm_slots_init(&slots, &ram, true, 0);

	KUNIT_EXPECT_EQ(test, lcdterm_slots_keep(&slots, picture), -ENOENT);
	KUNIT_EXPECT_EQ(test, lcdterm_slots_take(&slots, picture, 0), 3);
	KUNIT_EXPECT_NULL(test, memchr_inv(&ram.cgram[56], 0, 8));
}

static struct kunit_case slots_tests[] = {
	KUNIT_CASE_PARAM(slots_lend, frame_gen_params),
	KUNIT_CASE(slots_clean_a_tall_slot),
	{ }
};

static struct kunit_suite slots_suite = {
	.name = "lcdterm-slots",
	.test_cases = slots_tests,
};

kunit_test_suite(slots_suite);
