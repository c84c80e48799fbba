// SPDX-License-Identifier: GPL-2.0 OR MIT
/* Opening and closing. */
#include "handle.h"

#define PTY_FOLDER	"/dev/pts/"

static const struct link *choose_link(const char *name)
{
	if (name && !strncmp(name, PTY_FOLDER, strlen(PTY_FOLDER)))
		return &lcd_guest_link;
	return lcd_is_served(name) ? &lcd_socket_link : &lcd_device_link;
}

int lcdterm_open(const char *name, struct lcdterm **handle)
{
	struct lcdterm *lcd = calloc(1, sizeof(*lcd));
	int ret;

	*handle = lcd;
	if (!lcd)
		return -ENOMEM;
	if (!name || !*name)
		name = secure_getenv("LCDTERM_DEVICE");
	if (name && !*name)
		name = NULL;

	lcd->link = choose_link(name);
	ret = lcd->link->open(lcd, name) ?: lcd->link->size(lcd);
	if (!*lcd->name)
		sprintf(lcd->name, "/dev/lcd%d", lcd->number);
	return ret;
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
