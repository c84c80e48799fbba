/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* A link is the only way in which the library reaches a panel. */
#ifndef LIBLCDTERM_LINK_H
#define LIBLCDTERM_LINK_H

#include <stdbool.h>

#include "../include/lcdterm.h"

/* The attributes of the backlight's LED or backlight device have this before their names. */
#define LAMP	"lamp/"

/*
 * Each returns a negative errno after lcd_fail() or lcd_lost(). Only get() and set() leave
 * the words for -ENOENT, -EPERM and -EINVAL to their caller.
 */
struct link {
	/* Sets the handle's number, perhaps its name, and may keep its own state in link_data. */
	int (*open)(struct lcdterm *lcd, const char *name);
	void (*close)(struct lcdterm *lcd);
	int (*fd)(struct lcdterm *lcd);
	/* Sets the handle's rows and columns. */
	int (*size)(struct lcdterm *lcd);
	int (*write)(struct lcdterm *lcd, const char *bytes, size_t length);
	int (*sync)(struct lcdterm *lcd);
	/* These two return the length of what they store, which needs no NUL. */
	int (*read)(struct lcdterm *lcd, char text[LCDTERM_TEXT_SIZE]);
	int (*get)(struct lcdterm *lcd, const char *name, char value[LCDTERM_TEXT_SIZE]);
	/* @value ends in a newline. Here and in get(), NULL asks only whether it is allowed. */
	int (*set)(struct lcdterm *lcd, const char *name, const char *value);
	/*
	 * Optional: a new descriptor that never blocks, and gives a struct input_event for each
	 * press of the panel's buttons while this listener is the uppermost.
	 */
	int (*keys)(struct lcdterm *lcd, int depth);
};

/* /dev/lcdN with its folder in sysfs. */
extern const struct link lcd_device_link;

/* The window that "lcdctl run" has given this program, by the path of its pty. */
extern const struct link lcd_guest_link;

/* A virtual panel. lcd_virtual_panel() is the path of one that stands for lcd0, or NULL. */
extern const struct link lcd_socket_link;
const char *lcd_virtual_panel(void);
bool lcd_is_served(const char *name);

#endif
