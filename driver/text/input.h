/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* Takes one writer's bytes through decoder and parser to the screen. */
#ifndef LCDTERM_INPUT_H
#define LCDTERM_INPUT_H

#include <linux/types.h>

#include "parser.h"
#include "screen.h"
#include "utf8.h"

#define LCDTERM_WINDOW_FINAL	'w'

/**
 * struct lcdterm_input - all that belongs to one writer; zero it to begin
 * @is_tty: it speaks %LCDTERM_DIALECT_VT102, unless the screen is in mode charlcd
 * @bare_line_feed: LF only goes down, and scrolls at once, as curses expects
 * @column_before_cr: if the last character was a CR in mode charlcd, or else 0
 * @asks_for_window: @parser holds the sequence for one, which only a file of the device heeds
 * @has_stash: CSI > { has come, and no CSI > } since
 * @stashed_insert: insert mode as it was then
 * @stashed_saved: the cursor that ESC 7 had saved by then
 * @decoder: the character that is under way
 * @parser: the sequence that is under way
 */
struct lcdterm_input {
	bool is_tty;
	bool bare_line_feed;
	u8 column_before_cr;
	bool asks_for_window;
	bool has_stash;
	bool stashed_insert;
	struct lcdterm_cursor stashed_saved;
	struct lcdterm_utf8 decoder;
	struct lcdterm_parser parser;
};

void lcdterm_input_write(struct lcdterm_input *input, struct lcdterm_screen *screen,
			 const u8 *bytes, size_t count);
void lcdterm_input_flush(struct lcdterm_input *input, struct lcdterm_screen *screen);

#endif
