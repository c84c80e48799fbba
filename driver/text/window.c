// SPDX-License-Identifier: GPL-2.0 OR MIT
/* Windows: screens that lie over a panel's own, in a stack. */

#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "line.h"
#include "window.h"

/* A window that starts off the panel is hidden, and is cut as if it started in the corner. */
static int cut(int start, int size, int panel_size)
{
	int room = start < panel_size ? panel_size - start : panel_size;

	return size ? min(size, room) : room;
}

static struct lcdterm_geometry shape(const struct lcdterm_stack *stack,
				     const struct lcdterm_place *place)
{
	const struct lcdterm_geometry *panel = &stack->base->geometry;

	return (struct lcdterm_geometry) {
		.rows = cut(place->row, place->rows, panel->rows),
		.columns = cut(place->column, place->columns, panel->columns),
		/* So that no two of its rows share a line. */
		.controllers = LCDTERM_MAX_CONTROLLERS,
	};
}

/* On top of all that are no deeper. */
static void insert(struct lcdterm_stack *stack, struct lcdterm_window *window,
		   const struct lcdterm_place *place)
{
	struct lcdterm_window **link = &stack->top;

	window->origin = (struct lcdterm_position) { .row = place->row, .column = place->column };
	window->depth = min(place->depth, LCDTERM_MAX_DEPTH);

	while (*link && (*link)->depth > window->depth)
		link = &(*link)->below;
	window->below = *link;
	*link = window;
}

/* The halt text empties the stack, so @window need not be in it. */
static void take_out(struct lcdterm_stack *stack, struct lcdterm_window *window)
{
	struct lcdterm_window **link = &stack->top;

	while (*link && *link != window)
		link = &(*link)->below;
	if (*link)
		*link = window->below;
}

/* Return: 0 with a blank window in @opened, -ENOSPC or -ENOMEM. */
int lcdterm_window_open(struct lcdterm_stack *stack, const struct lcdterm_place *place,
			struct lcdterm_window **opened)
{
	struct lcdterm_geometry geometry = shape(stack, place);
	struct lcdterm_window *window;
	int count = 0;

	for (window = stack->top; window; window = window->below)
		count++;
	if (count == LCDTERM_MAX_WINDOWS)
		return -ENOSPC;

	window = kzalloc(sizeof(*window), GFP_KERNEL_ACCOUNT);
	if (!window)
		return -ENOMEM;

	lcdterm_screen_init_window(&window->screen, stack->base->display, &geometry);
	insert(stack, window, place);
	*opened = window;

	return 0;
}

/* This also resizes and raises it. */
void lcdterm_window_move(struct lcdterm_stack *stack, struct lcdterm_window *window,
			 const struct lcdterm_place *place)
{
	struct lcdterm_geometry geometry = shape(stack, place);

	lcdterm_screen_resize(&window->screen, geometry.rows, geometry.columns);
	take_out(stack, window);
	insert(stack, window, place);
}

void lcdterm_window_close(struct lcdterm_stack *stack, struct lcdterm_window *window)
{
	take_out(stack, window);
	kfree(window);
}

/* Return: the window that shows @at that place, or NULL where the screen beneath does. */
const struct lcdterm_window *lcdterm_stack_window_at(const struct lcdterm_stack *stack,
						     struct lcdterm_position at)
{
	const struct lcdterm_window *window;

	for (window = stack->top; window; window = window->below)
		if (lcdterm_window_contains(window, at))
			break;

	return window;
}

/* As lcdterm_line_get(), but with the windows. */
size_t lcdterm_stack_line(const struct lcdterm_stack *stack, int row, char *text)
{
	struct lcdterm_position at = { .row = row };
	const struct lcdterm_window *window;
	u32 cells[LCDTERM_MAX_COLUMNS];

	for (; at.column < stack->base->geometry.columns; at.column++) {
		window = lcdterm_stack_window_at(stack, at);
		if (window)
			cells[at.column] = window->screen.cells[row - window->origin.row]
							       [at.column - window->origin.column];
		else
			cells[at.column] = stack->base->cells[row][at.column];
	}

	return lcdterm_line_encode(stack->base, cells, text);
}

/* Let no cleared text linger on any screen. */
void lcdterm_stack_end_redraws(struct lcdterm_stack *stack)
{
	struct lcdterm_window *window;

	lcdterm_redraw_end(&stack->base->redraw);
	for (window = stack->top; window; window = window->below)
		lcdterm_redraw_end(&window->screen.redraw);
}
