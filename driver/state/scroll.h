/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* Keeps the rows that are too long going round. */
#ifndef LCDTERM_SCROLL_H
#define LCDTERM_SCROLL_H

#include <linux/types.h>

#include "../chip/geometry.h"

struct lcdterm_marquee;
struct lcdterm_screen;

/**
 * struct lcdterm_scroll - a panel's long rows
 * @step_ms: 0 while they stand still
 * @rows: the whole text of each, or NULL
 */
struct lcdterm_scroll {
	u32 step_ms;
	struct lcdterm_marquee *rows[LCDTERM_MAX_ROWS];
};

void lcdterm_scroll_clear(struct lcdterm_scroll *scroll);
int lcdterm_scroll_set_row(struct lcdterm_scroll *scroll, struct lcdterm_screen *screen, int row,
			   const char *text, size_t length);
void lcdterm_scroll_set_step(struct lcdterm_scroll *scroll, struct lcdterm_screen *screen,
			     u32 step_ms);
void lcdterm_scroll_step(struct lcdterm_scroll *scroll, struct lcdterm_screen *screen);
bool lcdterm_scroll_follow(struct lcdterm_scroll *scroll, const struct lcdterm_screen *screen);

#endif
