// SPDX-License-Identifier: GPL-2.0 OR MIT
/* The kernel's messages, as the glass should have them. */

#include <linux/minmax.h>
#include <linux/string.h>

#include "input.h"
#include "log.h"
#include "parser.h"
#include "screen.h"
#include "span.h"

/* To show what a panel says of its bus would give it more to say. */
#define OWN_PREFIX	"lcdterm lcd"

/* Return: whether @line began with @open, some of @inside and @close, which are now gone. */
static bool skip_field(struct span *line, char open, const char *inside, char close)
{
	size_t end = 1;

	if (!line->length || line->text[0] != open)
		return false;

	while (end < line->length && line->text[end] && strchr(inside, line->text[end]))
		end++;
	if (end == 1 || end == line->length || line->text[end] != close)
		return false;
	advance(line, end + 1);

	return true;
}

/* As in "<6>[    1.234567][    T1] ", where each part is optional. */
static void skip_stamps(struct span *line)
{
	bool stamped;

	skip_field(line, '<', "0123456789", '>');
	stamped = skip_field(line, '[', " 0123456789.", ']');
	stamped |= skip_field(line, '[', " 0123456789TC", ']');
	if (stamped && line->length && line->text[0] == ' ')
		advance(line, 1);
}

static void make_room(struct lcdterm_log *log, size_t needed)
{
	size_t dropped = 0;

	while (log->length - dropped + needed > LCDTERM_LOG_BYTES)
		while (log->text[dropped++] != '\n')
			;

	log->length -= dropped;
	memmove(log->text, log->text + dropped, log->length);
}

static void add_line(struct lcdterm_log *log, struct span line)
{
	u8 byte;

	skip_stamps(&line);
	if (line.length >= strlen(OWN_PREFIX) && !memcmp(line.text, OWN_PREFIX, strlen(OWN_PREFIX)))
		return;

	/* The rest would scroll out of view in any case. */
	if (line.length >= LCDTERM_LOG_BYTES)
		advance(&line, line.length - (LCDTERM_LOG_BYTES - 1));

	make_room(log, line.length + 1);
	for (; line.length; advance(&line, 1)) {
		byte = line.text[0];
		log->text[log->length++] = byte < ' ' || byte == LCDTERM_DEL ? ' ' : byte;
	}
	log->text[log->length++] = '\n';
}

/**
 * lcdterm_log_add() - add messages, with no time stamps and no controls
 * @log: loses its oldest lines if it is full
 * @text: whole lines, as printk gives them to a console
 * @length: their length
 */
void lcdterm_log_add(struct lcdterm_log *log, const char *text, size_t length)
{
	struct span line, rest = { text, length };
	const char *end;

	while (rest.length) {
		end = memchr(rest.text, '\n', rest.length);
		line = (struct span) { rest.text, end ? end - rest.text : rest.length };
		add_line(log, line);
		advance(&rest, min(line.length + 1, rest.length));
	}
}

static void new_line(struct lcdterm_input *input, struct lcdterm_screen *screen)
{
	/* LF alone may keep the column, and in mode charlcd blanks what a CR went back over. */
	lcdterm_input_write(input, screen, (const u8 *)"\n\r", 2);
}

/* Each line begins a row, wherever other writers have left the cursor, and in plain letters. */
void lcdterm_log_show(const struct lcdterm_log *log, struct lcdterm_screen *screen)
{
	bool *line_drawing = &screen->cursor.line_drawing[screen->cursor.shifted_out];
	bool was_line_drawing = *line_drawing;
	struct lcdterm_input input = {};
	size_t i;

	*line_drawing = false;
	if (log->length && screen->cursor.column && !screen->greeting)
		new_line(&input, screen);

	for (i = 0; i < log->length; i++) {
		if (log->text[i] == '\n')
			new_line(&input, screen);
		else
			lcdterm_input_write(&input, screen, &log->text[i], 1);
	}
	*line_drawing = was_line_drawing;
}
