/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* What a cell can hold. */
#ifndef LCDTERM_CELL_H
#define LCDTERM_CELL_H

#include <linux/types.h>

/* A cell is a Unicode character, or one of these. */
#define LCDTERM_BLANK			' '
#define LCDTERM_ROM_CODE(code)		(0xf000 + (code))
#define LCDTERM_USER_GLYPH(slot)	(0x110000 + (slot))

#define LCDTERM_USER_GLYPHS		8
#define LCDTERM_TALL_GLYPH_ROWS		11

/**
 * struct lcdterm_user_glyphs - the pictures that a user has given
 * @defined: a bit for each of them
 * @rows: their pixel rows
 */
struct lcdterm_user_glyphs {
	u8 defined;
	u8 rows[LCDTERM_USER_GLYPHS][LCDTERM_TALL_GLYPH_ROWS];
};

static inline bool lcdterm_is_rom_code(u32 cell)
{
	return cell >= LCDTERM_ROM_CODE(0) && cell <= LCDTERM_ROM_CODE(0xff);
}

static inline bool lcdterm_is_user_glyph(u32 cell)
{
	return cell >= LCDTERM_USER_GLYPH(0);
}

#endif
