// SPDX-License-Identifier: GPL-2.0 OR MIT
/* The little of Unicode that decides how many cells a text takes. */

#include <linux/bsearch.h>
#include <linux/kernel.h>

#include "unicode.h"
#include "unicode_table.h"

#define ZERO_WIDTH_JOINER	0x200d
#define FIRST_FRACTION		0x2150
#define LAST_FRACTION		0x215f

static int compare_range(const void *key, const void *element)
{
	const struct char_range *range = element;
	u32 ch = *(const u32 *)key;

	return ch < range->first ? -1 : ch > range->last;
}

bool lcdterm_is_zero_width(u32 ch)
{
	if (ch < zero_width_ranges[0].first)
		return false;

	return bsearch(&ch, zero_width_ranges, ARRAY_SIZE(zero_width_ranges),
		       sizeof(*zero_width_ranges), compare_range);
}

static int compare_composition(const void *key, const void *element)
{
	const struct composition *a = key, *b = element;

	return a->base != b->base ? a->base - b->base : a->mark - b->mark;
}

u32 lcdterm_compose(u32 base, u32 mark)
{
	const struct composition key = { .base = base, .mark = mark };
	const struct composition *found;

	/* Too wide for the key, so not in the table. */
	if (key.base != base || key.mark != mark)
		return 0;

	found = bsearch(&key, compositions, ARRAY_SIZE(compositions),
			sizeof(*compositions), compare_composition);

	return found ? found->composed : 0;
}

static bool is_pictograph(u32 ch)
{
	switch (ch) {
	case 0x2190 ... 0x23ff:
	case 0x25a0 ... 0x27bf:
	case 0x2b00 ... 0x2bff:
	/* The gap is the letters that make flags. */
	case 0x1f000 ... 0x1f1e5:
	case 0x1f200 ... 0x1faff:
		return true;
	default:
		return false;
	}
}

bool lcdterm_is_digit(u32 ch)
{
	ch = lcdterm_plain_form(ch);

	return ch >= '0' && ch <= '9';
}

static int compare_spelling(const void *key, const void *element)
{
	const struct spelling *spelling = element;
	u32 ch = *(const u32 *)key;

	return ch < spelling->ch ? -1 : ch > spelling->ch;
}

static const struct spelling *find_spelling(u32 ch)
{
	if (ch < spellings[0].ch)
		return NULL;

	return bsearch(&ch, spellings, ARRAY_SIZE(spellings), sizeof(*spellings),
		       compare_spelling);
}

static int spell(enum lcdterm_rom rom, u32 ch, u32 previous, u32 *cells)
{
	const struct spelling *spelling = find_spelling(ch);
	int i, count = 0;

	if (!spelling || lcdterm_rom_code(rom, ch) >= 0) {
		cells[0] = ch;
		return 1;
	}

	/* One and two thirds is not 12/3. */
	if (ch >= FIRST_FRACTION && ch <= LAST_FRACTION && lcdterm_is_digit(previous))
		cells[count++] = ' ';
	for (i = 0; i < spelling->length; i++)
		cells[count++] = spelling_letters[spelling->start + i];

	return count;
}

/**
 * lcdterm_typeset() - find the cells for the next character of a text
 * @rom: what it has in one cell is not spelled out
 * @ch: no control
 * @last: the cell just before, which an accent changes, or NULL
 * @joining: kept between calls: the character before was U+200D
 * @cells: for the new cells
 *
 * Return: how many there are.
 */
int lcdterm_typeset(enum lcdterm_rom rom, u32 ch, u32 *last, bool *joining,
		    u32 cells[LCDTERM_MAX_SPELLING])
{
	bool joined = *joining && last && is_pictograph(*last) && is_pictograph(ch);

	*joining = ch == ZERO_WIDTH_JOINER;
	if (joined)
		return 0;
	if (!lcdterm_is_zero_width(ch))
		return spell(rom, ch, last ? *last : 0, cells);

	if (last)
		*last = lcdterm_compose(*last, lcdterm_plain_form(ch)) ?: *last;

	return 0;
}
