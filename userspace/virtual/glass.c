// SPDX-License-Identifier: GPL-2.0 OR MIT
/* Does the controllers' part: turns a frame into dots. */
#include "../kernel-shim.h"

#include "../../driver/chip/frame.h"
#include "../../driver/text/display.h"
#include "glass.h"
#include "shapes_table.h"

enum glass_dot glass_dot(const struct glass *glass, int x, int y)
{
	int row = y / (glass->cell_height + 1), column = x / (GLASS_CELL_WIDTH + 1);

	if (x < 0 || y < 0 || row >= glass->rows || column >= glass->columns)
		return GLASS_BARE;

	x %= GLASS_CELL_WIDTH + 1;
	y %= glass->cell_height + 1;
	if (x == GLASS_CELL_WIDTH || y == glass->cell_height)
		return GLASS_BARE;
	if (glass->blinks && row == glass->cursor_row && column == glass->cursor_column)
		return GLASS_ON;
	return glass->cells[row][column][y] & BIT(GLASS_CELL_WIDTH - 1 - x) ? GLASS_ON : GLASS_OFF;
}

static void draw_rom_character(u8 *dots, u32 ch)
{
	/* The driver has pictures of the rest, to draw where a ROM lacks them. */
	for (size_t i = 0; i < ARRAY_SIZE(rom_shapes); i++) {
		if (rom_shapes[i].ch == ch) {
			memcpy(dots, rom_shapes[i].rows, sizeof(rom_shapes[i].rows));
			return;
		}
	}
	lcdterm_glyph_draw(ch, dots);
}

static void show_cell(struct glass *glass, struct lcdterm_position at,
		      const struct lcdterm_frame *frame, enum lcdterm_rom rom, int controller,
		      int index)
{
	const struct lcdterm_ram *ram = &frame->ram[controller];
	u8 *dots = glass->cells[at.row][at.column];
	int slot = lcdterm_code_slot(frame->tall_font, ram->ddram[index]);

	if (ram->ddram[index] < LCDTERM_CGRAM_CODES)
		memcpy(dots, &ram->cgram[slot * lcdterm_slot_size(frame->tall_font)],
		       glass->cell_height);
	else
		draw_rom_character(dots, lcdterm_rom_char(rom, ram->ddram[index]));

	if (controller != frame->cursor_controller || index != frame->cursor_index)
		return;
	if (frame->cursor)
		dots[glass->cell_height - 1] = LCDTERM_PIXEL_MASK;
	if (frame->blink) {
		glass->blinks = true;
		glass->cursor_row = at.row;
		glass->cursor_column = at.column;
	}
}

void glass_show(struct glass *glass, const struct lcdterm_frame *frame,
		const struct lcdterm_display *display, bool lit)
{
	const struct lcdterm_geometry *geometry = &display->geometry;
	int size = lcdterm_frame_line_size(frame);

	*glass = (struct glass) {
		.rows = geometry->rows,
		.columns = geometry->columns,
		.cell_height = frame->tall_font ? LCDTERM_TALL_GLYPH_ROWS : LCDTERM_GLYPH_ROWS,
		.lit = lit,
	};
	if (!frame->display)
		return;

	for (int controller = 0; controller < geometry->controllers; controller++) {
		for (int place = 0; place < lcdterm_frame_ddram_size(frame); place++) {
			int index = place - place % size + (place + frame->shift) % size;
			struct lcdterm_position at;

			if (lcdterm_geometry_locate(geometry, frame->two_lines, controller, place,
						    &at) && at.column < geometry->columns)
				show_cell(glass, at, frame, display->rom, controller, index);
		}
	}
}
