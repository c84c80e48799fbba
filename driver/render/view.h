/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* What is on view: all that a frame is made from. */
#ifndef LCDTERM_VIEW_H
#define LCDTERM_VIEW_H

#include <linux/types.h>

#include "../text/cell.h"
#include "../text/display.h"

struct lcdterm_stack;

/**
 * struct lcdterm_view - a panel as it should look, with nothing of how it got there
 * @display: its settings, with the part of the shift that the controllers make
 * @drift: the other part, which @cells have in them. The controllers would shift
 *	the windows too, so they stand still while there are any
 * @has_windows: @glyphs are those on view, from any screen, and have no fixed slots
 * @had_windows: it has, or has had, so glyphs may be in the slots of others
 * @underline: the cursor shows as an underline
 * @blink: and as a blinking block
 * @cursor_controller: which controller has the cursor; 0 if none shows
 * @cursor_index: where it is in that one's @cells; 0 if none shows
 * @glyphs: for each controller, the users' glyphs that its @cells may name
 * @cells: for each controller, the text by its index in DDRAM
 */
struct lcdterm_view {
	struct lcdterm_display display;
	u8 drift;
	bool has_windows;
	bool had_windows;
	bool underline;
	bool blink;
	u8 cursor_controller;
	u8 cursor_index;
	struct lcdterm_user_glyphs glyphs[LCDTERM_MAX_CONTROLLERS];
	u32 cells[LCDTERM_MAX_CONTROLLERS][LCDTERM_DDRAM_SIZE];
};

void lcdterm_view_compose(struct lcdterm_view *view, const struct lcdterm_stack *stack);
u32 lcdterm_view_neighbour(const struct lcdterm_view *view, int controller, int index, int step);
int lcdterm_view_glyph(const struct lcdterm_view *view, u32 cell);

#endif
