/* SPDX-License-Identifier: GPL-2.0 */
/* Showing on a panel what the model's glass would. */
#ifndef LCDCTL_LEGACY_PAINTER_H
#define LCDCTL_LEGACY_PAINTER_H

#include "../../include/lcdterm.h"
#include "../model/model.h"

/* All but @lcd is what the panel was last given. */
struct painter {
	struct lcdterm *lcd;
	struct layout layouts[LCDTERM_MAX_CONTROLLERS];
	u8 glyphs[CGRAM_SLOTS][CGRAM_ROWS];
	bool has_glyph[CGRAM_SLOTS];
	int cursor_style;
	int light;
};

void painter_start(struct painter *painter, struct lcdterm *lcd, const struct model *model);

/* Send what the program has changed since the last call. Returns as the library does. */
int painter_paint(struct painter *painter, struct model *model);

#endif
