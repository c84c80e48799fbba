// SPDX-License-Identifier: GPL-2.0
/* The options that say where a window is. */
#include "place.h"

bool place_option(struct place *place, int option)
{
	if (option == 'r')
		place->row = parse_integer("--row", optarg, 0, PANEL_MAX_ROWS - 1);
	else if (option == 'c')
		place->column = parse_integer("--column", optarg, 0, PANEL_MAX_COLUMNS - 1);
	else if (option == PLACE_HEIGHT)
		place->height = parse_integer("--height", optarg, 1, PANEL_MAX_ROWS);
	else if (option == PLACE_WIDTH)
		place->width = parse_integer("--width", optarg, 1, PANEL_MAX_COLUMNS);
	else if (option == PLACE_DEPTH)
		place->depth = parse_integer("--depth", optarg, 0, LCDTERM_TOP_DEPTH);
	else
		return false;
	place->is_given = true;
	return true;
}

int place_window(const struct place *place, struct lcdterm *lcd)
{
	return lcdterm_window(lcd, place->row, place->column, place->height, place->width,
			      place->depth);
}

struct lcdterm *place_open(const struct place *place)
{
	struct panel panel = panel_find();

	panel_need(&panel, place_window(place, panel.lcd));
	return panel.lcd;
}
