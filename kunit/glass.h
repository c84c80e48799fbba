/* SPDX-License-Identifier: GPL-2.0 */
/* How the glass is wired to the model's controllers, from the datasheets. */
#ifndef LCDTERM_KUNIT_GLASS_H
#define LCDTERM_KUNIT_GLASS_H

#include "model.h"

/* @cell is the one of a screen that belongs at @address. */
struct glass_place {
	const struct model_chip *chip;
	u8 address;
	struct lcdterm_position cell;
};

/* What a place of the glass is wired to, if the display is shifted by @shift. */
static inline struct glass_place glass_wiring(const struct model *model,
					      const struct lcdterm_geometry *geometry, int shift,
					      int row, int column)
{
	const struct model_chip *chip = &model->chips[model->controllers == 2 ? row / 2 : 0];
	int size = chip->two_lines ? 40 : 80, half = geometry->columns / 2;
	int offset = (column + shift) % size;
	struct glass_place place = { chip, row % 2 * 0x40 + offset, { row, offset } };

	if (geometry->split_row && column >= half) {
		place.address = 0x40 + (column - half + shift) % size;
	} else if (model->controllers == 1 && geometry->rows > 2) {
		offset = (offset + row / 2 * geometry->fold) % size;
		place.address = row % 2 * 0x40 + offset;
		place.cell.row = row % 2 + (offset >= geometry->fold ? 2 : 0);
		place.cell.column = offset >= geometry->fold ? offset - geometry->fold : offset;
	}

	return place;
}

/* The same, by the shift that the controllers have. */
static inline struct glass_place glass_at(const struct model *model,
					  const struct lcdterm_geometry *geometry, int row,
					  int column)
{
	return glass_wiring(model, geometry, model->chips[0].shift, row, column);
}

static inline struct model_picture glass_picture(struct glass_place place)
{
	const struct model_chip *chip = place.chip;

	return model_picture(chip->cgram, chip->tall_font, chip->ddram[place.address]);
}

static inline bool glass_has_cursor(struct glass_place place)
{
	return model_shows_cursor(place.chip) && place.chip->address == place.address;
}

#endif
