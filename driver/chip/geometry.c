// SPDX-License-Identifier: GPL-2.0 OR MIT
/* How a panel's rows and columns lie in its controllers' display RAM. */

#include <linux/stddef.h>

#include "geometry.h"

/**
 * lcdterm_geometry_check() - tell whether such a panel can exist
 * @geometry: as described by the firmware
 *
 * Return: NULL, or a sentence that names the wrong property and the remedy.
 */
const char *lcdterm_geometry_check(const struct lcdterm_geometry *geometry)
{
	if (geometry->columns < 1 || geometry->columns > LCDTERM_MAX_COLUMNS)
		return "display-width-chars must be 1 to 40";
	if (geometry->rows < 1 || geometry->rows > LCDTERM_MAX_ROWS)
		return "display-height-chars must be 1 to 4";
	if (geometry->controllers < 1 || geometry->controllers > LCDTERM_MAX_CONTROLLERS)
		return "enable-gpios must list E, or E1 and E2";
	if (geometry->controllers == 2 && geometry->rows <= 2)
		return "enable-gpios has E2, for row 3 on: remove it or raise display-height-chars";
	if (geometry->split_row && (geometry->rows != 1 || geometry->columns % 2))
		return "sitronix,split-row is for one row of even width: remove it";
	if (!lcdterm_geometry_folded(geometry))
		return NULL;

	if (lcdterm_size_needs_two_controllers(geometry->columns, geometry->rows))
		return "enable-gpios has one line, but this size needs two: list E1 and E2";
	if (geometry->fold < geometry->columns ||
	    geometry->fold > LCDTERM_LINE_SIZE - geometry->columns)
		return "internal-buffer-width must be from the width to 40 less the width";

	return NULL;
}

/* As lcdterm_geometry_check(), for any kind of controller. Sets &lcdterm_geometry.row_size. */
const char *lcdterm_geometry_fit(struct lcdterm_geometry *geometry,
				 const struct lcdterm_reach *reach)
{
	if (!reach->rule)
		return lcdterm_geometry_check(geometry);

	geometry->row_size = geometry->rows > 2 ? reach->row_size : 0;
	if (geometry->rows > reach->rows ||
	    geometry->columns > (geometry->row_size ?: reach->columns))
		return reach->rule;
	if (geometry->controllers > 1)
		return "this controller drives every row by itself: remove E2";
	if (geometry->fold != geometry->columns)
		return "this controller folds no line into two rows: remove internal-buffer-width";

	return lcdterm_geometry_check(geometry);
}

/* The cells of @row, those beyond the glass included. */
int lcdterm_geometry_span(const struct lcdterm_geometry *geometry, int row)
{
	if (lcdterm_geometry_folded(geometry))
		return row < 2 ? geometry->fold : LCDTERM_LINE_SIZE - geometry->fold;

	return lcdterm_geometry_line_size(geometry, lcdterm_geometry_two_lines(geometry));
}

/**
 * lcdterm_geometry_locate() - find the cell that belongs at a place in DDRAM
 * @geometry: the panel
 * @two_lines: the controller's line mode
 * @controller: 0 or 1
 * @index: the place
 * @cell: the result
 *
 * Both lines of a split row hold the whole row, half a panel apart. That lets
 * the controller's shift carry text from one half into the other.
 *
 * Return: false if no cell belongs there.
 */
bool lcdterm_geometry_locate(const struct lcdterm_geometry *geometry, bool two_lines,
			     int controller, int index, struct lcdterm_position *cell)
{
	int size = lcdterm_geometry_line_size(geometry, two_lines);
	int line = index / size;

	cell->row = 2 * controller + line;
	cell->column = index % size;

	if (geometry->split_row && line) {
		cell->row = 0;
		cell->column = (cell->column + geometry->columns / 2) % LCDTERM_LINE_SIZE;
	} else if (lcdterm_geometry_folded(geometry) && cell->column >= geometry->fold) {
		cell->row += 2;
		cell->column -= geometry->fold;
	}

	return cell->row < geometry->rows &&
	       cell->column < lcdterm_geometry_span(geometry, cell->row);
}

/* Whether the glass shows @index while the display is @shift columns to the left. */
bool lcdterm_geometry_on_view(const struct lcdterm_geometry *geometry, bool two_lines,
			      int shift, int controller, int index)
{
	int size = lcdterm_geometry_line_size(geometry, two_lines);
	int offset = (index + size - shift) % size;
	struct lcdterm_position cell;

	if (geometry->split_row)
		return offset < geometry->columns / 2;

	index += offset - index % size;

	return lcdterm_geometry_locate(geometry, two_lines, controller, index, &cell) &&
	       cell.column < geometry->columns;
}
