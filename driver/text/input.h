/* SPDX-License-Identifier: GPL-2.0 */
/* Takes one writer's bytes through decoder and parser to the screen. */
#ifndef LCDTERM_INPUT_H
#define LCDTERM_INPUT_H

#include <linux/types.h>

#include "parser.h"
#include "utf8.h"

struct lcdterm_screen;

/* All that belongs to an open file. Zero it to begin. */
struct lcdterm_input {
	struct lcdterm_utf8 decoder;
	struct lcdterm_parser parser;
};

void lcdterm_input_write(struct lcdterm_input *input, struct lcdterm_screen *screen,
			 const u8 *bytes, size_t count);
void lcdterm_input_flush(struct lcdterm_input *input, struct lcdterm_screen *screen);

#endif
