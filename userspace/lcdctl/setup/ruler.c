// SPDX-License-Identifier: GPL-2.0
/* The numbers that setup draws on the glass, and what the user's reading of them means. */
#include <stdio.h>
#include <string.h>
#include <sys/param.h>

#include "../ask.h"
#include "../cli.h"
#include "steps.h"

#define LINE_CELLS	LCDTERM_LINE_SIZE
#define MIN_COLUMNS	8
/* The ruler has a number in every fourth cell, and all usual widths are multiples of that. */
#define STEP		4

#define SIGHTS \
	"The panel should now be lit, and show numbers. If it does not, type:\n" \
	"  nothing  if the glass is empty\n" \
	"  blocks   if it shows blocks, or nonsense\n" \
	"  dark     if its backlight is off\n" \
	"  other    if it is an OLED, or its controller is no HD44780\n" \
	"  back     to go back a step\n"
#define NEXT	"  next     to try another pin order\n"
#define QUESTION \
	"What is the last number on each row, from the top down?\n" \
	"Type them on one line, with 0 for a row that has none."

/* The first word of each may be cut short. */
static const char *const words[] = {
	[SEES_DARK] = "dark|off|unlit|no light|no backlight",
	[SEES_NOTHING] = "nothing|blank|empty|none|no text|no numbers",
	[SEES_BLOCKS] = "blocks|squares|boxes|black squares|white squares|nonsense|garbage",
	[WANTS_NEXT] = "next",
	[WANTS_BACK] = WORDS_BACK,
	[WANTS_CONTROLLER] = "other|oled|controller",
};

/* Each number is that of the cell where it ends, counting through all the controllers' memory. */
static void draw_ruler(int number)
{
	struct panel panel = panel_open(number);
	char text[16];

	for (int row = 0; row < panel.rows; row++) {
		for (int column = STEP; column <= panel.columns; column += STEP) {
			snprintf(text, sizeof(text), "%d", row * LINE_CELLS + column);
			panel_need(&panel, lcdterm_text(panel.lcd, row, column - STEP, STEP,
							LCDTERM_RIGHT, text));
		}
	}
	panel_finish(&panel);
}

/* @ends has the last number of each row, or 0 for a row with none. */
static bool size_from_ruler(const int *ends, int rows, struct size *size)
{
	int columns = ends[0];

	*size = (struct size){ .columns = columns, .rows = rows };
	if (columns % STEP)
		return false;
	if (rows == 1) {
		size->split_row = columns > LINE_CELLS;
		if (size->split_row)
			size->columns = 2 * (columns - LINE_CELLS);
		return true;
	}
	if (ends[1] != LINE_CELLS + columns)
		return false;
	if (rows == 2)
		return true;
	if (rows != 4)
		return false;
	if (has_two_controllers(size))
		return (!ends[2] && !ends[3]) ||
		       (ends[2] == ends[1] + LINE_CELLS && ends[3] == ends[2] + LINE_CELLS);

	if (ends[2] != 2 * columns)
		size->buffer_width = ends[2] - columns;
	return ends[2] >= 2 * columns && ends[2] <= LINE_CELLS && ends[3] == ends[2] + LINE_CELLS;
}

static bool is_possible(const struct size *size)
{
	return size->columns >= MIN_COLUMNS && size->columns <= LCDTERM_MAX_COLUMNS &&
	       size->rows >= 1 && size->rows <= LCDTERM_MAX_ROWS;
}

bool size_from_name(const char *name, struct size *size)
{
	int first, second, end = 0;

	name += strspn(name, "lcd ");
	if (sscanf(name, "%2d%*[ x*×by]%2d%n", &first, &second, &end) != 2 &&
	    sscanf(name, "%2d0%1d%n", &first, &second, &end) != 2)
		return false;
	*size = (struct size){ .columns = MAX(first, second), .rows = MIN(first, second) };
	return (!name[end] || is_among(name + end, "a")) && is_possible(size);
}

static bool parse_size(const char *answer, struct size *size)
{
	int ends[PANEL_MAX_ROWS], rows = split_numbers(answer, ends, PANEL_MAX_ROWS);

	if (rows > 0 && size_from_ruler(ends, rows, size) && is_possible(size))
		return true;
	return size_from_name(answer, size);
}

enum sight ask_for_size(const struct panel *panel, bool offers_next, struct size *size)
{
	draw_ruler(panel->number);
	for (;;) {
		const char *answer = ask(offers_next ? SIGHTS NEXT QUESTION : SIGHTS QUESTION);

		if (parse_size(answer, size))
			return SEES_NUMBERS;
		for (size_t sight = SEES_DARK; *answer && sight < ARRAY_SIZE(words); sight++)
			if (is_among(answer, words[sight]) ||
			    !strncmp(answer, words[sight], strlen(answer)))
				return sight;
		puts("No panel shows that. A 16x2, for one, ends its rows in: 16 56\n"
		     "If you know the size, you can also type that, as in: 20x4\n");
	}
}
