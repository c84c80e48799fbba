// SPDX-License-Identifier: GPL-2.0
/*
 * Showing on a panel what the model's glass would. Only cells that the program wrote are drawn,
 * so that text from before stays, as on a bare board. The driver finds what really changed.
 */
#include <errno.h>

#include "../cli.h"
#include "../panel.h"
#include "painter.h"

#include "../../../driver/text/utf8.h"

#define DOTS	0x1f

void painter_start(struct painter *painter, struct lcdterm *lcd, const struct model *model)
{
	*painter = (struct painter){ .lcd = lcd, .light = LIGHT_UNTOUCHED };
	for (int i = 0; i < LCDTERM_MAX_CONTROLLERS; i++)
		painter->layouts[i] = model->controllers[i].layout;
}

/* A light that lacks colours or levels does what it can. */
static int paint_light(struct painter *painter, const struct model *model)
{
	int colour = model->light, ret = -ENOTSUP;
	int level = max(colour >> 8 & 0xff, colour & 0xff);
	bool is_switch = model->board->chip == CHIP_PCF8574 || model->board->chip == CHIP_MCP23008;

	if (colour == painter->light)
		return 0;
	painter->light = colour;
	if (colour && !is_switch)
		ret = lcdterm_light(painter->lcd, true, LCDTERM_KEEP, colour);
	if (colour && !is_switch && ret == -ENOTSUP)
		ret = lcdterm_light(painter->lcd, true, max(level, colour >> 16) * 100.0 / 0xff,
				    LCDTERM_KEEP);
	if (ret == -ENOTSUP || ret == -EACCES)
		ret = lcdterm_light(painter->lcd, colour, LCDTERM_KEEP, LCDTERM_KEEP);
	return ret;
}

/* A panel has one set of glyphs, so of two controllers the last to define a slot has it. */
static int paint_glyphs(struct painter *painter, struct controller *controller)
{
	int ret = 0;

	for (int slot = 0; slot < CGRAM_SLOTS; slot++) {
		u8 rows[CGRAM_ROWS];

		if (!controller->is_defined[slot])
			continue;
		controller->is_defined[slot] = false;
		for (int row = 0; row < CGRAM_ROWS; row++)
			rows[row] = controller->cgram[slot][row] & DOTS;
		if (painter->has_glyph[slot] && !memcmp(painter->glyphs[slot], rows, sizeof(rows)))
			continue;
		painter->has_glyph[slot] = true;
		memcpy(painter->glyphs[slot], rows, sizeof(rows));
		ret = lcdterm_set_glyph(painter->lcd, slot, rows, CGRAM_ROWS) ?: ret;
	}
	return ret;
}

static int paint_code(struct lcdterm *lcd, struct lcdterm_position at, u8 code)
{
	char text[LCDTERM_UTF8_MAX + 1] = "";

	if (code < 2 * CGRAM_SLOTS)
		code %= CGRAM_SLOTS;
	lcdterm_utf8_encode(code == ' ' ? code : ROM_BASE + code, text);
	return lcdterm_text(lcd, at.row, at.column, 1, LCDTERM_UNPADDED, text);
}

/* The address that controller @number shows in the @place of its lines, and where; or -1. */
static int locate(struct lcdterm *lcd, const struct model *model, int number, int place,
		  struct lcdterm_position *at)
{
	const struct controller *controller = &model->controllers[number];
	bool two_lines = controller->layout.two_lines;

	if (!controller->layout.is_on ||
	    !lcdterm_geometry_on_view(&model->geometry, two_lines, 0, number, place) ||
	    !lcdterm_geometry_locate(&model->geometry, two_lines, number, place, at) ||
	    at->row >= lcdterm_rows(lcd) || at->column >= lcdterm_columns(lcd))
		return -1;
	return controller_shifted(controller, place);
}

static int paint_cells(struct lcdterm *lcd, struct model *model, int number, bool is_anew)
{
	struct controller *controller = &model->controllers[number];
	struct lcdterm_position at;
	int ret = 0;

	for (int place = 0; place < LCDTERM_DDRAM_SIZE; place++) {
		int cell = locate(lcd, model, number, place, &at);

		if (cell < 0)
			continue;
		if (is_anew ? controller->ddram[cell] != ' ' : controller->is_written[cell])
			ret = paint_code(lcd, at, controller->ddram[cell]) ?: ret;
	}
	memset(controller->is_written, false, sizeof(controller->is_written));
	return ret;
}

/* After a clear, the driver keeps the old text on view until the new has come. */
static int paint_text(struct painter *painter, struct model *model)
{
	bool is_anew = false;
	int ret;

	for (u32 i = 0; i < model->geometry.controllers; i++) {
		struct controller *controller = &model->controllers[i];

		is_anew |= controller->was_cleared ||
			   memcmp(&painter->layouts[i], &controller->layout, sizeof(struct layout));
		painter->layouts[i] = controller->layout;
		controller->was_cleared = false;
	}
	ret = is_anew ? lcdterm_clear(painter->lcd) : 0;
	for (u32 i = 0; i < model->geometry.controllers; i++)
		ret = paint_cells(painter->lcd, model, i, is_anew) ?: ret;
	return ret;
}

/* Returns its style, which is 0 if it does not show. */
static int find_cursor(struct lcdterm *lcd, const struct model *model, struct lcdterm_position *at)
{
	for (u32 i = 0; i < model->geometry.controllers; i++) {
		const struct controller *controller = &model->controllers[i];
		int cell = controller->in_cgram ? -1 : controller->address;
		int style = (controller->cursor ? LCDTERM_UNDERLINE : 0) |
			    (controller->blink ? LCDTERM_BLINK : 0);

		for (int place = 0; style && cell >= 0 && place < LCDTERM_DDRAM_SIZE; place++)
			if (locate(lcd, model, i, place, at) == cell)
				return style;
	}
	*at = (struct lcdterm_position){};
	return 0;
}

static int paint_cursor(struct painter *painter, const struct model *model)
{
	struct lcdterm_position at;
	int style = find_cursor(painter->lcd, model, &at);

	if (!style && !painter->cursor_style)
		return 0;
	painter->cursor_style = style;
	return lcdterm_cursor(painter->lcd, at.row, at.column, style);
}

/* One part's failure does not hold up the others. */
int painter_paint(struct painter *painter, struct model *model)
{
	int ret = paint_light(painter, model);

	for (u32 i = 0; i < model->geometry.controllers; i++)
		ret = paint_glyphs(painter, &model->controllers[i]) ?: ret;
	ret = paint_text(painter, model) ?: ret;
	ret = paint_cursor(painter, model) ?: ret;
	return lcdterm_flush(painter->lcd) ?: ret;
}
