/* SPDX-License-Identifier: GPL-2.0 */
/* How many cells and glyph slots a text takes on a panel. */
#ifndef LCDCTL_CELLS_H
#define LCDCTL_CELLS_H

#include <wchar.h>

#include "panel.h"

/* For the first @length characters of @text. The count stops far beyond any row's width. */
int cells_taken(const struct panel *panel, const wchar_t *text, size_t length);

/* How many characters from the start of @text fit in @cells. */
size_t cells_fit(const struct panel *panel, const wchar_t *text, int cells);

/*
 * Whether a cell of this rectangle may be showing a stand-in: it needs a glyph slot, and
 * the text on its controller needs more of them than the user has left to the driver.
 */
bool cells_lack_slots(const struct panel *panel, int row, int column, int height, int width);

#endif
