/* SPDX-License-Identifier: GPL-2.0 */
/* What is on view: all that a frame is made from. */
#ifndef LCDTERM_VIEW_H
#define LCDTERM_VIEW_H

#include <linux/types.h>

#include "../text/cell.h"
#include "../text/display.h"

struct lcdterm_screen;

/**
 * struct lcdterm_view - a panel as it should look, with nothing of how it got there
 * @display: its settings
 * @cursor: the cell that the cursor is in
 * @underline: the cursor shows as an underline
 * @blink: and as a blinking block
 * @glyphs: the user's glyphs that @cells may name
 * @cells: the text, with the columns beyond the glass
 */
struct lcdterm_view {
	struct lcdterm_display display;
	struct lcdterm_position cursor;
	bool underline;
	bool blink;
	struct lcdterm_user_glyphs glyphs;
	u32 cells[LCDTERM_MAX_ROWS][LCDTERM_DDRAM_SIZE];
};

void lcdterm_view_compose(struct lcdterm_view *view, const struct lcdterm_screen *screen);

#endif
