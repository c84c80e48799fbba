// SPDX-License-Identifier: GPL-2.0 OR MIT
/*
 * Lends one controller's spare CGRAM slots to the glyphs that have none of their own.
 *
 * Slots are found by picture, so CGRAM itself is the only record. Keep every
 * picture on view before taking a slot for any, and none is ever evicted.
 */

#include <linux/bitops.h>
#include <linux/errno.h>
#include <linux/string.h>

#include "slots.h"

static int picture_rows(const struct lcdterm_slots *slots)
{
	return slots->tall_font ? LCDTERM_TALL_GLYPH_ROWS : LCDTERM_GLYPH_ROWS;
}

/* Start a frame on @ram, which holds the last. @reserved is the user's slots. */
void lcdterm_slots_init(struct lcdterm_slots *slots, struct lcdterm_ram *ram, bool tall_font,
			u8 reserved)
{
	int index;

	*slots = (struct lcdterm_slots) {
		.cgram = ram->cgram,
		.tall_font = tall_font,
		.spare = (BIT(lcdterm_slot_count(tall_font)) - 1) & ~reserved,
	};

	for (index = 0; index < LCDTERM_DDRAM_SIZE; index++)
		slots->shown |= lcdterm_code_slots(tall_font, ram->ddram[index]);
}

/* Return: the slot that has @picture already, now safe for this frame, or -ENOENT. */
int lcdterm_slots_keep(struct lcdterm_slots *slots, const u8 picture[LCDTERM_TALL_GLYPH_ROWS])
{
	int size = lcdterm_slot_size(slots->tall_font);
	int slot, height = picture_rows(slots);

	for (slot = 0; slot < lcdterm_slot_count(slots->tall_font); slot++) {
		const u8 *rows = &slots->cgram[slot * size];

		if (!(slots->spare & BIT(slot)) || memcmp(rows, picture, height) ||
		    memchr_inv(rows + height, 0, size - height))
			continue;

		slots->taken |= BIT(slot);
		return slot;
	}

	return -ENOENT;
}

/* Return: a slot with @picture in it, loaded if need be and if possible @preferred, or -ENOSPC. */
int lcdterm_slots_take(struct lcdterm_slots *slots, const u8 picture[LCDTERM_TALL_GLYPH_ROWS],
		       u8 preferred)
{
	int size = lcdterm_slot_size(slots->tall_font);
	u8 free = lcdterm_slots_free(slots);
	int slot = lcdterm_slots_keep(slots, picture);

	if (slot >= 0)
		return slot;
	if (!free)
		return -ENOSPC;

	/* One that the glass still shows would have to be vacated first. */
	if (free & ~slots->shown)
		free &= ~slots->shown;
	if (free & preferred)
		free &= preferred;

	/* Users number their own from 0, so start at the other end. */
	slot = fls(free) - 1;
	slots->taken |= BIT(slot);
	memset(&slots->cgram[slot * size], 0, size);
	memcpy(&slots->cgram[slot * size], picture, picture_rows(slots));

	return slot;
}

/* Whether a cell keeps its picture, but has to leave its slot to another. */
bool lcdterm_slots_would_blink(const struct lcdterm_ram *from, const struct lcdterm_ram *to,
			       bool tall_font)
{
	int index, old, new, size = lcdterm_slot_size(tall_font);

	for (index = 0; index < LCDTERM_DDRAM_SIZE; index++) {
		if (from->ddram[index] >= LCDTERM_CGRAM_CODES ||
		    to->ddram[index] >= LCDTERM_CGRAM_CODES)
			continue;

		old = lcdterm_code_slot(tall_font, from->ddram[index]) * size;
		new = lcdterm_code_slot(tall_font, to->ddram[index]) * size;
		if (!memcmp(&from->cgram[old], &to->cgram[new], size) &&
		    memcmp(&from->cgram[old], &to->cgram[old], size))
			return true;
	}

	return false;
}
