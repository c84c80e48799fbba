// SPDX-License-Identifier: GPL-2.0
/* Composes what is on view from what the users have asked for. */

#include "../text/screen.h"
#include "view.h"

static void compose_cells(struct lcdterm_view *view, const struct lcdterm_screen *screen)
{
	int row, column;

	for (row = 0; row < screen->geometry.rows; row++)
		for (column = 0; column < LCDTERM_DDRAM_SIZE; column++)
			if (screen->cells[row][column] != LCDTERM_BLANK ||
			    !screen->redraw.wiped[row][column])
				view->cells[row][column] = screen->cells[row][column];
}

static void compose_cursor(struct lcdterm_view *view, const struct lcdterm_screen *screen)
{
	view->underline = screen->modes.cursor;
	view->blink = screen->modes.blink;
	view->cursor = lcdterm_screen_position(screen);
	/* Text that ran off the edge leaves the cursor there, unless a shift follows it. */
	if (!view->display.shift)
		view->cursor.column = lcdterm_screen_glass_column(screen);
}

/**
 * lcdterm_view_compose() - bring what is on view up to date
 * @view: the last result, whose cells linger while a redraw is under way
 * @screen: one that fills its display
 */
void lcdterm_view_compose(struct lcdterm_view *view, const struct lcdterm_screen *screen)
{
	view->display = *screen->display;
	view->glyphs = screen->glyphs;
	compose_cells(view, screen);
	compose_cursor(view, screen);
}
