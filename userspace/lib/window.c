// SPDX-License-Identifier: GPL-2.0 OR MIT
/* Giving a handle a window. */
#include "handle.h"

/* A window that begins beyond the panel is hidden, and takes text all the same. */
#define OUT_OF_SIGHT	99

const char *lcdterm_name(const struct lcdterm *lcd)
{
	return lcd->name;
}

int lcdterm_is_window(const struct lcdterm *lcd)
{
	return lcd->window.is_open || lcd->link == &lcd_guest_link;
}

int lcd_close_other(struct lcdterm *lcd, struct lcdterm *other, int ret)
{
	if (ret < 0 && (!other || *other->error))
		lcd_fail(lcd, -ret, "%s", lcdterm_error(other));
	if (other)
		lcdterm_discard(other);
	lcdterm_close(other);
	return ret;
}

int lcdterm_open_panel(struct lcdterm *lcd, struct lcdterm **panel)
{
	int ret = lcdterm_open(lcd->name, panel);

	if (ret) {
		lcd_close_other(lcd, *panel, ret);
		*panel = NULL;
	}
	return ret;
}

/* The window of "lcdctl run" is not this handle's to move. */
static int leave_host(struct lcdterm *lcd)
{
	struct lcdterm *panel, guest;
	int ret = lcdterm_open_panel(lcd, &panel);

	if (ret)
		return ret;
	guest = *lcd;
	*lcd = *panel;
	*panel = guest;
	lcdterm_close(panel);
	return 0;
}

static int spell_place(char sequence[64], int row, int column, int rows, int columns, int depth)
{
	return sprintf(sequence, "\033[>%d;%d;%d;%d;%dw", row + 1, column + 1, rows, columns,
		       depth);
}

/* Now, so that the caller hears of a refusal, but hidden until its first text is ready. */
static int open_hidden(struct lcdterm *lcd, int rows, int columns)
{
	char sequence[64];
	int length = spell_place(sequence, OUT_OF_SIGHT, 0, rows, columns, 0);
	int ret = lcd->link->write(lcd, sequence, length);

	if (ret == -ENOSPC)
		return lcd_fail(lcd, ENOSPC,
				"lcd%d has %d windows, and can have no more; end a program that has one",
				lcd->number, LCDTERM_WINDOWS);
	if (ret)
		return ret;
	lcd->window.is_open = true;
	lcd->window.panel_rows = lcd->rows;
	lcd->window.panel_columns = lcd->columns;
	return 0;
}

/* Even a window that moves is placed on the whole panel. */
static int check_place(struct lcdterm *lcd, int row, int column, int *rows, int *columns)
{
	int own_rows = lcd->rows, own_columns = lcd->columns, ret;
	bool is_open = lcd->window.is_open;

	if (is_open) {
		lcd->rows = lcd->window.panel_rows;
		lcd->columns = lcd->window.panel_columns;
	}
	lcd->window.is_open = false;
	ret = lcd_place(lcd, row, column, rows, columns);
	lcd->window.is_open = is_open;
	lcd->rows = own_rows;
	lcd->columns = own_columns;
	return ret;
}

int lcdterm_window(struct lcdterm *lcd, int row, int column, int rows, int columns, int depth)
{
	char sequence[64];
	int ret = 0;

	if (depth < 0 || depth > LCDTERM_TOP_DEPTH)
		return lcd_fail(lcd, EINVAL, "a window's depth is 0 to %d, not %d",
				LCDTERM_TOP_DEPTH, depth);
	if (!lcd->window.is_open)
		ret = lcdterm_flush(lcd);
	if (!ret && lcd->link == &lcd_guest_link)
		ret = leave_host(lcd);
	ret = ret ?: check_place(lcd, row, column, &rows, &columns);
	if (!ret && !lcd->window.is_open)
		ret = open_hidden(lcd, rows, columns);
	if (ret)
		return ret;

	lcd->window.row = row;
	lcd->window.column = column;
	lcd->rows = rows;
	lcd->columns = columns;
	return lcdterm_write(lcd, sequence,
			     spell_place(sequence, row, column, rows, columns, depth));
}
