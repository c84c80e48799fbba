// SPDX-License-Identifier: GPL-2.0
/* What must hold of any screen, and of the model's glass once it has been sent. */

#include "fuzz.h"
#include "text/unicode.h"

struct place {
	const struct model_chip *chip;
	u8 address;
	/* The cell of the screen that belongs there. */
	struct lcdterm_position cell;
};

void check_screen(const struct lcdterm_screen *screen)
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

/* How the glass is wired, from the datasheets. */
static struct place find_place(const struct model *model, const struct lcdterm_geometry *geometry,
			       int row, int column)
{
	const struct model_chip *chip = &model->chips[model->controllers == 2 ? row / 2 : 0];
	int size = chip->two_lines ? 40 : 80, half = geometry->columns / 2;
	int offset = (column + chip->shift) % size;
	struct place place = { chip, row % 2 * 0x40 + offset, { row, offset } };

	if (geometry->split_row && column >= half) {
		place.address = 0x40 + (column - half + chip->shift) % size;
	} else if (model->controllers == 1 && geometry->rows > 2) {
		offset = (offset + row / 2 * geometry->fold) % size;
		place.address = row % 2 * 0x40 + offset;
		place.cell.row = row % 2 + (offset >= geometry->fold ? 2 : 0);
		place.cell.column = offset >= geometry->fold ? offset - geometry->fold : offset;
	}

	return place;
}

static void check_user_glyph(const struct lcdterm_screen *screen, int slot,
			     struct model_picture shown, bool tall_font)
{
	struct model_picture wanted = { .code = ' ' };

	if ((screen->glyphs.defined & BIT(slot)) && slot < (tall_font ? 4 : 8)) {
		wanted.code = 0;
		memcpy(wanted.rows, screen->glyphs.rows[slot], tall_font ? 11 : 8);
	}
	require(model_same_picture(shown, wanted), "a user's glyph has the wrong picture");
}

/* Return: whether @cell has a glyph of ours, but shows its stand-in. */
static bool check_cell(const struct lcdterm_screen *screen, u32 cell, struct model_picture shown,
		       bool tall_font, bool after_digit)
{
	struct model_picture drawn = {};
	bool has_picture;
	int code;

	if (lcdterm_is_user_glyph(cell)) {
		check_user_glyph(screen, cell - LCDTERM_USER_GLYPH(0), shown, tall_font);
		return false;
	}

	code = lcdterm_is_rom_code(cell) ? (u8)cell : lcdterm_rom_code(screen->display->rom, cell);
	has_picture = code < 0 && lcdterm_glyph_draw(cell, drawn.rows);
	if (code >= 16)
		require(shown.code == code, "a character in ROM has the wrong code");
	else if (code >= 0)
		check_user_glyph(screen, code % 8 / (tall_font ? 2 : 1), shown, tall_font);
	else if (shown.code)
		require(shown.code == lcdterm_rom_stand_in(screen->display->rom, cell) ||
			(after_digit && shown.code == LCDTERM_NO_STAND_IN), "a wrong stand-in");
	else
		require(has_picture && model_same_picture(shown, drawn), "a wrong drawn glyph");

	return has_picture && shown.code;
}

static bool is_at_cursor(const struct place *place)
{
	return model_shows_cursor(place->chip) && place->chip->address == place->address;
}

void check_glass(const struct model *model, const struct lcdterm_screen *screen)
{
	const struct lcdterm_geometry *geometry = &screen->geometry;
	const struct lcdterm_modes *modes = &screen->modes;
	bool tall_font = model->chips[0].tall_font;
	u8 busy[2] = { screen->glyphs.defined, screen->glyphs.defined };
	struct model_picture shown;
	bool wanted_slot[2] = {};
	int row, column, i, cursors = 0;

	/* ESC [ L n and N can pick the mode that the glass is not wired for. */
	if (screen->display->two_lines != (geometry->rows > 1 || geometry->split_row))
		return;

	for (row = 0; row < geometry->rows; row++) {
		for (column = 0; column < geometry->columns; column++) {
			struct place place = find_place(model, geometry, row, column);
			struct lcdterm_position at = place.cell;
			u8 code = place.chip->ddram[place.address];
			u32 cell = at.row < geometry->rows ? screen->cells[at.row][at.column] : ' ';
			bool after_digit = cell != ' ' && at.column &&
				lcdterm_is_digit(screen->cells[at.row][at.column - 1]);

			i = place.chip - model->chips;
			shown = model_picture(place.chip->cgram, tall_font, code);
			wanted_slot[i] |= check_cell(screen, cell, shown, tall_font, after_digit);
			if (code < 16)
				busy[i] |= BIT(code % 8 / (tall_font ? 2 : 1));

			if (is_at_cursor(&place)) {
				require(place.cell.row == screen->cursor.row,
					"the cursor shows on the wrong row");
				cursors++;
			}
		}
	}

	for (i = 0; i < model->controllers; i++)
		require(!wanted_slot[i] || (busy[i] | (tall_font ? 0xf0 : 0)) == 0xff,
			"a stand-in shows while a slot is free");

	if (!screen->display->shift)
		require(cursors == (screen->display->on && (modes->cursor || modes->blink)),
			"the cursor is not on the glass");
}
