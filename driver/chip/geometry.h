/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* How a panel's rows and columns lie in its controllers' display RAM. */
#ifndef LCDTERM_GEOMETRY_H
#define LCDTERM_GEOMETRY_H

#include <linux/types.h>

#define LCDTERM_MAX_CONTROLLERS	2
#define LCDTERM_MAX_ROWS	4
#define LCDTERM_MAX_COLUMNS	40

/*
 * DDRAM is one line of 80 cells or two of 40. An "index" counts those cells
 * from 0 to 79 in either mode, without the gap that the addresses have.
 */
#define LCDTERM_DDRAM_SIZE	80
#define LCDTERM_LINE_SIZE	40

/**
 * struct lcdterm_geometry - the shape of a panel
 * @columns: width of the glass
 * @rows: height of the glass
 * @controllers: 1, or 2 with two rows each
 * @fold: where rows 3 and 4 start in the lines of a lone controller
 * @split_row: the right half of the only row is the controller's second line
 * @row_size: where each of three or four rows is a line of its own, its cells; otherwise 0
 */
struct lcdterm_geometry {
	u32 columns;
	u32 rows;
	u32 controllers;
	u32 fold;
	bool split_row;
	u8 row_size;
};

/**
 * struct lcdterm_reach - the sizes that one kind of controller drives
 * @columns: the most that one or two rows may have
 * @rows: the most rows
 * @row_size: the cells of each line, with three or four rows
 * @rule: all that as a sentence, or NULL if it has an HD44780's sizes
 */
struct lcdterm_reach {
	u8 columns;
	u8 rows;
	u8 row_size;
	const char *rule;
};

struct lcdterm_position {
	int row;
	int column;
};

/* Whether each line of the controller makes two rows, as on a 20x4. */
static inline bool lcdterm_geometry_folded(const struct lcdterm_geometry *geometry)
{
	return !geometry->row_size && geometry->rows > 2 * geometry->controllers;
}

static inline bool lcdterm_geometry_two_lines(const struct lcdterm_geometry *geometry)
{
	return geometry->rows > 1 || geometry->split_row;
}

static inline int lcdterm_line_size(bool two_lines)
{
	return two_lines ? LCDTERM_LINE_SIZE : LCDTERM_DDRAM_SIZE;
}

static inline int lcdterm_geometry_line_size(const struct lcdterm_geometry *geometry,
					     bool two_lines)
{
	return geometry->row_size ?: lcdterm_line_size(two_lines);
}

/* One HD44780 shows rows 3 and 4 from the second halves of its two lines. */
static inline bool lcdterm_size_needs_two_controllers(u32 columns, u32 rows)
{
	return rows > 2 && columns > LCDTERM_LINE_SIZE / 2;
}

const char *lcdterm_geometry_fit(struct lcdterm_geometry *geometry,
				 const struct lcdterm_reach *reach);
const char *lcdterm_geometry_check(const struct lcdterm_geometry *geometry);
int lcdterm_geometry_span(const struct lcdterm_geometry *geometry, int row);
bool lcdterm_geometry_locate(const struct lcdterm_geometry *geometry, bool two_lines,
			     int controller, int index, struct lcdterm_position *cell);
bool lcdterm_geometry_on_view(const struct lcdterm_geometry *geometry, bool two_lines,
			      int shift, int controller, int index);

#endif
