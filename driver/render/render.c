// SPDX-License-Identifier: GPL-2.0
/* Turns a screen into the frame that shows it. */

#include <linux/bits.h>
#include <linux/string.h>

#include "../chip/frame.h"
#include "../text/screen.h"
#include "../text/unicode.h"
#include "render.h"
#include "slots.h"

static bool on_view(const struct lcdterm_screen *screen, int controller, int index)
{
	return lcdterm_geometry_on_view(&screen->geometry, screen->modes.two_lines,
					screen->modes.shift, controller, index);
}

static u32 cell_at(const struct lcdterm_screen *screen, int controller, int index)
{
	struct lcdterm_position at;

	if (!lcdterm_geometry_locate(&screen->geometry, screen->modes.two_lines, controller,
				     index, &at))
		return LCDTERM_BLANK;

	return screen->cells[at.row][at.column];
}

/* The code for @cell, or a negative value if it would have to be drawn. */
static int fixed_code(const struct lcdterm_screen *screen, u32 cell)
{
	bool tall_font = lcdterm_screen_tall_font(screen);
	u8 code = cell;
	int slot;

	/* A slot that is not the user's may hold anything, so it shows as blank. */
	if (lcdterm_is_user_glyph(cell)) {
		slot = cell - LCDTERM_USER_GLYPH(0);
		return lcdterm_screen_has_glyph(screen, slot) ?
		       lcdterm_slot_code(tall_font, slot) : LCDTERM_BLANK_CODE;
	}
	if (!lcdterm_is_rom_code(cell))
		return lcdterm_rom_code(screen->rom, cell);
	if (code < LCDTERM_CGRAM_CODES &&
	    !lcdterm_screen_has_glyph(screen, lcdterm_code_slot(tall_font, code)))
		return LCDTERM_BLANK_CODE;

	return code;
}

/* @index holds a cell, as a blank needs no stand-in. */
static u8 stand_in_at(const struct lcdterm_screen *screen, int controller, int index)
{
	struct lcdterm_position at;
	const u32 *cell;
	u8 code;

	lcdterm_geometry_locate(&screen->geometry, screen->modes.two_lines, controller, index, &at);
	cell = &screen->cells[at.row][at.column];
	code = lcdterm_rom_stand_in(screen->rom, *cell);
	if (!at.column || !lcdterm_is_digit(cell[-1]))
		return code;

	/* It must not go on with a number: 10 squared is not 102, 10 ohms 10O, or 1...5 1.5. */
	if (lcdterm_is_digit(code) || code == 'O' ||
	    (code == '.' && at.column + 1 < LCDTERM_DDRAM_SIZE && lcdterm_is_digit(cell[1])))
		return LCDTERM_NO_STAND_IN;

	return code;
}

static void render_user_glyphs(struct lcdterm_ram *ram, const struct lcdterm_screen *screen)
{
	int size = lcdterm_slot_size(lcdterm_screen_tall_font(screen));
	int slot;

	for (slot = 0; slot < LCDTERM_USER_GLYPHS; slot++) {
		if (!lcdterm_screen_has_glyph(screen, slot))
			continue;

		memset(&ram->cgram[slot * size], 0, size);
		memcpy(&ram->cgram[slot * size], screen->glyphs[slot],
		       lcdterm_screen_glyph_rows(screen));
	}
}

static void render_ram(struct lcdterm_ram *ram, const struct lcdterm_screen *screen,
		       int controller)
{
	bool tall_font = lcdterm_screen_tall_font(screen);
	u8 waiting[LCDTERM_DDRAM_SIZE];
	u8 picture[LCDTERM_GLYPH_ROWS];
	struct lcdterm_slots slots;
	int index, slot, i, count = 0, urgent = 0;

	render_user_glyphs(ram, screen);
	lcdterm_slots_init(&slots, ram, tall_font, screen->defined_glyphs);

	for (index = 0; index < LCDTERM_DDRAM_SIZE; index++) {
		u32 cell = cell_at(screen, controller, index);
		int code = fixed_code(screen, cell);

		if (code >= 0) {
			ram->ddram[index] = code;
			continue;
		}

		ram->ddram[index] = stand_in_at(screen, controller, index);
		if (!on_view(screen, controller, index) || !lcdterm_glyph_draw(cell, picture))
			continue;

		lcdterm_slots_keep(&slots, picture);
		/* What has no stand-in waits ahead of what has one. */
		i = ram->ddram[index] == LCDTERM_NO_STAND_IN ? urgent++ : count;
		memmove(&waiting[i + 1], &waiting[i], count++ - i);
		waiting[i] = index;
	}

	for (i = 0; i < count; i++) {
		lcdterm_glyph_draw(cell_at(screen, controller, waiting[i]), picture);
		slot = lcdterm_slots_take(&slots, picture);
		if (slot >= 0)
			ram->ddram[waiting[i]] = lcdterm_slot_code(tall_font, slot);
	}
}

static void render_cursor(struct lcdterm_frame *frame, const struct lcdterm_screen *screen)
{
	struct lcdterm_position cursor = lcdterm_screen_position(screen);
	int controller = screen->geometry.controllers > 1 ? cursor.row / 2 : 0;
	struct lcdterm_position at;
	int index;

	/* Text that ran off the edge leaves the cursor there, unless a shift follows it. */
	if (!screen->modes.shift)
		cursor.column = lcdterm_screen_glass_column(screen);

	frame->cursor = false;
	frame->blink = false;
	frame->cursor_controller = 0;
	frame->cursor_index = 0;
	if (!screen->modes.cursor && !screen->modes.blink)
		return;

	for (index = 0; index < LCDTERM_DDRAM_SIZE; index++) {
		if (!lcdterm_geometry_locate(&screen->geometry, frame->two_lines, controller,
					     index, &at) ||
		    at.row != cursor.row || at.column != cursor.column)
			continue;

		frame->cursor = screen->modes.cursor;
		frame->blink = screen->modes.blink;
		frame->cursor_controller = controller;
		frame->cursor_index = index;
		/* A split row has each cell twice. */
		if (on_view(screen, controller, index))
			return;
	}
}

/**
 * lcdterm_render() - bring a frame up to date with a screen
 * @frame: zeroed, or the last frame rendered, whose glyphs then keep their slots
 * @screen: what to show
 */
void lcdterm_render(struct lcdterm_frame *frame, const struct lcdterm_screen *screen)
{
	int controller;

	frame->two_lines = screen->modes.two_lines;
	frame->tall_font = lcdterm_screen_tall_font(screen);
	frame->display = screen->modes.display;
	frame->shift = screen->modes.shift;

	for (controller = 0; controller < screen->geometry.controllers; controller++)
		render_ram(&frame->ram[controller], screen, controller);

	render_cursor(frame, screen);
}
