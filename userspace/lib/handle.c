// SPDX-License-Identifier: GPL-2.0 OR MIT
/* Opening and closing. */
#include "handle.h"

int lcdterm_open(const char *name, struct lcdterm **handle)
{
	struct lcdterm *lcd = calloc(1, sizeof(*lcd));

	*handle = lcd;
	if (!lcd)
		return -ENOMEM;
	if (!name || !*name)
		name = secure_getenv("LCDTERM_DEVICE");

	lcd->link = &lcd_device_link;
	return lcd->link->open(lcd, name && *name ? name : NULL) ?: lcd->link->size(lcd);
}

void lcdterm_close(struct lcdterm *lcd)
{
	if (!lcd)
		return;
	lcdterm_flush(lcd);
	lcd->link->close(lcd);
	free(lcd);
}

int lcdterm_fd(struct lcdterm *lcd)
{
	return lcd->link->fd(lcd);
}

int lcdterm_number(const struct lcdterm *lcd)
{
	return lcd->number;
}

int lcdterm_columns(const struct lcdterm *lcd)
{
	return lcd->columns;
}

int lcdterm_rows(const struct lcdterm *lcd)
{
	return lcd->rows;
}
