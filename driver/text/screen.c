// SPDX-License-Identifier: GPL-2.0 OR MIT
/* The operations on a screen that escape sequences and attributes are made of. */

#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "screen.h"

#define EVERY_EIGHTH_COLUMN	0x0101010101010101ULL

static void reset_terminal(struct lcdterm_screen *screen)
{
	screen->modes = (struct lcdterm_modes) {
		.wrap = true,
		.newline = true,
		.bottom = screen->geometry.rows - 1,
		.tab_stops = EVERY_EIGHTH_COLUMN,
	};
	memset(&screen->cursor, 0, sizeof(screen->cursor));
	memset(&screen->saved, 0, sizeof(screen->saved));
}

/* A blank screen of any size, which leaves @display as it is. */
void lcdterm_screen_init(struct lcdterm_screen *screen, struct lcdterm_display *display,
			 const struct lcdterm_geometry *geometry)
{
	memset(screen, 0, sizeof(*screen));
	screen->display = display;
	screen->geometry = *geometry;
	reset_terminal(screen);
	lcdterm_screen_erase_rows(screen, 0, geometry->rows);
}

/* What it covers stays on view while its first text is on its way, as after a clear. */
void lcdterm_screen_init_window(struct lcdterm_screen *screen, struct lcdterm_display *display,
				const struct lcdterm_geometry *geometry)
{
	lcdterm_screen_init(screen, display, geometry);
	screen->is_window = true;
	lcdterm_screen_erase_rows(screen, geometry->rows, LCDTERM_MAX_ROWS);
	lcdterm_redraw_begin_all(&screen->redraw);
}

static void fit_cursor(struct lcdterm_cursor *cursor, int rows, int columns)
{
	/* The imaginary row that it waits on may be real now. */
	int row = cursor->row + cursor->held;

	cursor->held = cursor->held && row >= rows;
	cursor->row = min(row, rows - 1);
	cursor->column = min(cursor->column, columns);
}

/* Text that no longer fits is kept, until its row is erased or scrolled. */
void lcdterm_screen_resize(struct lcdterm_screen *screen, int rows, int columns)
{
	if (rows == screen->geometry.rows && columns == screen->geometry.columns)
		return;

	screen->geometry.rows = rows;
	screen->geometry.columns = columns;
	screen->modes.top = 0;
	screen->modes.bottom = rows - 1;
	fit_cursor(&screen->cursor, rows, columns);
	fit_cursor(&screen->saved, rows, columns);
}

/* Back to the start, display and all, but for the ROM, the mode and the user's glyphs. */
void lcdterm_screen_reset(struct lcdterm_screen *screen)
{
	if (!screen->is_window)
		lcdterm_display_reset(screen->display);
	reset_terminal(screen);
	lcdterm_screen_clear(screen);
}

/* As the controller's Clear does, this also undoes the shift. */
void lcdterm_screen_clear(struct lcdterm_screen *screen)
{
	lcdterm_redraw_begin(&screen->redraw, screen->cells, screen->geometry.rows);
	lcdterm_screen_erase_rows(screen, 0, screen->geometry.rows);
	lcdterm_screen_move(screen, screen->cursor.origin ? screen->modes.top : 0, 0);
	if (!screen->is_window)
		screen->display->shift = 0;
}

void lcdterm_screen_end_greeting(struct lcdterm_screen *screen)
{
	if (screen->greeting)
		lcdterm_screen_erase_rows(screen, 0, screen->geometry.rows);
	screen->greeting = false;
}

void lcdterm_screen_set_charlcd(struct lcdterm_screen *screen, bool charlcd)
{
	screen->charlcd = charlcd;
	/* Nothing scrolls in that mode, not even what was about to. */
	if (charlcd)
		screen->cursor.held = false;
}

/* Rows that are not given stay as they are, or blank in a new glyph. */
void lcdterm_screen_define_glyph(struct lcdterm_screen *screen, int slot, int first_row,
				 const u8 *rows, int count)
{
	int i;

	if (!(screen->glyphs.defined & BIT(slot)))
		memset(screen->glyphs.rows[slot], 0, sizeof(screen->glyphs.rows[slot]));
	screen->glyphs.defined |= BIT(slot);

	for (i = 0; i < count && first_row + i < LCDTERM_TALL_GLYPH_ROWS; i++)
		screen->glyphs.rows[slot][first_row + i] = rows[i] & LCDTERM_PIXEL_MASK;
}

static bool wraps(const struct lcdterm_screen *screen)
{
	return screen->modes.wrap && !screen->modes.entry_shift && !screen->charlcd;
}

/* The columns of @row that text can get to. */
int lcdterm_screen_reach(const struct lcdterm_screen *screen, int row)
{
	if (wraps(screen))
		return screen->geometry.columns;

	return lcdterm_geometry_span(&screen->geometry, row);
}

/* The cursor's column, or the nearest to it on the glass. */
int lcdterm_screen_glass_column(const struct lcdterm_screen *screen)
{
	return clamp_t(int, screen->cursor.column, 0, screen->geometry.columns - 1);
}

/* The cell that the cursor is in, or the nearest to it. */
struct lcdterm_position lcdterm_screen_position(const struct lcdterm_screen *screen)
{
	int last = lcdterm_screen_reach(screen, screen->cursor.row) - 1;

	return (struct lcdterm_position) {
		.row = screen->cursor.row,
		.column = clamp(screen->cursor.column, 0, last),
	};
}

/* The caller has checked the position. */
void lcdterm_screen_move(struct lcdterm_screen *screen, int row, int column)
{
	screen->cursor.row = row;
	screen->cursor.column = column;
	screen->cursor.held = false;
	screen->can_compose = false;
}

/* Blank the columns from @from up to, but not including, @to. Either may be out of range. */
void lcdterm_screen_erase(struct lcdterm_screen *screen, int row, int from, int to)
{
	from = max(from, 0);
	to = min(to, LCDTERM_DDRAM_SIZE);
	if (from < to)
		memset32(&screen->cells[row][from], LCDTERM_BLANK, to - from);
	if (!from && to >= screen->geometry.columns)
		screen->erased_rows |= BIT(row);
}

void lcdterm_screen_erase_rest(struct lcdterm_screen *screen, int row, int from)
{
	lcdterm_screen_erase(screen, row, from, LCDTERM_DDRAM_SIZE);
}

void lcdterm_screen_erase_rows(struct lcdterm_screen *screen, int from, int to)
{
	/* The rows that a window had before it shrank go with its last. */
	if (screen->is_window && to == screen->geometry.rows)
		to = LCDTERM_MAX_ROWS;

	for (; from < to; from++)
		lcdterm_screen_erase_rest(screen, from, 0);
}

/* Move the row from the cursor on to the right, or to the left if @columns is negative. */
void lcdterm_screen_slide(struct lcdterm_screen *screen, int columns)
{
	struct lcdterm_position at = lcdterm_screen_position(screen);
	int end = lcdterm_screen_reach(screen, at.row);
	int gap = min(abs(columns), end - at.column);
	size_t kept = (end - at.column - gap) * sizeof(u32);
	u32 *cells = &screen->cells[at.row][at.column];

	if (columns > 0) {
		memmove(cells + gap, cells, kept);
		lcdterm_screen_erase(screen, at.row, at.column, at.column + gap);
	} else {
		memmove(cells, cells + gap, kept);
		lcdterm_screen_erase(screen, at.row, end - gap, end);
	}
}

/* Move the rows from @top to the region's bottom up, or down if @rows is negative. */
void lcdterm_screen_scroll(struct lcdterm_screen *screen, int top, int rows)
{
	int end = screen->modes.bottom + 1;
	int gap = min(abs(rows), end - top);
	size_t kept = (end - top - gap) * sizeof(screen->cells[0]);

	if (rows > 0) {
		memmove(screen->cells + top, screen->cells + top + gap, kept);
		lcdterm_screen_erase_rows(screen, end - gap, end);
	} else {
		memmove(screen->cells + top + gap, screen->cells + top, kept);
		lcdterm_screen_erase_rows(screen, top, top + gap);
	}
}

static void release_held_scroll(struct lcdterm_screen *screen)
{
	if (screen->cursor.held)
		lcdterm_screen_scroll(screen, screen->modes.top, 1);
	screen->cursor.held = false;
}

/* Go down a row, scrolling at once if need be. */
void lcdterm_screen_index(struct lcdterm_screen *screen)
{
	release_held_scroll(screen);

	if (screen->cursor.row == screen->modes.bottom)
		lcdterm_screen_scroll(screen, screen->modes.top, 1);
	else if (screen->cursor.row < screen->geometry.rows - 1)
		screen->cursor.row++;
}

/* Go down a row, but scroll the last one only when there is something to scroll in. */
void lcdterm_screen_line_feed(struct lcdterm_screen *screen)
{
	int row = screen->cursor.row;

	if (row == screen->modes.bottom && row == screen->geometry.rows - 1) {
		release_held_scroll(screen);
		screen->cursor.held = true;
	} else {
		lcdterm_screen_index(screen);
	}
}

/* Under entry shift the cursor goes round the controller's line, as the display does. */
static void follow_line(struct lcdterm_screen *screen)
{
	const struct lcdterm_geometry *geometry = &screen->geometry;
	struct lcdterm_cursor *cursor = &screen->cursor;

	if (cursor->column >= 0 && cursor->column < lcdterm_geometry_span(geometry, cursor->row))
		return;

	if (lcdterm_geometry_folded(geometry) && (cursor->row ^ 2) < geometry->rows)
		cursor->row ^= 2;
	cursor->column = cursor->column < 0 ? lcdterm_geometry_span(geometry, cursor->row) - 1 : 0;
}

static bool within_reach(const struct lcdterm_screen *screen)
{
	return screen->cursor.column >= 0 &&
	       screen->cursor.column < lcdterm_screen_reach(screen, screen->cursor.row);
}

/* Print one cell at the cursor. */
void lcdterm_screen_put(struct lcdterm_screen *screen, u32 cell)
{
	struct lcdterm_cursor *cursor = &screen->cursor;
	int step = screen->modes.decrement ? -1 : 1;

	release_held_scroll(screen);

	if (screen->modes.entry_shift) {
		follow_line(screen);
	} else if (wraps(screen) && !within_reach(screen)) {
		lcdterm_screen_index(screen);
		cursor->column = screen->modes.decrement ? screen->geometry.columns - 1 : 0;
	}

	screen->can_compose = within_reach(screen);
	if (!screen->can_compose)
		return;

	if (screen->modes.insert && !screen->charlcd)
		lcdterm_screen_slide(screen, 1);
	screen->cells[cursor->row][cursor->column] = cell;
	screen->redraw.printed = true;
	screen->last = (struct lcdterm_position) { .row = cursor->row, .column = cursor->column };
	cursor->column += step;

	if (screen->modes.entry_shift) {
		lcdterm_display_shift(screen->display, step);
		follow_line(screen);
	}
}
