/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* Windows: screens that lie over a panel's own, in a stack. */
#ifndef LCDTERM_WINDOW_H
#define LCDTERM_WINDOW_H

#include <linux/types.h>

#include "screen.h"

#define LCDTERM_MAX_WINDOWS	16
#define LCDTERM_MAX_DEPTH	9

/**
 * struct lcdterm_place - where a window is asked to be
 * @row: of its first cell, from 0
 * @column: likewise
 * @rows: its height, or 0 to reach the edge
 * @columns: its width, likewise
 * @depth: a greater one lies on top
 */
struct lcdterm_place {
	int row;
	int column;
	int rows;
	int columns;
	int depth;
};

/**
 * struct lcdterm_window - a screen and its place
 * @below: the next in the stack, or NULL
 * @origin: where its first cell is, which may be off the panel
 * @depth: up to %LCDTERM_MAX_DEPTH
 * @screen: its text, state and size
 */
struct lcdterm_window {
	struct lcdterm_window *below;
	struct lcdterm_position origin;
	int depth;
	struct lcdterm_screen screen;
};

/**
 * struct lcdterm_stack - all the screens of a panel
 * @base: the screen beneath all windows, which fills the panel
 * @top: the uppermost window, or NULL
 */
struct lcdterm_stack {
	struct lcdterm_screen *base;
	struct lcdterm_window *top;
};

/* Whether @window has a cell @at that place of the panel, covered or not. */
static inline bool lcdterm_window_contains(const struct lcdterm_window *window,
					   struct lcdterm_position at)
{
	return (u32)(at.row - window->origin.row) < window->screen.geometry.rows &&
	       (u32)(at.column - window->origin.column) < window->screen.geometry.columns;
}

int lcdterm_window_open(struct lcdterm_stack *stack, const struct lcdterm_place *place,
			struct lcdterm_window **opened);
void lcdterm_window_move(struct lcdterm_stack *stack, struct lcdterm_window *window,
			 const struct lcdterm_place *place);
void lcdterm_window_close(struct lcdterm_stack *stack, struct lcdterm_window *window);

const struct lcdterm_window *lcdterm_stack_window_at(const struct lcdterm_stack *stack,
						     struct lcdterm_position at);
size_t lcdterm_stack_line(const struct lcdterm_stack *stack, int row, char *text);
void lcdterm_stack_end_redraws(struct lcdterm_stack *stack);

#endif
