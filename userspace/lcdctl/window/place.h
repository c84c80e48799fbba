/* SPDX-License-Identifier: GPL-2.0 */
/* The options that say where a window is. */
#ifndef LCDCTL_WINDOW_PLACE_H
#define LCDCTL_WINDOW_PLACE_H

#include "../cli.h"
#include "../panel.h"

/* Clear of a command's own. */
enum { PLACE_WIDTH = FIRST_LONG_OPTION + 64, PLACE_HEIGHT, PLACE_DEPTH };

/* They begin the table. */
#define PLACE_OPTIONS \
	[0] = { "row", required_argument, NULL, 'r' }, \
	{ "column", required_argument, NULL, 'c' }, \
	{ "width", required_argument, NULL, PLACE_WIDTH }, \
	{ "height", required_argument, NULL, PLACE_HEIGHT }, \
	{ "depth", required_argument, NULL, PLACE_DEPTH }

#define PLACE_HELP \
	"  -r, --row N          the window's top row, from 0\n" \
	"  -c, --column N       its left column, from 0\n" \
	"      --width N        its columns (default: up to the edge)\n" \
	"      --height N       its rows (default: up to the edge)\n" \
	"      --depth N        0 to 9; a window of greater depth lies on top (default: 0)\n"

/* Zero it to begin, which is the whole panel. */
struct place {
	int row;
	int column;
	int height;
	int width;
	int depth;
	bool is_given;
};

/* False if @option is none of PLACE_OPTIONS. */
bool place_option(struct place *place, int option);

/* Give @lcd a window there, or raise the one that it has. As lcdterm_window(). */
int place_window(const struct place *place, struct lcdterm *lcd);

/* A window on the panel that the user chose. It shows from its first flush on. Dies on failure. */
struct lcdterm *place_open(const struct place *place);

#endif
