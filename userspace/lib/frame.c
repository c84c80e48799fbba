// SPDX-License-Identifier: GPL-2.0 OR MIT
/* Gathering a frame and sending it, whatever the panel's mode and encoding. */
#include "handle.h"

#include "../../driver/text/utf8.h"

#define SELECT_UTF8	"\033%G"
#define SELECT_RAW	"\033%@"
/* The outer pair puts back what other programs have in ESC 7 and insert mode. */
#define SAVE_STATE	"\033[>{\0337"
#define RESTORE_STATE	"\0338\033[>}"
/* No insert mode, absolute positions, and letters rather than line drawing. */
#define PLAIN_TERMINAL	"\033[4l\033[?6l\033(B\017"

static void append(struct lcdterm *lcd, const char *bytes, size_t count)
{
	struct frame *frame = &lcd->frame;

	if (count > frame->room - frame->length) {
		size_t room = 2 * frame->room + count + 256;
		char *larger = realloc(frame->bytes, room);

		if (!larger) {
			frame->lacks_memory = true;
			return;
		}
		frame->bytes = larger;
		frame->room = room;
	}
	memcpy(frame->bytes + frame->length, bytes, count);
	frame->length += count;
}

static void append_text(struct lcdterm *lcd, const char *text)
{
	append(lcd, text, strlen(text));
}

void lcd_put(struct lcdterm *lcd, const wchar_t *text, size_t length)
{
	for (; length; length--, text++) {
		/* All that comes here in mode charlcd is ASCII, or U+F000 + a code. */
		char bytes[LCDTERM_UTF8_MAX] = { *text & 0xff };

		append(lcd, bytes, lcd->settings.charlcd ? 1 : lcdterm_utf8_encode(*text, bytes));
	}
}

void lcd_put_blanks(struct lcdterm *lcd, int count)
{
	while (count-- > 0)
		append_text(lcd, " ");
}

void lcd_move(struct lcdterm *lcd, int row, int column)
{
	char escape[32];

	/* Mainline's form works in both modes. */
	append(lcd, escape, snprintf(escape, sizeof(escape), "\033[Lx%dy%d;", column, row));
}

/* A frame borrows UTF-8 and gives it back, so no other writer sees the change. */
static bool borrows_utf8(const struct lcdterm *lcd)
{
	return lcd->settings.raw && !lcd->settings.charlcd;
}

static void begin_frame(struct lcdterm *lcd)
{
	if (lcd->frame.length)
		return;
	lcd->artwork = (struct artwork){};
	if (borrows_utf8(lcd))
		append_text(lcd, SELECT_UTF8);
}

static void end_drawing(struct lcdterm *lcd)
{
	if (lcd->frame.is_drawing && lcd->settings.charlcd)
		lcd_move(lcd, lcd->frame.row, lcd->frame.column);
	else if (lcd->frame.is_drawing)
		append_text(lcd, RESTORE_STATE);
	lcd->frame.is_drawing = false;
}

static int note_cursor(struct lcdterm *lcd, int row, int column)
{
	lcd->frame.knows_cursor = true;
	lcd->frame.row = row;
	lcd->frame.column = column;
	return 0;
}

/* Only the driver knows where the frame so far leaves it. */
static int find_cursor(struct lcdterm *lcd)
{
	char position[LCDTERM_TEXT_SIZE], *column;
	int row, ret = lcd_send(lcd) ?: lcd_get(lcd, "position", position);

	if (ret < 0)
		return ret;
	row = strtol(position, &column, 10);
	return note_cursor(lcd, row, atoi(column));
}

int lcd_begin(struct lcdterm *lcd)
{
	int ret = lcd_read_settings(lcd);

	if (ret || lcd->frame.is_drawing)
		return ret;
	if (strcmp(lcd->settings.entry_mode, "increment"))
		return lcd_fail(lcd, ENOTSUP,
				"lcd%d has entry_mode '%s', which would scramble the picture.\n"
				"Switch with: lcdctl set -d lcd%d entry_mode=increment",
				lcd->number, lcd->settings.entry_mode, lcd->number);

	begin_frame(lcd);
	if (!lcd->settings.charlcd)
		append_text(lcd, SAVE_STATE PLAIN_TERMINAL);
	else if (!lcd->frame.knows_cursor)
		ret = find_cursor(lcd);
	lcd->frame.is_drawing = !ret;
	return ret;
}

int lcd_end(struct lcdterm *lcd)
{
	return lcd->frame.lacks_memory ? lcd_lost(lcd, ENOMEM) : 0;
}

static int place_along(struct lcdterm *lcd, const char *lines, int first, int *count, int limit)
{
	char whole[16] = "the window";

	if (*count < 0)
		return lcd_fail(lcd, EINVAL, "nothing takes %d %s", *count, lines);
	if (!*count)
		*count = first >= 0 && first < limit ? limit - first : 1;
	if (first >= 0 && *count <= limit - first)
		return 0;
	if (!lcdterm_is_window(lcd))
		sprintf(whole, "lcd%d", lcd->number);
	return lcd_fail(lcd, ERANGE, "that takes %s %d to %lld, and %s has only %s 0 to %d",
			lines, first, first - 1LL + *count, whole, lines, limit - 1);
}

int lcd_place(struct lcdterm *lcd, int row, int column, int *height, int *width)
{
	return place_along(lcd, "rows", row, height, lcd->rows) ?:
	       place_along(lcd, "columns", column, width, lcd->columns);
}

int lcdterm_write(struct lcdterm *lcd, const char *bytes, size_t length)
{
	int ret = lcd_read_settings(lcd);

	if (ret || !length)
		return ret;
	begin_frame(lcd);
	end_drawing(lcd);
	append(lcd, bytes, length);
	lcd->frame.knows_cursor = false;
	return lcd_end(lcd);
}

int lcdterm_clear(struct lcdterm *lcd)
{
	return lcdterm_write(lcd, "\f", 1) ?: note_cursor(lcd, 0, 0);
}

int lcdterm_cursor(struct lcdterm *lcd, int row, int column, int style)
{
	char escapes[16];
	int one = 1, ret;

	sprintf(escapes, "\033[L%c\033[L%c", style & LCDTERM_UNDERLINE ? 'C' : 'c',
		style & LCDTERM_BLINK ? 'B' : 'b');
	ret = lcd_place(lcd, row, column, &one, &one) ?:
	      lcdterm_write(lcd, escapes, strlen(escapes));
	if (ret)
		return ret;
	lcd_move(lcd, row, column);
	return lcd_end(lcd) ?: note_cursor(lcd, row, column);
}

void lcdterm_discard(struct lcdterm *lcd)
{
	free(lcd->frame.bytes);
	lcd->frame = (struct frame){};
}

int lcd_send(struct lcdterm *lcd)
{
	struct frame *frame = &lcd->frame;
	int ret;

	end_drawing(lcd);
	if (frame->length && borrows_utf8(lcd))
		append_text(lcd, SELECT_RAW);
	ret = lcd_end(lcd);
	if (!ret && frame->length)
		ret = lcd->link->write(lcd, frame->bytes, frame->length);
	lcdterm_discard(lcd);
	return ret;
}

int lcdterm_flush(struct lcdterm *lcd)
{
	int ret = lcd->frame.send ? lcd->frame.send(lcd) : lcd_send(lcd);

	lcd->settings.are_known = false;
	lcd->slots.are_known = false;
	return ret;
}

/* Each wait tries a failing bus anew, so a second outlasts a glitch. */
int lcdterm_sync(struct lcdterm *lcd)
{
	int ret = lcdterm_flush(lcd);

	if (ret)
		return ret;
	ret = lcd->link->sync(lcd);
	return ret == -EIO ? lcd->link->sync(lcd) : ret;
}
