/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* Lends one controller's spare CGRAM slots to the glyphs that have none of their own. */
#ifndef LCDTERM_SLOTS_H
#define LCDTERM_SLOTS_H

#include <linux/types.h>

#include "../chip/frame.h"
#include "../text/cell.h"
#include "../text/glyph.h"

/**
 * struct lcdterm_slots - the allocator, which lasts for one frame
 * @cgram: the frame's CGRAM, which still has the last frame's pictures
 * @tall_font: the layout of @cgram
 * @spare: mask of the slots that are not reserved
 * @shown: mask of those that the last frame's cells use
 * @taken: mask of those that this frame needs
 */
struct lcdterm_slots {
	u8 *cgram;
	bool tall_font;
	u8 spare;
	u8 shown;
	u8 taken;
};

static inline u8 lcdterm_slots_free(const struct lcdterm_slots *slots)
{
	return slots->spare & ~slots->taken;
}

void lcdterm_slots_init(struct lcdterm_slots *slots, struct lcdterm_ram *ram, bool tall_font,
			u8 reserved);
int lcdterm_slots_keep(struct lcdterm_slots *slots, const u8 picture[LCDTERM_TALL_GLYPH_ROWS]);
int lcdterm_slots_take(struct lcdterm_slots *slots, const u8 picture[LCDTERM_TALL_GLYPH_ROWS],
		       u8 preferred);
bool lcdterm_slots_would_blink(const struct lcdterm_ram *from, const struct lcdterm_ram *to,
			       bool tall_font);

#endif
