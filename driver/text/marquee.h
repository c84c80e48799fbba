/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* A text that is longer than its row, and goes round in it. */
#ifndef LCDTERM_MARQUEE_H
#define LCDTERM_MARQUEE_H

#include <linux/types.h>

#define LCDTERM_MARQUEE_CELLS	256

struct lcdterm_screen;

/**
 * struct lcdterm_marquee - such a text
 * @row: where it is
 * @offset: the cell that is in the first column
 * @rested_ms: how long it has been at its start
 * @length: how many @cells there are
 * @cells: the text
 */
struct lcdterm_marquee {
	int row;
	int offset;
	u32 rested_ms;
	int length;
	u32 cells[LCDTERM_MARQUEE_CELLS];
};

bool lcdterm_marquee_init(struct lcdterm_marquee *marquee, const struct lcdterm_screen *screen,
			  int row, const char *text, size_t length);
bool lcdterm_marquee_equal(const struct lcdterm_marquee *a, const struct lcdterm_marquee *b);
bool lcdterm_marquee_is_intact(const struct lcdterm_marquee *marquee,
			       const struct lcdterm_screen *screen);
void lcdterm_marquee_step(struct lcdterm_marquee *marquee, struct lcdterm_screen *screen,
			  u32 step_ms);
void lcdterm_marquee_rewind(struct lcdterm_marquee *marquee, struct lcdterm_screen *screen);

#endif
