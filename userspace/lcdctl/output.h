/* SPDX-License-Identifier: GPL-2.0 */
/* Sending characters to a panel in whole steps, whatever its mode and encoding. */
#ifndef LCDCTL_OUTPUT_H
#define LCDCTL_OUTPUT_H

#include <wchar.h>

#include "panel.h"

/* The driver applies a write of up to this many bytes as one step. */
#define OUTPUT_STEP	4096
#define UTF8_MAX	4

struct output {
	const struct panel *panel;	/* NULL for standard output */
	int fd;
	int row, column;		/* where the cursor was, in charlcd mode */
	size_t length;
	char bytes[OUTPUT_STEP];
};

void output_open(struct output *out, const struct panel *panel);
void output_char(struct output *out, wchar_t ch);
void output_ascii(struct output *out, const char *text);
void output_text(struct output *out, const wchar_t *text, size_t length);
void output_spaces(struct output *out, int count);
void output_flush(struct output *out);

/* False if the panel's mode would show @ch wrongly. Unless NULL, @file is where it stands. */
bool output_can_show(const struct panel *panel, wchar_t ch, const char *file, unsigned long line,
		     struct reason *reason);

/* Flush, and wait until the glass shows it. */
void output_close(struct output *out);

/* A drawing is one step, made at chosen places, that leaves the cursor and the modes. */
void output_begin_drawing(struct output *out, const struct panel *panel);
void output_move(struct output *out, int row, int column);
void output_end_drawing(struct output *out);

/* The same, but returns false if the bus fails. The driver then keeps the drawing for later. */
bool output_post_drawing(struct output *out, struct reason *reason);

/* Returns the number of bytes. */
int utf8_encode(wchar_t ch, char bytes[UTF8_MAX]);

#endif
