// SPDX-License-Identifier: GPL-2.0
/* What must hold of any screen, and of the model's glass once it has been sent. */

#include "fuzz.h"
#include "glass.h"
#include "text/unicode.h"

static void check_screen(const struct lcdterm_screen *screen)
{
	const struct lcdterm_display *display = screen->display;
	const struct lcdterm_cursor *cursor = &screen->cursor;
	const struct lcdterm_modes *modes = &screen->modes;
	int rows = screen->geometry.rows;

	require(cursor->row >= 0 && cursor->row < rows, "the cursor has left the rows");
	require(cursor->column >= -1 &&
		cursor->column <= lcdterm_geometry_span(&screen->geometry, cursor->row),
		"the cursor is more than one step off its row");
	require(!cursor->held || (cursor->row == rows - 1 && modes->bottom == rows - 1),
		"a scroll is held above the last row");
	require(modes->top >= 0 && modes->top <= modes->bottom && modes->bottom < rows,
		"the scrolling region has left the screen");
	require(display->shift >= 0 && display->shift < (display->two_lines ? 40 : 80),
		"the shift is longer than a line");
}

/* Return: whether it shows its stand-in. */
static bool check_user_glyph(const struct lcdterm_screen *screen, int slot,
			     struct model_picture shown, bool tall_font)
{
	struct model_picture wanted = { .code = ' ' };

	if ((screen->glyphs.defined & BIT(slot)) && slot < (tall_font ? 4 : 8)) {
		if (shown.code == '?')
			return true;
		wanted.code = 0;
		memcpy(wanted.rows, screen->glyphs.rows[slot], tall_font ? 11 : 8);
	}
	require(model_same_picture(shown, wanted), "a user's glyph has the wrong picture");

	return false;
}

/* Return: whether @cell has a glyph, but shows its stand-in. */
static bool check_cell(const struct lcdterm_screen *screen, u32 cell, struct model_picture shown,
		       bool tall_font, bool after_digit)
{
	struct model_picture drawn = {};
	bool has_picture;
	int code;

	if (lcdterm_is_user_glyph(cell))
		return check_user_glyph(screen, cell - LCDTERM_USER_GLYPH(0), shown, tall_font);

	code = lcdterm_is_rom_code(cell) ? (u8)cell : lcdterm_rom_code(screen->display->rom, cell);
	has_picture = code < 0 && lcdterm_glyph_draw(cell, drawn.rows);
	if (code >= 16)
		require(shown.code == code, "a character in ROM has the wrong code");
	else if (code >= 0)
		return check_user_glyph(screen, code % 8 / (tall_font ? 2 : 1), shown, tall_font);
	else if (shown.code)
		require(shown.code == lcdterm_rom_stand_in(screen->display->rom, cell) ||
			(after_digit && shown.code == LCDTERM_NO_STAND_IN), "a wrong stand-in");
	else
		require(has_picture && model_same_picture(shown, drawn), "a wrong drawn glyph");

	return has_picture && shown.code;
}

void check_stack(const struct lcdterm_stack *stack)
{
	const struct lcdterm_geometry *panel = &stack->base->geometry, *size;
	const struct lcdterm_window *window;
	int count = 0;

	check_screen(stack->base);
	for (window = stack->top; window; window = window->below) {
		size = &window->screen.geometry;
		check_screen(&window->screen);
		require(++count <= 16, "there are too many windows");
		require(!window->below || window->depth >= window->below->depth,
			"a window lies over a deeper one");
		require(size->rows && size->rows <= panel->rows &&
			size->columns && size->columns <= panel->columns,
			"a window is empty, or larger than the panel");
	}
}

/* The screen that belongs at a place of the glass, and which of its cells. */
static const struct lcdterm_screen *look(const struct model *model,
					 const struct lcdterm_stack *stack, int row, int column,
					 struct lcdterm_position *at)
{
	const struct lcdterm_screen *base = stack->base;
	const struct lcdterm_window *window;

	for (window = stack->top; window; window = window->below) {
		at->row = row - window->origin.row;
		at->column = column - window->origin.column;
		if (at->row >= 0 && at->row < window->screen.geometry.rows &&
		    at->column >= 0 && at->column < window->screen.geometry.columns)
			return &window->screen;
	}
	*at = glass_wiring(model, &base->geometry, base->display->shift, row, column).cell;

	return base;
}

void check_glass(const struct model *model, const struct lcdterm_stack *stack, bool had_windows)
{
	const struct lcdterm_screen *screen, *base = stack->base;
	const struct lcdterm_geometry *geometry = &base->geometry;
	bool tall_font = model->chips[0].tall_font;
	int row, column, i, cursors = 0;
	struct lcdterm_position at;
	bool wanted_slot[2] = {};
	u8 busy[2] = {};

	/* ESC [ L n and N can pick the mode that the glass is not wired for. */
	if (base->display->two_lines != (geometry->rows > 1 || geometry->split_row))
		return;

	for (row = 0; row < geometry->rows; row++) {
		bool after_digit = false;

		for (column = 0; column < geometry->columns; column++) {
			struct glass_place place = glass_at(model, geometry, row, column);
			u8 code = place.chip->ddram[place.address];
			u32 cell;

			screen = look(model, stack, row, column, &at);
			cell = at.row < geometry->rows ? screen->cells[at.row][at.column] : ' ';
			if (!stack->top)
				after_digit = false;
			after_digit |= cell != ' ' && at.column &&
				       lcdterm_is_digit(screen->cells[at.row][at.column - 1]);
			/* What is before it in DDRAM may be off the glass, or on the other line. */
			after_digit |= stack->top && (!column || column == geometry->columns / 2);

			i = place.chip - model->chips;
			wanted_slot[i] |= check_cell(screen, cell, glass_picture(place), tall_font,
						     after_digit);
			after_digit = lcdterm_is_digit(cell);
			if (code < 16)
				busy[i] |= BIT(code % 8 / (tall_font ? 2 : 1));

			if (glass_has_cursor(place)) {
				require(at.row == screen->cursor.row &&
					(screen->modes.cursor || screen->modes.blink),
					"the cursor shows on the wrong row");
				cursors++;
			}
		}
	}

	/* With no window, the user's glyphs have slots though they are not on view. */
	for (i = 0; i < model->controllers; i++) {
		u8 hidden = stack->top ? 0 : base->glyphs.defined & (tall_font ? 0x0f : 0xff);
		int taken = had_windows ? hweight8(busy[i]) + hweight8(hidden) :
					  hweight8(busy[i] | hidden);

		require(!wanted_slot[i] || taken >= (tall_font ? 4 : 8),
			"a stand-in shows while a slot is free");
	}

	if (!base->display->shift && !stack->top)
		require(cursors == (base->display->on && (base->modes.cursor || base->modes.blink)),
			"the cursor is not on the glass");
}
