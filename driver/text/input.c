// SPDX-License-Identifier: GPL-2.0 OR MIT
/* Takes one writer's bytes through decoder and parser to the screen. */

#include <linux/minmax.h>

#include "input.h"
#include "mainline.h"
#include "screen.h"
#include "terminal.h"

static enum lcdterm_dialect dialect(const struct lcdterm_input *input,
				    const struct lcdterm_screen *screen)
{
	if (screen->charlcd)
		return LCDTERM_DIALECT_CHARLCD;

	return input->is_tty ? LCDTERM_DIALECT_VT102 : LCDTERM_DIALECT_DEVICE;
}

/* A tty puts CR before LF, and this mode's LF would then blank the whole row. */
static void charlcd_char(struct lcdterm_input *input, struct lcdterm_screen *screen, u32 ch)
{
	if (ch == '\n' && input->is_tty && !input->bare_line_feed)
		screen->cursor.column = max_t(int, screen->cursor.column, input->column_before_cr);
	input->column_before_cr = ch == '\r' ? max(screen->cursor.column, 0) : 0;

	lcdterm_charlcd_char(screen, ch);
}

/* A writer cannot read what others left in ESC 7 and insert mode, but can have it put back. */
static void terminal_csi(struct lcdterm_input *input, struct lcdterm_screen *screen)
{
	const struct lcdterm_sequence *sequence = &input->parser.sequence;

	if (sequence->marker != '>' || sequence->intermediate) {
		lcdterm_terminal_csi(screen, sequence);
	} else if (sequence->final == '{') {
		input->stashed_insert = screen->modes.insert;
		input->stashed_saved = screen->saved;
		input->has_stash = true;
	} else if (sequence->final == '}' && input->has_stash) {
		screen->modes.insert = input->stashed_insert;
		screen->saved = input->stashed_saved;
		input->has_stash = false;
	}
}

static bool is_window_sequence(const struct lcdterm_sequence *sequence)
{
	return sequence->final == LCDTERM_WINDOW_FINAL && sequence->marker == '>' &&
	       !sequence->intermediate;
}

static void interpret(struct lcdterm_input *input, struct lcdterm_screen *screen, u32 ch)
{
	struct lcdterm_parser *parser = &input->parser;

	switch (lcdterm_parse(parser, ch, dialect(input, screen))) {
	case LCDTERM_TOKEN_NONE:
		return;
	case LCDTERM_TOKEN_CHAR:
		if (screen->charlcd)
			charlcd_char(input, screen, ch);
		else if (ch == '\n' && input->bare_line_feed)
			lcdterm_terminal_index(screen);
		else
			lcdterm_terminal_char(screen, ch);
		return;
	case LCDTERM_TOKEN_ESC:
		if (!screen->charlcd)
			lcdterm_terminal_esc(screen, &parser->sequence);
		break;
	case LCDTERM_TOKEN_CSI:
		if (is_window_sequence(&parser->sequence))
			input->asks_for_window = true;
		else if (screen->charlcd)
			lcdterm_charlcd_csi(screen, &parser->sequence);
		else
			terminal_csi(input, screen);
		break;
	case LCDTERM_TOKEN_MAINLINE:
		lcdterm_mainline_command(screen, &parser->sequence);
		break;
	}

	screen->can_compose = false;
}

static void interpret_all(struct lcdterm_input *input, struct lcdterm_screen *screen,
			  const u32 *chars, int count)
{
	int i;

	for (i = 0; i < count; i++)
		interpret(input, screen, chars[i]);
}

/* At the end of the stream, the start of a character was ROM codes after all. */
void lcdterm_input_flush(struct lcdterm_input *input, struct lcdterm_screen *screen)
{
	u32 chars[LCDTERM_UTF8_MAX];

	interpret_all(input, screen, chars, lcdterm_utf8_flush(&input->decoder, chars));
}

/* The result does not depend on how the stream is split over calls. */
void lcdterm_input_write(struct lcdterm_input *input, struct lcdterm_screen *screen,
			 const u8 *bytes, size_t count)
{
	u32 chars[LCDTERM_UTF8_MAX];

	if (!count)
		return;

	lcdterm_screen_end_greeting(screen);
	for (; count; count--, bytes++) {
		if (screen->charlcd || screen->modes.raw) {
			lcdterm_input_flush(input, screen);
			interpret(input, screen, *bytes);
		} else {
			interpret_all(input, screen, chars,
				      lcdterm_utf8_decode(&input->decoder, *bytes, chars));
		}
	}
	screen->redraw.goes_on = screen->redraw.printed;
}
