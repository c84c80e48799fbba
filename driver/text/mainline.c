// SPDX-License-Identifier: GPL-2.0 OR MIT
/* The language of mainline's /dev/lcd: its ESC [ L commands, and mode "charlcd". */

#include <linux/minmax.h>

#include "../chip/table.h"
#include "mainline.h"
#include "parser.h"
#include "screen.h"

/* In mode charlcd, text that is placed past the end of a row is lost. */
static void go_to_column(struct lcdterm_screen *screen, int column)
{
	int reach = lcdterm_screen_reach(screen, screen->cursor.row);

	screen->cursor.column = clamp(column, 0, screen->charlcd ? reach : reach - 1);
}

static void go_to(struct lcdterm_screen *screen, int x, int y)
{
	int rows = screen->geometry.rows;

	if (y >= 0)
		lcdterm_screen_move(screen, screen->charlcd ? y % rows : min(y, rows - 1),
				    screen->cursor.column);

	go_to_column(screen, x >= 0 ? x : screen->cursor.column);
}

static void define_glyph(struct lcdterm_screen *screen, const struct lcdterm_sequence *sequence)
{
	int slot = sequence->params[0], first_row = 0;

	/* Mainline counts CGRAM in eights whatever the font, so a tall glyph takes two. */
	if (screen->charlcd && lcdterm_display_tall_font(screen->display)) {
		first_row = slot % 2 * LCDTERM_GLYPH_ROWS;
		slot /= 2;
	}

	lcdterm_screen_define_glyph(screen, slot, first_row, sequence->rows, sequence->count);
}

/* A shift to the right stays one, though the line's length changes. */
static void set_lines(struct lcdterm_display *display, bool two_lines)
{
	int size = lcdterm_display_line_size(display);

	display->two_lines = two_lines;
	lcdterm_display_shift(display, display->shift > size / 2 ? -size : 0);
}

static void reinitialise(struct lcdterm_screen *screen)
{
	lcdterm_screen_reset(screen);
	screen->display->requests |= LCDTERM_REQUEST_REPAIR;

	if (screen->charlcd) {
		screen->modes.cursor = true;
		screen->modes.blink = true;
		screen->display->backlight = false;
	}
}

void lcdterm_mainline_command(struct lcdterm_screen *screen,
			      const struct lcdterm_sequence *sequence)
{
	struct lcdterm_display *display = screen->display;
	struct lcdterm_cursor *cursor = &screen->cursor;
	struct lcdterm_modes *modes = &screen->modes;
	bool has_modes = lcdterm_chip_of(&display->config)->has_modes;
	u8 command = sequence->final;

	switch (command) {
	case 'D':
	case 'd':
		display->on = command == 'D';
		break;
	case 'C':
	case 'c':
		modes->cursor = command == 'C';
		break;
	case 'B':
	case 'b':
		modes->blink = command == 'B';
		break;
	case '+':
	case '-':
		lcdterm_display_switch_light(display, command == '+');
		break;
	case '*':
		display->requests |= LCDTERM_REQUEST_FLASH;
		break;
	case 'F':
	case 'f':
		display->tall_font = has_modes && command == 'F';
		break;
	case 'N':
	case 'n':
		if (has_modes)
			set_lines(display, command == 'N');
		break;
	case 'l':
	case 'r':
		go_to_column(screen, cursor->column + (command == 'r' ? 1 : -1));
		break;
	case 'L':
	case 'R':
		if (!screen->is_window)
			lcdterm_display_shift(display, command == 'L' ? 1 : -1);
		break;
	case 'k':
		if (!cursor->held)
			lcdterm_screen_erase_rest(screen, cursor->row, cursor->column);
		break;
	case 'I':
		reinitialise(screen);
		break;
	case 'x':
		go_to(screen, sequence->params[0], sequence->params[1]);
		break;
	case 'G':
		define_glyph(screen, sequence);
		break;
	}
}

void lcdterm_charlcd_char(struct lcdterm_screen *screen, u32 ch)
{
	struct lcdterm_cursor *cursor = &screen->cursor;

	switch (ch) {
	case '\b':
		go_to_column(screen, cursor->column - 1);
		lcdterm_screen_erase(screen, cursor->row, cursor->column, cursor->column + 1);
		break;
	case '\t':
		lcdterm_screen_put(screen, LCDTERM_BLANK);
		break;
	case '\n':
		lcdterm_screen_erase_rest(screen, cursor->row, cursor->column);
		go_to(screen, 0, cursor->row + 1);
		break;
	case '\f':
		lcdterm_screen_clear(screen);
		lcdterm_screen_move(screen, 0, 0);
		break;
	case '\r':
		go_to_column(screen, 0);
		break;
	default:
		lcdterm_screen_put(screen, lcdterm_is_rom_code(ch) ? ch : LCDTERM_ROM_CODE(ch));
	}
}

void lcdterm_charlcd_csi(struct lcdterm_screen *screen, const struct lcdterm_sequence *sequence)
{
	if (sequence->marker || sequence->intermediate)
		return;

	if (sequence->final == 'J' && sequence->params[0] == 2)
		lcdterm_charlcd_char(screen, '\f');
	else if (sequence->final == 'H' && !sequence->count)
		lcdterm_screen_move(screen, 0, 0);
}
