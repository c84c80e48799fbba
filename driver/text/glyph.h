/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* The pictures of characters that a ROM may lack. */
#ifndef LCDTERM_GLYPH_H
#define LCDTERM_GLYPH_H

#include <linux/types.h>

#define LCDTERM_GLYPH_ROWS	8

/* Draw @ch, top row first, bit 4 leftmost. Returns false if it has no picture. */
bool lcdterm_glyph_draw(u32 ch, u8 rows[LCDTERM_GLYPH_ROWS]);

#endif
