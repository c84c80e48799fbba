// SPDX-License-Identifier: GPL-2.0 OR MIT
/* Turns a view into the frame that shows it. */

#include <linux/bitops.h>
#include <linux/string.h>

#include "../chip/frame.h"
#include "../chip/table.h"
#include "../text/unicode.h"
#include "render.h"
#include "slots.h"
#include "view.h"

static bool has_glyph(const struct lcdterm_view *view, int controller, int number)
{
	return lcdterm_display_has_glyph(&view->display, &view->glyphs[controller], number);
}

static bool on_view(const struct lcdterm_view *view, int controller, int index)
{
	return lcdterm_geometry_on_view(&view->display.geometry, view->display.two_lines,
					view->display.shift, controller, index);
}

/* The code for @cell, or a negative value if it would have to be drawn. */
static int fixed_code(const struct lcdterm_view *view, int controller, u32 cell)
{
	int number;

	if (!lcdterm_is_user_glyph(cell) && !lcdterm_is_rom_code(cell))
		return lcdterm_rom_code(view->display.rom, cell);

	/* A slot that is not the user's may hold anything, so it shows as blank. */
	number = lcdterm_view_glyph(view, cell);
	if (number >= 0 && !has_glyph(view, controller, number))
		return LCDTERM_BLANK_CODE;
	if (lcdterm_is_user_glyph(cell) ||
	    (number >= 0 && lcdterm_chip_of(&view->display.config)->wired_cgram))
		return lcdterm_slot_code(lcdterm_display_tall_font(&view->display), number);

	return (u8)cell;
}

static u8 stand_in_at(const struct lcdterm_view *view, int controller, int index)
{
	u8 code = lcdterm_rom_stand_in(view->display.rom, view->cells[controller][index]);

	/* It must not go on with a number: 10 squared is not 102, 10 ohms 10O, or 1...5 1.5. */
	if (!lcdterm_is_digit(code) && code != 'O' &&
	    (code != '.' || !lcdterm_is_digit(lcdterm_view_neighbour(view, controller, index, 1))))
		return code;

	return lcdterm_is_digit(lcdterm_view_neighbour(view, controller, index, -1)) ?
	       LCDTERM_NO_STAND_IN : code;
}

/* With no window, each of the user's glyphs has the slot of its number, on view or not. */
static void pin_user_glyphs(struct lcdterm_ram *ram, const struct lcdterm_view *view,
			    int controller)
{
	int size = lcdterm_slot_size(lcdterm_display_tall_font(&view->display));
	int slot;

	for (slot = 0; slot < LCDTERM_USER_GLYPHS; slot++) {
		if (!has_glyph(view, controller, slot))
			continue;

		memset(&ram->cgram[slot * size], 0, size);
		memcpy(&ram->cgram[slot * size], view->glyphs[controller].rows[slot],
		       lcdterm_display_glyph_rows(&view->display));
	}
}

static bool repeats_a_glyph(const struct lcdterm_view *view, int controller, int number)
{
	const struct lcdterm_user_glyphs *glyphs = &view->glyphs[controller];
	int i, rows = lcdterm_display_glyph_rows(&view->display);

	for (i = 0; i < number; i++)
		if (has_glyph(view, controller, i) &&
		    !memcmp(glyphs->rows[i], glyphs->rows[number], rows))
			return true;

	return false;
}

/* Return: how many slots those that have none yet will take. */
static int keep_user_glyphs(struct lcdterm_slots *slots, const struct lcdterm_view *view,
			    int controller)
{
	const struct lcdterm_user_glyphs *glyphs = &view->glyphs[controller];
	int number, missing = 0;

	for (number = 0; number < LCDTERM_USER_GLYPHS; number++)
		if (has_glyph(view, controller, number) &&
		    !repeats_a_glyph(view, controller, number))
			missing += lcdterm_slots_keep(slots, glyphs->rows[number]) < 0;

	return missing;
}

/* Its cells still have the last frame's codes, and a slot has been left free for it. */
static void place_user_glyph(struct lcdterm_ram *ram, struct lcdterm_slots *slots,
			     const struct lcdterm_view *view, int controller, int number)
{
	const u32 *cells = view->cells[controller];
	int index, slot;
	u8 former = 0;

	for (index = 0; index < LCDTERM_DDRAM_SIZE; index++)
		if (lcdterm_view_glyph(view, cells[index]) == number)
			former |= lcdterm_code_slots(slots->tall_font, ram->ddram[index]);

	/* If it must take a slot that is on the glass, its own cells' will not blink. */
	slot = lcdterm_slots_take(slots, view->glyphs[controller].rows[number],
				  lcdterm_slots_free(slots) & ~slots->shown ? BIT(number) : former);

	for (index = 0; index < LCDTERM_DDRAM_SIZE; index++)
		if (lcdterm_view_glyph(view, cells[index]) == number)
			ram->ddram[index] = lcdterm_slot_code(slots->tall_font, slot);
}

/* Users' glyphs come first, then the drawn ones that are on the glass already, then the rest. */
static void fill_ram(struct lcdterm_ram *ram, const struct lcdterm_view *view, int controller,
		     bool pinned)
{
	bool tall_font = lcdterm_display_tall_font(&view->display);
	int index, slot, i, count = 0, urgent = 0, owed = 0;
	u8 picture[LCDTERM_TALL_GLYPH_ROWS] = {};
	const u32 *cells = view->cells[controller];
	u8 waiting[LCDTERM_DDRAM_SIZE];
	struct lcdterm_slots slots;

	lcdterm_slots_init(&slots, ram, tall_font,
			   (pinned ? view->glyphs[controller].defined : 0) |
			   0xff << lcdterm_display_slot_count(&view->display));
	if (pinned)
		pin_user_glyphs(ram, view, controller);
	else
		owed = keep_user_glyphs(&slots, view, controller);

	for (index = 0; index < LCDTERM_DDRAM_SIZE; index++) {
		int code = fixed_code(view, controller, cells[index]);

		if (code >= 0) {
			if (pinned || code >= LCDTERM_CGRAM_CODES)
				ram->ddram[index] = code;
			continue;
		}

		ram->ddram[index] = stand_in_at(view, controller, index);
		if (!on_view(view, controller, index) || !lcdterm_glyph_draw(cells[index], picture))
			continue;

		if (hweight8(lcdterm_slots_free(&slots)) > owed)
			lcdterm_slots_keep(&slots, picture);
		/* What has no stand-in waits ahead of what has one. */
		i = ram->ddram[index] == LCDTERM_NO_STAND_IN ? urgent++ : count;
		memmove(&waiting[i + 1], &waiting[i], count++ - i);
		waiting[i] = index;
	}

	for (i = 0; i < LCDTERM_USER_GLYPHS && !pinned; i++)
		if (has_glyph(view, controller, i))
			place_user_glyph(ram, &slots, view, controller, i);

	for (i = 0; i < count; i++) {
		lcdterm_glyph_draw(cells[waiting[i]], picture);
		slot = lcdterm_slots_take(&slots, picture, 0);
		if (slot >= 0)
			ram->ddram[waiting[i]] = lcdterm_slot_code(tall_font, slot);
	}
}

/*
 * When the windows have gone, the user's glyphs go back to their own slots, but
 * not in a frame where a glyph on the glass would have to blink to get out of the way.
 */
static void render_ram(struct lcdterm_ram *ram, const struct lcdterm_view *view, int controller)
{
	struct lcdterm_ram last = *ram;

	fill_ram(ram, view, controller, !view->has_windows);
	if (!view->had_windows || view->has_windows ||
	    !lcdterm_slots_would_blink(&last, ram, lcdterm_display_tall_font(&view->display)))
		return;

	*ram = last;
	fill_ram(ram, view, controller, false);
}

/**
 * lcdterm_render() - bring a frame up to date with a view
 * @frame: zeroed, or the last frame rendered, whose glyphs then keep their slots
 * @view: what to show
 */
void lcdterm_render(struct lcdterm_frame *frame, const struct lcdterm_view *view)
{
	int controller;

	lcdterm_fit_frame(frame, &view->display.config, &view->display.geometry, view->display.rom);
	frame->two_lines = view->display.two_lines;
	frame->tall_font = lcdterm_display_tall_font(&view->display);
	frame->display = view->display.on;
	frame->shift = view->display.shift;
	frame->contrast = view->display.contrast;
	frame->cursor = view->underline;
	frame->blink = view->blink;
	frame->cursor_controller = view->cursor_controller;
	frame->cursor_index = view->cursor_index;

	for (controller = 0; controller < view->display.geometry.controllers; controller++)
		render_ram(&frame->ram[controller], view, controller);
}
