// SPDX-License-Identifier: GPL-2.0
/* Turns a view into the frame that shows it. */

#include <linux/bits.h>
#include <linux/string.h>

#include "../chip/frame.h"
#include "../text/unicode.h"
#include "render.h"
#include "slots.h"
#include "view.h"

static bool has_glyph(const struct lcdterm_view *view, int slot)
{
	return lcdterm_display_has_glyph(&view->display, &view->glyphs, slot);
}

static bool locate(const struct lcdterm_view *view, int controller, int index,
		   struct lcdterm_position *at)
{
	return lcdterm_geometry_locate(&view->display.geometry, view->display.two_lines, controller,
				       index, at);
}

static bool on_view(const struct lcdterm_view *view, int controller, int index)
{
	return lcdterm_geometry_on_view(&view->display.geometry, view->display.two_lines,
					view->display.shift, controller, index);
}

static u32 cell_at(const struct lcdterm_view *view, int controller, int index)
{
	struct lcdterm_position at;

	if (!locate(view, controller, index, &at))
		return LCDTERM_BLANK;

	return view->cells[at.row][at.column];
}

/* The code for @cell, or a negative value if it would have to be drawn. */
static int fixed_code(const struct lcdterm_view *view, u32 cell)
{
	bool tall_font = lcdterm_display_tall_font(&view->display);
	u8 code = cell;
	int slot;

	/* A slot that is not the user's may hold anything, so it shows as blank. */
	if (lcdterm_is_user_glyph(cell)) {
		slot = cell - LCDTERM_USER_GLYPH(0);
		return has_glyph(view, slot) ?
		       lcdterm_slot_code(tall_font, slot) : LCDTERM_BLANK_CODE;
	}
	if (!lcdterm_is_rom_code(cell))
		return lcdterm_rom_code(view->display.rom, cell);
	if (code < LCDTERM_CGRAM_CODES &&
	    !has_glyph(view, lcdterm_code_slot(tall_font, code)))
		return LCDTERM_BLANK_CODE;

	return code;
}

/* @index holds a cell, as a blank needs no stand-in. */
static u8 stand_in_at(const struct lcdterm_view *view, int controller, int index)
{
	struct lcdterm_position at;
	const u32 *cell;
	u8 code;

	locate(view, controller, index, &at);
	cell = &view->cells[at.row][at.column];
	code = lcdterm_rom_stand_in(view->display.rom, *cell);
	if (!at.column || !lcdterm_is_digit(cell[-1]))
		return code;

	/* It must not go on with a number: 10 squared is not 102, 10 ohms 10O, or 1...5 1.5. */
	if (lcdterm_is_digit(code) || code == 'O' ||
	    (code == '.' && at.column + 1 < LCDTERM_DDRAM_SIZE && lcdterm_is_digit(cell[1])))
		return LCDTERM_NO_STAND_IN;

	return code;
}

static void render_user_glyphs(struct lcdterm_ram *ram, const struct lcdterm_view *view)
{
	int size = lcdterm_slot_size(lcdterm_display_tall_font(&view->display));
	int slot;

	for (slot = 0; slot < LCDTERM_USER_GLYPHS; slot++) {
		if (!has_glyph(view, slot))
			continue;

		memset(&ram->cgram[slot * size], 0, size);
		memcpy(&ram->cgram[slot * size], view->glyphs.rows[slot],
		       lcdterm_display_glyph_rows(&view->display));
	}
}

static void render_ram(struct lcdterm_ram *ram, const struct lcdterm_view *view,
		       int controller)
{
	bool tall_font = lcdterm_display_tall_font(&view->display);
	u8 waiting[LCDTERM_DDRAM_SIZE];
	u8 picture[LCDTERM_GLYPH_ROWS];
	struct lcdterm_slots slots;
	int index, slot, i, count = 0, urgent = 0;

	render_user_glyphs(ram, view);
	lcdterm_slots_init(&slots, ram, tall_font, view->glyphs.defined);

	for (index = 0; index < LCDTERM_DDRAM_SIZE; index++) {
		u32 cell = cell_at(view, controller, index);
		int code = fixed_code(view, cell);

		if (code >= 0) {
			ram->ddram[index] = code;
			continue;
		}

		ram->ddram[index] = stand_in_at(view, controller, index);
		if (!on_view(view, controller, index) || !lcdterm_glyph_draw(cell, picture))
			continue;

		lcdterm_slots_keep(&slots, picture);
		/* What has no stand-in waits ahead of what has one. */
		i = ram->ddram[index] == LCDTERM_NO_STAND_IN ? urgent++ : count;
		memmove(&waiting[i + 1], &waiting[i], count++ - i);
		waiting[i] = index;
	}

	for (i = 0; i < count; i++) {
		lcdterm_glyph_draw(cell_at(view, controller, waiting[i]), picture);
		slot = lcdterm_slots_take(&slots, picture);
		if (slot >= 0)
			ram->ddram[waiting[i]] = lcdterm_slot_code(tall_font, slot);
	}
}

static void render_cursor(struct lcdterm_frame *frame, const struct lcdterm_view *view)
{
	struct lcdterm_position cursor = view->cursor;
	int controller = view->display.geometry.controllers > 1 ? cursor.row / 2 : 0;
	struct lcdterm_position at;
	int index;

	frame->cursor = false;
	frame->blink = false;
	frame->cursor_controller = 0;
	frame->cursor_index = 0;
	if (!view->underline && !view->blink)
		return;

	for (index = 0; index < LCDTERM_DDRAM_SIZE; index++) {
		if (!locate(view, controller, index, &at) ||
		    at.row != cursor.row || at.column != cursor.column)
			continue;

		frame->cursor = view->underline;
		frame->blink = view->blink;
		frame->cursor_controller = controller;
		frame->cursor_index = index;
		/* A split row has each cell twice. */
		if (on_view(view, controller, index))
			return;
	}
}

/**
 * lcdterm_render() - bring a frame up to date with a view
 * @frame: zeroed, or the last frame rendered, whose glyphs then keep their slots
 * @view: what to show
 */
void lcdterm_render(struct lcdterm_frame *frame, const struct lcdterm_view *view)
{
	int controller;

	frame->two_lines = view->display.two_lines;
	frame->tall_font = lcdterm_display_tall_font(&view->display);
	frame->display = view->display.on;
	frame->shift = view->display.shift;

	for (controller = 0; controller < view->display.geometry.controllers; controller++)
		render_ram(&frame->ram[controller], view, controller);

	render_cursor(frame, view);
}
