/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* A screen: one terminal's text and state, whatever the controllers can make of it. */
#ifndef LCDTERM_SCREEN_H
#define LCDTERM_SCREEN_H

#include <linux/types.h>

#include "../chip/geometry.h"
#include "cell.h"
#include "display.h"
#include "redraw.h"

/**
 * struct lcdterm_cursor - all that ESC 7 saves
 * @row: always on the screen
 * @column: leaves the glass when text has filled the row: by one, to either
 *	side, while a wrap is deferred; up to the row's span with wrap off
 * @held: a line feed waits to scroll, and the cursor is really below @row
 * @origin: rows count from the top of the scrolling region, and stay inside it
 * @line_drawing: whether each of G0 and G1 is the line-drawing set
 * @shifted_out: G1 is in use
 */
struct lcdterm_cursor {
	int row;
	int column;
	bool held;
	bool origin;
	bool line_drawing[2];
	bool shifted_out;
};

/**
 * struct lcdterm_modes - a screen's own settings, which ESC c resets
 * @cursor: the underline shows
 * @blink: the blinking block shows
 * @decrement: printing moves the cursor left
 * @entry_shift: printing shifts the display, so that the cursor seems to stay
 * @wrap: text continues on the next row
 * @insert: printing pushes the rest of the row along
 * @newline: LF implies CR
 * @raw: bytes are ROM codes, not UTF-8
 * @top: first row of the scrolling region
 * @bottom: its last row
 * @tab_stops: a bit for each column
 */
struct lcdterm_modes {
	bool cursor;
	bool blink;
	bool decrement;
	bool entry_shift;
	bool wrap;
	bool insert;
	bool newline;
	bool raw;
	int top;
	int bottom;
	u64 tab_stops;
};

/**
 * struct lcdterm_screen - one terminal
 * @display: the panel that it is on, whose settings its sequences change too
 * @geometry: its shape
 * @is_window: it lies over the panel's own, and neither resets nor shifts @display
 * @charlcd: bytes mean what they do to mainline's /dev/lcd
 * @greeting: the text is the driver's own, to be wiped by the user's first
 * @erased_rows: a bit for each that was erased whole, which a marquee clears as it starts
 * @modes: the settings
 * @cursor: where text goes
 * @saved: the cursor as ESC 7 left it
 * @can_compose: nothing has come between the last character and an accent
 * @joining: a zero-width joiner came last, so an emoji may join that character
 * @last: where that character is
 * @glyphs: the user's
 * @redraw: the last clear
 * @cells: the text, with the columns beyond the glass
 */
struct lcdterm_screen {
	struct lcdterm_display *display;
	struct lcdterm_geometry geometry;
	bool is_window;
	bool charlcd;
	bool greeting;
	u8 erased_rows;
	struct lcdterm_modes modes;
	struct lcdterm_cursor cursor;
	struct lcdterm_cursor saved;
	bool can_compose;
	bool joining;
	struct lcdterm_position last;
	struct lcdterm_user_glyphs glyphs;
	struct lcdterm_redraw redraw;
	u32 cells[LCDTERM_MAX_ROWS][LCDTERM_DDRAM_SIZE];
};

static inline bool lcdterm_screen_has_glyph(const struct lcdterm_screen *screen, u32 slot)
{
	return lcdterm_display_has_glyph(screen->display, &screen->glyphs, slot);
}

void lcdterm_screen_init(struct lcdterm_screen *screen, struct lcdterm_display *display,
			 const struct lcdterm_geometry *geometry);
void lcdterm_screen_init_window(struct lcdterm_screen *screen, struct lcdterm_display *display,
				const struct lcdterm_geometry *geometry);
void lcdterm_screen_resize(struct lcdterm_screen *screen, int rows, int columns);
void lcdterm_screen_reset(struct lcdterm_screen *screen);
void lcdterm_screen_clear(struct lcdterm_screen *screen);
void lcdterm_screen_end_greeting(struct lcdterm_screen *screen);
void lcdterm_screen_set_charlcd(struct lcdterm_screen *screen, bool charlcd);
void lcdterm_screen_define_glyph(struct lcdterm_screen *screen, int slot, int first_row,
				 const u8 *rows, int count);

int lcdterm_screen_reach(const struct lcdterm_screen *screen, int row);
int lcdterm_screen_glass_column(const struct lcdterm_screen *screen);
struct lcdterm_position lcdterm_screen_position(const struct lcdterm_screen *screen);
void lcdterm_screen_move(struct lcdterm_screen *screen, int row, int column);

void lcdterm_screen_erase(struct lcdterm_screen *screen, int row, int from, int to);
void lcdterm_screen_erase_rest(struct lcdterm_screen *screen, int row, int from);
void lcdterm_screen_erase_rows(struct lcdterm_screen *screen, int from, int to);
void lcdterm_screen_slide(struct lcdterm_screen *screen, int columns);
void lcdterm_screen_scroll(struct lcdterm_screen *screen, int top, int rows);
void lcdterm_screen_index(struct lcdterm_screen *screen);
void lcdterm_screen_line_feed(struct lcdterm_screen *screen);
void lcdterm_screen_put(struct lcdterm_screen *screen, u32 cell);

#endif
