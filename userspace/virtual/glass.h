/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* What someone in front of a virtual panel sees. */
#ifndef LCDTERM_VIRTUAL_GLASS_H
#define LCDTERM_VIRTUAL_GLASS_H

#include <stdbool.h>

#define GLASS_MAX_ROWS		4
#define GLASS_MAX_COLUMNS	40
#define GLASS_CELL_WIDTH	5
#define GLASS_MAX_CELL_HEIGHT	11

/* One dot's worth of bare glass is left between cells. */
#define GLASS_MAX_WIDTH		(GLASS_MAX_COLUMNS * (GLASS_CELL_WIDTH + 1) - 1)

struct lcdterm_display;
struct lcdterm_frame;

/**
 * struct glass - every dot; without padding, so that memcmp() tells two apart
 * @rows: of cells
 * @columns: of cells
 * @cell_height: in dots
 * @lit: the backlight shines
 * @blinks: the cursor is a blinking block
 * @cursor_row: where that block is
 * @cursor_column: likewise
 * @cells: each cell's rows of dots, with bit 4 leftmost and the cursor's underline included
 */
struct glass {
	unsigned char rows;
	unsigned char columns;
	unsigned char cell_height;
	bool lit;
	bool blinks;
	unsigned char cursor_row;
	unsigned char cursor_column;
	unsigned char cells[GLASS_MAX_ROWS][GLASS_MAX_COLUMNS][GLASS_MAX_CELL_HEIGHT];
};

enum glass_dot { GLASS_BARE, GLASS_OFF, GLASS_ON };

static inline int glass_width(const struct glass *glass)
{
	return glass->columns * (GLASS_CELL_WIDTH + 1) - 1;
}

static inline int glass_height(const struct glass *glass)
{
	return glass->rows * (glass->cell_height + 1) - 1;
}

/* A block that blinks counts as on. Beyond the cells, all is bare. */
enum glass_dot glass_dot(const struct glass *glass, int x, int y);

/* What the controllers make of @frame. */
void glass_show(struct glass *glass, const struct lcdterm_frame *frame,
		const struct lcdterm_display *display, bool lit);

#endif
