// SPDX-License-Identifier: GPL-2.0
/* The little of Unicode that decides how many cells a text takes. */

#include <linux/bsearch.h>
#include <linux/kernel.h>

#include "unicode.h"
#include "unicode_table.h"

#define COMBINING_VOICED_MARK		0x3099
#define COMBINING_SEMI_VOICED_MARK	0x309a
#define HALF_WIDTH_VOICED_MARK		0xff9e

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

static int compare_kana(const void *key, const void *element)
{
	const struct voiced_kana *kana = element;
	u32 ch = *(const u32 *)key;

	return ch < kana->voiced ? -1 : ch > kana->voiced;
}

u32 lcdterm_split_voiced(u32 *ch)
{
	const struct voiced_kana *kana;

	if (*ch < COMBINING_VOICED_MARK)
		return 0;

	/* Decomposed text is split already, but its mark needs a cell too. */
	if (*ch <= COMBINING_SEMI_VOICED_MARK) {
		*ch += HALF_WIDTH_VOICED_MARK - COMBINING_VOICED_MARK;
		return 0;
	}

	kana = bsearch(ch, voiced_kana, ARRAY_SIZE(voiced_kana),
		       sizeof(*voiced_kana), compare_kana);
	if (!kana)
		return 0;

	*ch = kana->plain;
	return kana->mark;
}
