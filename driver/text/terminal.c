// SPDX-License-Identifier: GPL-2.0 OR MIT
/* Mode "terminal": what characters and sequences do to the screen of a VT102. */

#include <linux/bits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "parser.h"
#include "redraw.h"
#include "screen.h"
#include "terminal.h"
#include "unicode.h"

#define FIRST_LINE_DRAWING	'`'
/* The largest screenful, so that a few bytes cannot hold the lock for long. */
#define MAX_REPEAT		(LCDTERM_MAX_ROWS * LCDTERM_MAX_COLUMNS)

/* The VT100's special graphics, from '`' to '~'. */
static const u16 line_drawing[] = {
	0x25c6, 0x2592, 0x2409, 0x240c, 0x240d, 0x240a, 0x00b0, 0x00b1,
	0x2424, 0x240b, 0x2518, 0x2510, 0x250c, 0x2514, 0x253c, 0x23ba,
	0x23bb, 0x2500, 0x23bc, 0x23bd, 0x251c, 0x2524, 0x2534, 0x252c,
	0x2502, 0x2264, 0x2265, 0x03c0, 0x2260, 0x00a3, 0x00b7,
};

/* Along the row, which may be the imaginary one below the panel. */
static void go_to_column(struct lcdterm_screen *screen, int column)
{
	screen->cursor.column = clamp_t(int, column, 0, screen->geometry.columns - 1);
}

static void go_to(struct lcdterm_screen *screen, int row, int column)
{
	if (screen->cursor.origin)
		row = clamp(row, screen->modes.top, screen->modes.bottom);

	lcdterm_screen_move(screen, clamp_t(int, row, 0, screen->geometry.rows - 1), 0);
	go_to_column(screen, column);
}

static int origin_row(const struct lcdterm_screen *screen)
{
	return screen->cursor.origin ? screen->modes.top : 0;
}

static void go_home(struct lcdterm_screen *screen)
{
	go_to(screen, origin_row(screen), 0);
}

static void go_down(struct lcdterm_screen *screen, int rows, int column)
{
	if (screen->cursor.held && rows > 0)
		go_to_column(screen, column);
	else
		go_to(screen, screen->cursor.row + screen->cursor.held + rows, column);
}

/* A tab never brings the cursor back from beyond the edge. */
static void tab(struct lcdterm_screen *screen)
{
	int *column = &screen->cursor.column;

	while (*column < (int)screen->geometry.columns - 1)
		if (screen->modes.tab_stops & BIT_ULL(++*column))
			break;
}

static void tab_back(struct lcdterm_screen *screen, int column, int stops)
{
	while (column && stops)
		if (screen->modes.tab_stops & BIT_ULL(--column))
			stops--;

	go_to_column(screen, column);
}

/* Print the last character again, if nothing has come since. */
static void repeat(struct lcdterm_screen *screen, int count)
{
	u32 cell = screen->cells[screen->last.row][screen->last.column];

	while (count-- && screen->can_compose)
		lcdterm_screen_put(screen, cell);
}

static void reverse_index(struct lcdterm_screen *screen, int column)
{
	bool scrolls = screen->cursor.row == screen->modes.top && !screen->cursor.held;

	if (scrolls)
		lcdterm_screen_scroll(screen, screen->modes.top, -1);
	go_down(screen, scrolls ? 0 : -1, column);
}

static void restore_cursor(struct lcdterm_screen *screen)
{
	struct lcdterm_cursor *cursor = &screen->cursor;

	*cursor = screen->saved;
	/* The scrolling region may have changed since. */
	if (cursor->row != screen->modes.bottom)
		cursor->held = false;
	if (cursor->origin)
		cursor->row = clamp(cursor->row, screen->modes.top, screen->modes.bottom);
}

static void print_unicode(struct lcdterm_screen *screen, u32 ch)
{
	u32 *last = &screen->cells[screen->last.row][screen->last.column];
	u32 cells[LCDTERM_MAX_SPELLING];
	int i, count;

	count = lcdterm_typeset(screen->display->rom, ch, screen->can_compose ? last : NULL,
				&screen->joining, cells);
	for (i = 0; i < count; i++)
		lcdterm_screen_put(screen, cells[i]);
}

static void print(struct lcdterm_screen *screen, u32 ch)
{
	const struct lcdterm_cursor *cursor = &screen->cursor;

	if (cursor->line_drawing[cursor->shifted_out] && ch >= FIRST_LINE_DRAWING && ch <= '~') {
		lcdterm_screen_put(screen, line_drawing[ch - FIRST_LINE_DRAWING]);
		return;
	}
	if (screen->modes.raw && ch <= 0xff) {
		lcdterm_screen_put(screen, LCDTERM_ROM_CODE(ch));
		return;
	}
	if (lcdterm_is_control(ch))
		return;

	/* Nearly all text is ASCII, which is never composed, joined or spelled out. */
	if (ch < LCDTERM_DEL) {
		screen->joining = false;
		lcdterm_screen_put(screen, ch);
	} else {
		print_unicode(screen, ch);
	}
}

void lcdterm_terminal_char(struct lcdterm_screen *screen, u32 ch)
{
	switch (ch) {
	case 0 ... LCDTERM_USER_GLYPHS - 1:
		if (lcdterm_screen_has_glyph(screen, ch))
			lcdterm_screen_put(screen, LCDTERM_USER_GLYPH(ch));
		break;
	case '\b':
		screen->cursor.column = max(lcdterm_screen_position(screen).column - 1, 0);
		break;
	case '\t':
		tab(screen);
		break;
	case '\n':
	case '\v':
		lcdterm_screen_line_feed(screen);
		go_to_column(screen, screen->modes.newline ? 0 : screen->cursor.column);
		break;
	case '\f':
		lcdterm_screen_clear(screen);
		break;
	case '\r':
		go_to_column(screen, 0);
		break;
	case LCDTERM_SO:
	case LCDTERM_SI:
		screen->cursor.shifted_out = ch == LCDTERM_SO;
		break;
	case LCDTERM_CAN:
	case LCDTERM_SUB:
		break;
	default:
		print(screen, ch);
		return;
	}

	screen->can_compose = false;
}

static void fill_for_alignment(struct lcdterm_screen *screen)
{
	int row;

	for (row = 0; row < screen->geometry.rows; row++)
		memset32(screen->cells[row], 'E', screen->geometry.columns);
}

/* Go down a row in the same column, and scroll at once if need be. */
void lcdterm_terminal_index(struct lcdterm_screen *screen)
{
	lcdterm_screen_index(screen);
	go_to_column(screen, screen->cursor.column);
	screen->can_compose = false;
}

static void plain_escape(struct lcdterm_screen *screen, u8 final)
{
	int column = lcdterm_screen_glass_column(screen);

	switch (final) {
	case '7':
		screen->saved = screen->cursor;
		break;
	case '8':
		restore_cursor(screen);
		break;
	case 'c':
		lcdterm_screen_reset(screen);
		break;
	case 'D':
		lcdterm_terminal_index(screen);
		break;
	case 'E':
		lcdterm_terminal_index(screen);
		go_to_column(screen, 0);
		break;
	case 'H':
		screen->modes.tab_stops |= BIT_ULL(column);
		break;
	case 'M':
		reverse_index(screen, column);
		break;
	}
}

void lcdterm_terminal_esc(struct lcdterm_screen *screen, const struct lcdterm_sequence *sequence)
{
	u8 final = sequence->final;

	switch (sequence->intermediate) {
	case 0:
		plain_escape(screen, final);
		break;
	case '#':
		if (final == '8')
			fill_for_alignment(screen);
		break;
	case '(':
	case ')':
		if (final == '0' || final == 'B')
			screen->cursor.line_drawing[sequence->intermediate == ')'] = final == '0';
		break;
	case '%':
		if (final == '@' || final == 'G')
			screen->modes.raw = final == '@';
		break;
	}
}

/* Where editing starts: past the row's last cell if text has run off its end. */
static int edit_column(const struct lcdterm_screen *screen)
{
	return screen->modes.wrap ? lcdterm_screen_position(screen).column : screen->cursor.column;
}

static void erase_in_line(struct lcdterm_screen *screen, int part)
{
	int row = screen->cursor.row, column = edit_column(screen);

	if (screen->cursor.held)
		return;

	if (part == 0 || part == 2)
		lcdterm_screen_erase_rest(screen, row, column);
	if (part == 1 || part == 2)
		lcdterm_screen_erase(screen, row, 0, column + 1);
}

static void erase_in_display(struct lcdterm_screen *screen, int part)
{
	const struct lcdterm_cursor *cursor = &screen->cursor;

	switch (part) {
	case 0:
		if (!cursor->row && !cursor->column && !cursor->held)
			lcdterm_redraw_begin(&screen->redraw, screen->cells, screen->geometry.rows);
		erase_in_line(screen, part);
		lcdterm_screen_erase_rows(screen, cursor->row + 1, screen->geometry.rows);
		break;
	case 1:
		erase_in_line(screen, part);
		lcdterm_screen_erase_rows(screen, 0, cursor->row + cursor->held);
		break;
	case 2:
		lcdterm_screen_clear(screen);
		break;
	}
}

/* Insert, delete or erase @count characters or lines at the cursor. */
static void edit(struct lcdterm_screen *screen, u8 final, int count)
{
	int row = screen->cursor.row, column = edit_column(screen);

	/* The imaginary row is empty, and there is nothing below it. */
	if (screen->cursor.held)
		return;

	switch (final) {
	case '@':
	case 'P':
		if (column < lcdterm_screen_reach(screen, row))
			lcdterm_screen_slide(screen, final == '@' ? count : -count);
		break;
	case 'X':
		lcdterm_screen_erase(screen, row, column, column + count);
		break;
	case 'L':
	case 'M':
		if (row >= screen->modes.top && row <= screen->modes.bottom)
			lcdterm_screen_scroll(screen, row, final == 'M' ? count : -count);
		break;
	}
}

static void set_region(struct lcdterm_screen *screen, int top, int bottom)
{
	int rows = screen->geometry.rows;

	bottom = bottom ? min(bottom, rows) : rows;
	if (top > bottom) {
		top = 1;
		bottom = rows;
	}

	screen->modes.top = top - 1;
	screen->modes.bottom = bottom - 1;
	go_home(screen);
}

static void clear_tab_stops(struct lcdterm_screen *screen, int which)
{
	if (which == 0)
		screen->modes.tab_stops &= ~BIT_ULL(lcdterm_screen_glass_column(screen));
	else if (which == 3)
		screen->modes.tab_stops = 0;
}

static void set_ansi_mode(struct lcdterm_screen *screen, int mode, bool on)
{
	if (mode == 4)
		screen->modes.insert = on;
	else if (mode == 20)
		screen->modes.newline = on;
}

static void set_dec_mode(struct lcdterm_screen *screen, int mode, bool on)
{
	switch (mode) {
	case 6:
		screen->cursor.origin = on;
		go_home(screen);
		break;
	case 7:
		screen->modes.wrap = on;
		break;
	case 12:
		screen->modes.blink = on;
		break;
	case 25:
		screen->modes.cursor = on;
		break;
	}
}

static void set_modes(struct lcdterm_screen *screen, const struct lcdterm_sequence *sequence)
{
	int i;

	for (i = 0; i < sequence->count; i++) {
		if (sequence->marker == '?')
			set_dec_mode(screen, sequence->params[i], sequence->final == 'h');
		else if (!sequence->marker)
			set_ansi_mode(screen, sequence->params[i], sequence->final == 'h');
	}
}

/* The shapes are the controller's own; all that a style can choose is blinking. */
static void set_cursor_style(struct lcdterm_screen *screen, int style)
{
	if (style <= 6)
		screen->modes.blink = style == 0 || style % 2;
}

static void plain_csi(struct lcdterm_screen *screen, const struct lcdterm_sequence *sequence)
{
	int column = lcdterm_screen_glass_column(screen);
	int first = sequence->params[0], second = sequence->params[1];
	int count = first ?: 1;

	switch (sequence->final) {
	case 'A':
		go_down(screen, -count, column);
		break;
	case 'B':
		go_down(screen, count, column);
		break;
	case 'C':
		go_to_column(screen, column + count);
		break;
	case 'D':
		go_to_column(screen, column - count);
		break;
	case 'E':
		go_down(screen, count, 0);
		break;
	case 'F':
		go_down(screen, -count, 0);
		break;
	case 'G':
		go_to_column(screen, count - 1);
		break;
	case 'H':
	case 'f':
		go_to(screen, origin_row(screen) + count - 1, second - 1);
		break;
	case 'd':
		go_to(screen, origin_row(screen) + count - 1, column);
		break;
	case 'J':
		erase_in_display(screen, first);
		break;
	case 'K':
		erase_in_line(screen, first);
		break;
	case '@':
	case 'P':
	case 'X':
	case 'L':
	case 'M':
		edit(screen, sequence->final, count);
		break;
	case 'S':
		lcdterm_screen_scroll(screen, screen->modes.top, count);
		break;
	case 'T':
		lcdterm_screen_scroll(screen, screen->modes.top, -count);
		break;
	case 'Z':
		tab_back(screen, column, count);
		break;
	case 'b':
		repeat(screen, min(count, MAX_REPEAT));
		break;
	case 'g':
		clear_tab_stops(screen, first);
		break;
	case 'r':
		set_region(screen, count, second);
		break;
	case 's':
		screen->saved = screen->cursor;
		break;
	case 'u':
		restore_cursor(screen);
		break;
	}
}

void lcdterm_terminal_csi(struct lcdterm_screen *screen, const struct lcdterm_sequence *sequence)
{
	u8 final = sequence->final;

	if (sequence->intermediate) {
		if (sequence->intermediate == ' ' && final == 'q' && !sequence->marker)
			set_cursor_style(screen, sequence->params[0]);
	} else if (final == 'h' || final == 'l') {
		set_modes(screen, sequence);
	} else if (!sequence->marker) {
		plain_csi(screen, sequence);
	}
}
