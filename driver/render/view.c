// SPDX-License-Identifier: GPL-2.0 OR MIT
/* Composes what is on view from what the users have asked for. */

#include <linux/bitops.h>
#include <linux/errno.h>
#include <linux/string.h>

#include "../chip/table.h"
#include "../text/window.h"
#include "view.h"

/* What a user's glyph shows as when more are on view than a controller has slots. */
#define GLYPH_STAND_IN	LCDTERM_NO_STAND_IN

enum spot_state { OFF_GLASS, UNCOVERED, COVERED };

/* Where on the glass an index of DDRAM shows. */
struct spot {
	u8 state;
	u8 row;
	u8 column;
};

/* One controller's part of a view, while it is composed from the top down. */
struct canvas {
	struct lcdterm_view *view;
	int controller;
	struct lcdterm_user_glyphs last_glyphs;
	struct spot spots[LCDTERM_DDRAM_SIZE];
};

/* The index that is @columns further round the same line. */
static int go_round(const struct lcdterm_view *view, int index, int columns)
{
	int size = lcdterm_display_line_size(&view->display);

	return columns ? index - index % size + (index + size + columns) % size : index;
}

static bool locate(const struct lcdterm_view *view, int controller, int index,
		   struct lcdterm_position *at)
{
	return lcdterm_geometry_locate(&view->display.geometry, view->display.two_lines, controller,
				       index, at);
}

/* Which cell of the screen beneath belongs at @index, if any. */
static bool locate_beneath(const struct lcdterm_view *view, int controller, int index,
			   struct lcdterm_position *at)
{
	return locate(view, controller, go_round(view, index, view->drift), at);
}

/* Which place of the glass shows @index, if any. */
static bool locate_on_glass(const struct lcdterm_view *view, int controller, int index,
			    struct lcdterm_position *at)
{
	const struct lcdterm_display *display = &view->display;

	return lcdterm_geometry_on_view(&display->geometry, display->two_lines, display->shift,
					controller, index) &&
	       locate(view, controller, go_round(view, index, -display->shift), at);
}

/* The cell that is @step to the right of @index in its row, or a blank at the row's end. */
u32 lcdterm_view_neighbour(const struct lcdterm_view *view, int controller, int index, int step)
{
	int next = go_round(view, index, step);
	struct lcdterm_position here, there;

	locate_beneath(view, controller, index, &here);
	locate_beneath(view, controller, next, &there);

	return there.column == here.column + step ? view->cells[controller][next] : LCDTERM_BLANK;
}

/* Return: the number of the user's glyph that @cell names, by itself or by its code, or -ENOENT. */
int lcdterm_view_glyph(const struct lcdterm_view *view, u32 cell)
{
	if (lcdterm_is_user_glyph(cell))
		return cell - LCDTERM_USER_GLYPH(0);
	if (cell >= LCDTERM_ROM_CODE(0) && cell < LCDTERM_ROM_CODE(LCDTERM_CGRAM_CODES))
		return lcdterm_code_slot(lcdterm_display_tall_font(&view->display), cell);

	return -ENOENT;
}

/* Return: the cell for @picture, which is glyph @number of the view if it can be. */
static u32 add_glyph(struct canvas *canvas, const u8 *picture, int number)
{
	const struct lcdterm_display *display = &canvas->view->display;
	struct lcdterm_user_glyphs *glyphs = &canvas->view->glyphs[canvas->controller];
	int count = lcdterm_display_slot_count(display);
	int i, rows = lcdterm_display_glyph_rows(display);
	u8 free = (BIT(count) - 1) & ~glyphs->defined;

	for (i = 0; i < count; i++)
		if (!(free & BIT(i)) && !memcmp(glyphs->rows[i], picture, rows))
			return LCDTERM_USER_GLYPH(i);
	if (!free)
		return GLYPH_STAND_IN;

	i = free & BIT(number) ? number : fls(free) - 1;
	glyphs->defined |= BIT(i);
	memcpy(glyphs->rows[i], picture, rows);

	return LCDTERM_USER_GLYPH(i);
}

static bool lingers(const struct lcdterm_screen *screen, int row, int column)
{
	return screen->redraw.wiped[row][column] && screen->cells[row][column] == LCDTERM_BLANK;
}

/* Show a cell of @screen at @index, where each screen numbers its glyphs for itself. */
static void paint(struct canvas *canvas, int index, const struct lcdterm_screen *screen, int row,
		  int column)
{
	const struct lcdterm_user_glyphs *glyphs = &canvas->last_glyphs;
	u32 *cell = &canvas->view->cells[canvas->controller][index];
	int number;

	if (!lingers(screen, row, column)) {
		*cell = screen->cells[row][column];
		glyphs = &screen->glyphs;
	}

	number = lcdterm_view_glyph(canvas->view, *cell);
	if (number < 0)
		return;

	/* The screen beneath will want its own numbers back, so windows keep out of their way. */
	if (canvas->spots[index].state != OFF_GLASS &&
	    lcdterm_display_has_glyph(screen->display, glyphs, number))
		*cell = add_glyph(canvas, glyphs->rows[number],
				  screen->is_window ? LCDTERM_USER_GLYPHS : number);
	else
		*cell = LCDTERM_BLANK;
}

static void paint_window(struct canvas *canvas, const struct lcdterm_window *window)
{
	int index;

	for (index = 0; index < LCDTERM_DDRAM_SIZE; index++) {
		struct spot *spot = &canvas->spots[index];
		struct lcdterm_position at = { .row = spot->row, .column = spot->column };

		if (spot->state != UNCOVERED || !lcdterm_window_contains(window, at))
			continue;

		spot->state = COVERED;
		paint(canvas, index, &window->screen, at.row - window->origin.row,
		      at.column - window->origin.column);
	}
}

/* From the top down, so that the uppermost glyphs are the first to get a slot. */
static void compose_stack(struct lcdterm_view *view, int controller,
			  const struct lcdterm_stack *stack)
{
	struct canvas canvas = {
		.view = view,
		.controller = controller,
		.last_glyphs = view->glyphs[controller],
	};
	const struct lcdterm_window *window;
	struct lcdterm_position at;
	int index;

	memset(&view->glyphs[controller], 0, sizeof(view->glyphs[controller]));
	for (index = 0; index < LCDTERM_DDRAM_SIZE; index++)
		if (locate_on_glass(view, controller, index, &at))
			canvas.spots[index] = (struct spot) { UNCOVERED, at.row, at.column };

	for (window = stack->top; window; window = window->below)
		paint_window(&canvas, window);

	for (index = 0; index < LCDTERM_DDRAM_SIZE; index++) {
		if (canvas.spots[index].state == COVERED)
			continue;

		if (locate_beneath(view, controller, index, &at))
			paint(&canvas, index, stack->base, at.row, at.column);
		else
			view->cells[controller][index] = LCDTERM_BLANK;
	}
}

/* With no window, the glyphs keep their numbers. Those of the last window cannot linger. */
static void compose_alone(struct lcdterm_view *view, int controller,
			  const struct lcdterm_screen *screen)
{
	u32 *cells = view->cells[controller];
	struct lcdterm_position at;
	int index;

	view->glyphs[controller] = screen->glyphs;
	for (index = 0; index < LCDTERM_DDRAM_SIZE; index++) {
		if (!locate_beneath(view, controller, index, &at))
			cells[index] = LCDTERM_BLANK;
		else if (!lingers(screen, at.row, at.column) ||
			 (view->has_windows && lcdterm_is_user_glyph(cells[index])))
			cells[index] = screen->cells[at.row][at.column];
	}
}

static bool has_cursor(const struct lcdterm_screen *screen)
{
	return screen->modes.cursor || screen->modes.blink;
}

/* The cursor's place: on the glass for a @window, or for NULL in the screen beneath. */
static struct lcdterm_position cursor_place(const struct lcdterm_screen *screen,
					    const struct lcdterm_window *window)
{
	struct lcdterm_position at = lcdterm_screen_position(screen);

	/* Text that ran off the edge leaves the cursor there, unless a shift follows it. */
	if (window || !screen->display->shift)
		at.column = lcdterm_screen_glass_column(screen);
	if (window) {
		at.row += window->origin.row;
		at.column += window->origin.column;
	}

	return at;
}

/* Return: the index of @cursor, or -ENOENT if it is covered or has none. */
static int find_cursor(const struct lcdterm_view *view, const struct lcdterm_stack *stack,
		       const struct lcdterm_window *window, int controller,
		       struct lcdterm_position cursor)
{
	struct lcdterm_position at;
	int index, found = -ENOENT;

	for (index = 0; index < LCDTERM_DDRAM_SIZE; index++) {
		if (!(window ? locate_on_glass : locate_beneath)(view, controller, index, &at) ||
		    at.row != cursor.row || at.column != cursor.column)
			continue;

		if (locate_on_glass(view, controller, index, &at))
			return lcdterm_stack_window_at(stack, at) == window ? index : -ENOENT;
		/* A split row has each cell twice, so the other may be on the glass. */
		found = index;
	}

	return found;
}

static void compose_cursor(struct lcdterm_view *view, const struct lcdterm_stack *stack)
{
	const struct lcdterm_window *window;
	const struct lcdterm_screen *screen;
	struct lcdterm_position cursor;
	int controller, index;

	view->underline = false;
	view->blink = false;
	view->cursor_controller = 0;
	view->cursor_index = 0;

	for (window = stack->top; window; window = window->below)
		if (has_cursor(&window->screen))
			break;
	screen = window ? &window->screen : stack->base;
	if (!has_cursor(screen))
		return;

	cursor = cursor_place(screen, window);
	controller = view->display.geometry.controllers > 1 && cursor.row >= 2;
	index = find_cursor(view, stack, window, controller, cursor);
	if (index < 0)
		return;

	view->underline = screen->modes.cursor;
	view->blink = screen->modes.blink;
	view->cursor_controller = controller;
	view->cursor_index = index;
}

/* The controllers also stand still while the last window is taken away, and some always do. */
static void compose_display(struct lcdterm_view *view, const struct lcdterm_stack *stack)
{
	const struct lcdterm_display *display = stack->base->display;
	int size = lcdterm_display_line_size(display);

	if (stack->top || view->has_windows || !lcdterm_chip_of(&display->config)->shifts)
		view->drift = display->shift + LCDTERM_DDRAM_SIZE - view->display.shift;
	view->drift %= size;
	view->display = *display;
	lcdterm_display_shift(&view->display, -view->drift);
}

/**
 * lcdterm_view_compose() - bring what is on view up to date
 * @view: zeroed, or the last result, whose cells linger while a redraw is under way
 * @stack: the screens
 */
void lcdterm_view_compose(struct lcdterm_view *view, const struct lcdterm_stack *stack)
{
	int controller;

	compose_display(view, stack);
	for (controller = 0; controller < view->display.geometry.controllers; controller++) {
		if (stack->top)
			compose_stack(view, controller, stack);
		else
			compose_alone(view, controller, stack->base);
	}
	compose_cursor(view, stack);
	view->has_windows = stack->top;
	view->had_windows |= view->has_windows;
}
