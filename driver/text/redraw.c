// SPDX-License-Identifier: GPL-2.0 OR MIT
/*
 * Keeps cleared text on view while the text that replaces it is on its way.
 *
 * Most scripts redraw with a clear and then a write for each row. New text shows
 * at once; only the blanking waits, until the owner of the screen ends the redraw.
 */

#include <linux/string.h>

#include "cell.h"
#include "redraw.h"

/* Call just before these @rows of @cells are cleared. */
void lcdterm_redraw_begin(struct lcdterm_redraw *redraw, const u32 cells[][LCDTERM_DDRAM_SIZE],
			  int rows)
{
	int row, column;

	/* A second clear in a row adds nothing, and must not put the first off. */
	if (redraw->open && !redraw->printed)
		return;

	lcdterm_redraw_end(redraw);
	for (row = 0; row < rows; row++) {
		for (column = 0; column < LCDTERM_DDRAM_SIZE; column++) {
			redraw->wiped[row][column] = cells[row][column] != LCDTERM_BLANK;
			redraw->open |= redraw->wiped[row][column];
		}
	}
	redraw->is_new = redraw->open;
}

/* For a screen that is new, and blanks whatever was in its place. */
void lcdterm_redraw_begin_all(struct lcdterm_redraw *redraw)
{
	memset(redraw->wiped, true, sizeof(redraw->wiped));
	redraw->open = true;
	redraw->is_new = true;
}

void lcdterm_redraw_end(struct lcdterm_redraw *redraw)
{
	memset(redraw, 0, sizeof(*redraw));
}
