/* SPDX-License-Identifier: GPL-2.0 */
/* Finding a panel, and reaching its device and attributes. */
#ifndef LCDCTL_PANEL_H
#define LCDCTL_PANEL_H

#include <stdbool.h>
#include <stdnoreturn.h>

#include "reason.h"

#define PANEL_CLASS		"/sys/class/lcdterm"
#define PANEL_PATH		PANEL_CLASS "/lcd%d"

#define PANEL_MAX_ROWS		4
#define PANEL_MAX_COLUMNS	80
#define PANEL_SLOTS		8

/* U+F000 + n is character code n of the controller. */
#define ROM_BASE		0xf000

struct panel {
	int number;
	int rows;
	int columns;
	bool charlcd;		/* mode: bytes are ROM codes, and few escapes exist */
	bool raw;		/* encoding */
	char rom[8];
};

/* Every panel, in order of number. With none, dies saying why. */
int panel_find_all(struct panel **panels);

/* The panel that the user named, or the only one. */
struct panel panel_find(void);

/* N from "N", "lcdN" or a path that leads to lcdN, such as /dev/lcd; otherwise -1. */
int panel_number_from_name(const char *name);

/* False if something else than the panel's device stands at /dev/lcdN. */
bool panel_check_device(int number, struct reason *reason);
int panel_open(const struct panel *panel, int flags);

/* An attribute without its newline; the next call overwrites it. */
const char *panel_get(const struct panel *panel, const char *attribute);
void panel_set(const struct panel *panel, const char *attribute, const char *value);

/* The text of @row in UTF-8, as panel_get() gives it. */
const char *panel_get_row(const struct panel *panel, int row);

/* PANEL_SLOTS, or half as many while the font is 5x11. */
int panel_slot_count(const struct panel *panel);

/* The slots that the user has left to the driver. */
int panel_free_slots(const struct panel *panel);

/* What to tell a user who is short of them. */
const char *panel_slots_remedy(const struct panel *panel);

/* The pixel rows of the user's glyph in @slot. Returns how many, 0 if it is free. */
int panel_get_glyph(const struct panel *panel, int slot, unsigned char *rows, int max_rows);
void panel_set_glyph(const struct panel *panel, int slot, const unsigned char *rows, int count);

/* The same, but returns false if the bus fails. The driver then keeps the glyph for later. */
bool panel_post_glyph(const struct panel *panel, int slot, const unsigned char *rows, int count);

/* These die with the remedy. @what is the thing that cannot be done. */
void panel_need_terminal(const struct panel *panel, const char *what);
void panel_need_left_to_right(const struct panel *panel);
void panel_need_room(const struct panel *panel, int row, int column, int height, int width);

bool panel_is_terminal(const struct panel *panel, const char *what, struct reason *reason);
bool panel_has_room(const struct panel *panel, int row, int column, int height, int width,
		    struct reason *reason);

noreturn void explain_no_permission(const char *path);

/* errno's meaning for @panel: as a reason, with false returned; or to die with. */
bool panel_explain(const struct panel *panel, struct reason *reason);
noreturn void panel_failed(const struct panel *panel);

#endif
