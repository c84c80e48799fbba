/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* Keeps cleared text on view while the text that replaces it is on its way. */
#ifndef LCDTERM_REDRAW_H
#define LCDTERM_REDRAW_H

#include <linux/types.h>

#include "../chip/frame.h"
#include "../chip/geometry.h"

/**
 * struct lcdterm_redraw - a clear that text may yet follow
 * @open: it has not been ended
 * @is_new: for the owner of the screen to start its clock on, and clear
 * @printed: text has followed it
 * @goes_on: and there has been a write since the owner last cleared this
 * @due: when it ends unless more text comes, by the owner's clock
 * @limit: and when it ends in any case
 * @wiped: the cells that it blanked
 */
struct lcdterm_redraw {
	bool open;
	bool is_new;
	bool printed;
	bool goes_on;
	unsigned long due;
	unsigned long limit;
	bool wiped[LCDTERM_MAX_ROWS][LCDTERM_DDRAM_SIZE];
};

void lcdterm_redraw_begin(struct lcdterm_redraw *redraw, const u32 cells[][LCDTERM_DDRAM_SIZE],
			  int rows);
void lcdterm_redraw_begin_all(struct lcdterm_redraw *redraw);
void lcdterm_redraw_end(struct lcdterm_redraw *redraw);

#endif
