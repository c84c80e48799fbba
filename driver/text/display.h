/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* The settings that a panel has only once, however many screens it shows. */
#ifndef LCDTERM_DISPLAY_H
#define LCDTERM_DISPLAY_H

#include <linux/bits.h>
#include <linux/types.h>

#include "../chip/config.h"
#include "../chip/frame.h"
#include "../chip/geometry.h"
#include "cell.h"
#include "charset.h"
#include "glyph.h"

/* What the text has asked of the hardware, beyond a picture. */
#define LCDTERM_REQUEST_FLASH		BIT(0)
#define LCDTERM_REQUEST_REPAIR		BIT(1)
#define LCDTERM_REQUEST_LIGHT		BIT(2)

/**
 * struct lcdterm_display - the glass, its controllers' modes and its light
 * @geometry: its shape
 * @config: its controller
 * @rom: its character ROM
 * @requests: LCDTERM_REQUEST_*, for the owner of the display to act on and clear
 * @on: the glass shows its text
 * @backlight: the light is on
 * @two_lines: the controllers' line mode
 * @tall_font: 5x11 is asked for; see lcdterm_display_tall_font()
 * @contrast: 0 to 100, where the controller has such a command
 * @shift: columns that the display is shifted left
 */
struct lcdterm_display {
	struct lcdterm_geometry geometry;
	struct lcdterm_config config;
	enum lcdterm_rom rom;
	unsigned int requests;
	bool on;
	bool backlight;
	bool two_lines;
	bool tall_font;
	u8 contrast;
	int shift;
};

/* Set @geometry, @config, @rom and @contrast first, which a reset keeps. */
static inline void lcdterm_display_reset(struct lcdterm_display *display)
{
	display->on = true;
	display->backlight = true;
	display->two_lines = lcdterm_geometry_two_lines(&display->geometry);
	display->tall_font = false;
	display->shift = 0;
}

/* Switching it on starts its timeout afresh, even if it was on. */
static inline void lcdterm_display_switch_light(struct lcdterm_display *display, bool on)
{
	display->backlight = on;
	if (on)
		display->requests |= LCDTERM_REQUEST_LIGHT;
}

static inline int lcdterm_display_line_size(const struct lcdterm_display *display)
{
	return lcdterm_geometry_line_size(&display->geometry, display->two_lines);
}

/* Shift it left, or right for -1, around the controller's line. */
static inline void lcdterm_display_shift(struct lcdterm_display *display, int columns)
{
	int size = lcdterm_display_line_size(display);

	display->shift = (display->shift + size + columns) % size;
}

/* The controller ignores the tall font in two-line mode. */
static inline bool lcdterm_display_tall_font(const struct lcdterm_display *display)
{
	return display->tall_font && !display->two_lines;
}

static inline int lcdterm_display_glyph_rows(const struct lcdterm_display *display)
{
	return lcdterm_display_tall_font(display) ? LCDTERM_TALL_GLYPH_ROWS : LCDTERM_GLYPH_ROWS;
}

static inline int lcdterm_display_slot_count(const struct lcdterm_display *display)
{
	return lcdterm_slot_count(lcdterm_display_tall_font(display)) -
	       display->config.missing_slots;
}

/* Whether @slot is defined, and the controller has room for it. */
static inline bool lcdterm_display_has_glyph(const struct lcdterm_display *display,
					     const struct lcdterm_user_glyphs *glyphs, u32 slot)
{
	return slot < lcdterm_display_slot_count(display) && (glyphs->defined & BIT(slot));
}

#endif
