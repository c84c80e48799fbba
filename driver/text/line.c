// SPDX-License-Identifier: GPL-2.0 OR MIT
/* One row of the screen as plain text, in and out. */

#include <linux/minmax.h>
#include <linux/string.h>

#include "line.h"
#include "parser.h"
#include "unicode.h"

struct row_writer {
	const struct lcdterm_screen *screen;
	u32 *cells;
	int column;
	int reach;
	bool joining;
};

static void append(struct row_writer *writer, u32 cell)
{
	if (writer->column < writer->reach)
		writer->cells[writer->column] = cell;
	writer->column++;
}

static void add_unicode(struct row_writer *writer, u32 ch)
{
	u32 cells[LCDTERM_MAX_SPELLING], *last = NULL;
	int i, count;

	if (writer->column > 0 && writer->column <= writer->reach)
		last = &writer->cells[writer->column - 1];

	count = lcdterm_typeset(writer->screen->display->rom, ch, last, &writer->joining, cells);
	for (i = 0; i < count; i++)
		append(writer, cells[i]);
}

/* No control acts here; each takes a cell, so that it shows that it was there. */
static void add_char(struct row_writer *writer, u32 ch)
{
	if (lcdterm_screen_has_glyph(writer->screen, ch))
		append(writer, LCDTERM_USER_GLYPH(ch));
	else if (ch >= '\t' && ch <= '\r')
		append(writer, LCDTERM_BLANK);
	else if (writer->screen->modes.raw)
		append(writer, LCDTERM_ROM_CODE(ch));
	else
		add_unicode(writer, lcdterm_is_control(ch) ? '?' : ch);
}

static void add_chars(struct row_writer *writer, const u32 *chars, int count)
{
	int i;

	for (i = 0; i < count; i++)
		add_char(writer, chars[i]);
}

/* Return: how many of the @room @cells the text has filled. */
int lcdterm_line_decode(const struct lcdterm_screen *screen, const char *text, size_t length,
			u32 *cells, int room)
{
	struct row_writer writer = { .screen = screen, .cells = cells, .reach = room };
	struct lcdterm_utf8 decoder = {};
	u32 chars[LCDTERM_UTF8_MAX];
	size_t i;

	for (i = 0; i < length; i++) {
		if (screen->modes.raw)
			add_char(&writer, (u8)text[i]);
		else
			add_chars(&writer, chars, lcdterm_utf8_decode(&decoder, text[i], chars));
	}
	add_chars(&writer, chars, lcdterm_utf8_flush(&decoder, chars));

	return min(writer.column, room);
}

/* Whether @text, less its line's end, is no wider than the glass. */
bool lcdterm_line_fits(const struct lcdterm_screen *screen, const char *text, size_t length)
{
	int columns = screen->geometry.columns;
	u32 cells[LCDTERM_MAX_COLUMNS + 1];

	while (length && (text[length - 1] == '\n' || text[length - 1] == '\r'))
		length--;

	return lcdterm_line_decode(screen, text, length, cells, columns + 1) <= columns;
}

/* Replace @row with @text, clipped or padded. The cursor stays where it is. */
void lcdterm_line_set(struct lcdterm_screen *screen, int row, const char *text, size_t length)
{
	lcdterm_screen_end_greeting(screen);
	lcdterm_screen_erase_rest(screen, row, 0);
	if (screen->last.row == row)
		screen->can_compose = false;

	lcdterm_line_decode(screen, text, length, screen->cells[row],
			    lcdterm_screen_reach(screen, row));
}

/* Replace each row with a line of @text. */
void lcdterm_line_set_all(struct lcdterm_screen *screen, const char *text)
{
	size_t length;
	int row;

	for (row = 0; row < screen->geometry.rows; row++) {
		length = strcspn(text, "\n");
		lcdterm_line_set(screen, row, text, length);
		text += length + !!text[length];
	}
}

/* What has no character of its own reads as the U+F0xx that would print it again. */
static u32 cell_to_char(const struct lcdterm_screen *screen, u32 cell)
{
	bool tall_font = lcdterm_display_tall_font(screen->display);

	if (lcdterm_is_user_glyph(cell))
		return LCDTERM_ROM_CODE(lcdterm_slot_code(tall_font, cell - LCDTERM_USER_GLYPH(0)));
	if (lcdterm_is_rom_code(cell))
		return lcdterm_rom_char(screen->display->rom, cell - LCDTERM_ROM_CODE(0)) ?: cell;

	return cell;
}

/* Return: the length of a row of @cells in @text, at most %LCDTERM_LINE_BYTES with its newline. */
size_t lcdterm_line_encode(const struct lcdterm_screen *screen, const u32 *cells, char *text)
{
	size_t length = 0;
	int column;

	for (column = 0; column < screen->geometry.columns; column++)
		length += lcdterm_utf8_encode(cell_to_char(screen, cells[column]), &text[length]);
	text[length++] = '\n';

	return length;
}

size_t lcdterm_line_get(const struct lcdterm_screen *screen, int row, char *text)
{
	return lcdterm_line_encode(screen, screen->cells[row], text);
}
