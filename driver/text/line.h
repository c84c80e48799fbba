/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* One row of the screen as plain text, in and out. */
#ifndef LCDTERM_LINE_H
#define LCDTERM_LINE_H

#include <linux/types.h>

#include "screen.h"
#include "utf8.h"

/* A row in UTF-8, with its newline. */
#define LCDTERM_LINE_BYTES	(LCDTERM_MAX_COLUMNS * LCDTERM_UTF8_MAX + 1)

int lcdterm_line_decode(const struct lcdterm_screen *screen, const char *text, size_t length,
			u32 *cells, int room);
bool lcdterm_line_fits(const struct lcdterm_screen *screen, const char *text, size_t length);
void lcdterm_line_set(struct lcdterm_screen *screen, int row, const char *text, size_t length);
void lcdterm_line_set_all(struct lcdterm_screen *screen, const char *text);
size_t lcdterm_line_encode(const struct lcdterm_screen *screen, const u32 *cells, char *text);
size_t lcdterm_line_get(const struct lcdterm_screen *screen, int row, char *text);

#endif
