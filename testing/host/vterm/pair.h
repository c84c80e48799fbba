/* SPDX-License-Identifier: GPL-2.0 */
/* lcdterm and libvterm side by side, at one size. */
#ifndef VTERM_PAIR_H
#define VTERM_PAIR_H

#include <vterm.h>

#include "text/input.h"
#include "text/screen.h"

/* Room for a screen in UTF-8, its cursor and its modes. */
#define DESCRIPTION_SIZE	1024

struct pair {
	struct lcdterm_display display;
	struct lcdterm_screen screen;
	struct lcdterm_input input;
	VTerm *vterm;
};

/* All that is compared. */
struct view {
	u32 cells[LCDTERM_MAX_ROWS][LCDTERM_MAX_COLUMNS];
	int row, column;
	int top, bottom;
	int origin, wrap, blink, cursor;
};

void pair_open(struct pair *pair, const struct lcdterm_geometry *geometry);
void pair_close(struct pair *pair);

void to_lcdterm(struct pair *pair, const char *bytes, size_t length);
void to_vterm(struct pair *pair, const char *bytes, size_t length);
void vterm_printf(struct pair *pair, const char *format, ...);

void view_lcdterm(struct view *view, const struct pair *pair);
void view_vterm(struct view *view, struct pair *pair);
void describe_text(char *text, const struct pair *pair, const struct view *view);
void print_view(const char *name, const struct pair *pair, const struct view *view);

#endif
