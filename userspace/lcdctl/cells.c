// SPDX-License-Identifier: GPL-2.0
/*
 * How many cells and glyph slots a text takes on a panel. wcwidth() knows other
 * rules than the driver's, so the driver's own code is built in, and asked.
 */
#include "../../driver/text/line.h"
#include "../../driver/text/value.h"
#include "cells.h"
#include "cli.h"

#define MAX_CELLS	1024

/* The different pictures that the driver has to draw on one controller. */
struct pictures {
	int count;
	u8 rows[LCDTERM_MAX_ROWS * LCDTERM_MAX_COLUMNS][LCDTERM_GLYPH_ROWS];
};

static enum lcdterm_rom rom_of(const struct panel *panel)
{
	int rom = lcdterm_value_rom(panel->rom, strlen(panel->rom));

	return rom < 0 ? LCDTERM_ROM_0A : rom;
}

static int decode(const struct panel *panel, const char *text, size_t size, u32 *cells, int room)
{
	struct lcdterm_display display = { .rom = rom_of(panel) };
	struct lcdterm_screen screen = { .display = &display };

	return lcdterm_line_decode(&screen, text, size, cells, room);
}

int cells_taken(const struct panel *panel, const wchar_t *text, size_t length)
{
	char *bytes = resize(NULL, length * LCDTERM_UTF8_MAX);
	u32 cells[MAX_CELLS];
	size_t size = 0;
	int count;

	for (size_t i = 0; i < length; i++)
		size += lcdterm_utf8_encode(text[i], bytes + size);
	count = decode(panel, bytes, size, cells, MAX_CELLS);
	free(bytes);
	return count;
}

size_t cells_fit(const struct panel *panel, const wchar_t *text, int cells)
{
	size_t fits = 0, too_many = wcslen(text) + 1;

	while (too_many - fits > 1) {
		size_t middle = (fits + too_many) / 2;

		if (cells_taken(panel, text, middle) <= cells)
			fits = middle;
		else
			too_many = middle;
	}
	return fits;
}

static int read_row(const struct panel *panel, int row, u32 cells[LCDTERM_MAX_COLUMNS])
{
	const char *text = panel_get_row(panel, row);

	return decode(panel, text, strlen(text), cells, LCDTERM_MAX_COLUMNS);
}

/* Returns whether @cell needs a slot. */
static bool add_picture(struct pictures *pictures, enum lcdterm_rom rom, u32 cell)
{
	u8 *picture = pictures->rows[pictures->count];

	if (lcdterm_rom_code(rom, cell) >= 0 || !lcdterm_glyph_draw(cell, picture))
		return false;
	for (int i = 0; i < pictures->count; i++)
		if (!memcmp(pictures->rows[i], picture, LCDTERM_GLYPH_ROWS))
			return true;
	pictures->count++;
	return true;
}

bool cells_lack_slots(const struct panel *panel, int row, int column, int height, int width)
{
	/* Only the size tells of a second controller, so a small panel's goes unnoticed. */
	bool has_two = panel->rows > 2 && 2 * panel->columns > LCDTERM_LINE_SIZE;
	struct pictures pictures[LCDTERM_MAX_CONTROLLERS] = {};
	bool needs_slot[LCDTERM_MAX_CONTROLLERS] = {};
	enum lcdterm_rom rom = rom_of(panel);
	u32 cells[LCDTERM_MAX_COLUMNS];

	for (int y = 0; y < panel->rows; y++) {
		int controller = has_two ? y / 2 : 0;

		for (int x = 0, count = read_row(panel, y, cells); x < count; x++)
			if (add_picture(&pictures[controller], rom, cells[x]) &&
			    y >= row && y < row + height && x >= column && x < column + width)
				needs_slot[controller] = true;
	}

	for (int i = 0; i < LCDTERM_MAX_CONTROLLERS; i++)
		if (needs_slot[i] && pictures[i].count > panel_free_slots(panel))
			return true;
	return false;
}
