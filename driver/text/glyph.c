// SPDX-License-Identifier: GPL-2.0 OR MIT
/* The pictures of characters that a ROM may lack. */

#include <linux/bits.h>
#include <linux/bsearch.h>
#include <linux/kernel.h>

#include "charset.h"
#include "glyph.h"
#include "glyph_table.h"

static int compare_glyph(const void *key, const void *element)
{
	const struct drawn_glyph *glyph = element;
	u32 ch = *(const u32 *)key;

	return ch < glyph->ch ? -1 : ch > glyph->ch;
}

bool lcdterm_glyph_draw(u32 ch, u8 rows[LCDTERM_GLYPH_ROWS])
{
	const struct drawn_glyph *glyph;
	u64 dots;
	int y;

	ch = lcdterm_plain_form(ch);
	glyph = bsearch(&ch, drawn_glyphs, ARRAY_SIZE(drawn_glyphs),
			sizeof(*drawn_glyphs), compare_glyph);
	if (!glyph)
		return false;

	dots = glyph->dots;
	for (y = 0; y < LCDTERM_GLYPH_ROWS; y++, dots >>= GLYPH_WIDTH)
		rows[y] = dots & GENMASK(GLYPH_WIDTH - 1, 0);

	return true;
}
