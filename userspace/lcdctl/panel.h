/* SPDX-License-Identifier: GPL-2.0 */
/* The library as a command uses it: on the panel that the user chose, and dying of errors. */
#ifndef LCDCTL_PANEL_H
#define LCDCTL_PANEL_H

#include <stdbool.h>

#include "../include/built-in.h"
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
	struct lcdterm *lcd;
};

/* The panel that the user named, or the only one; and the panel of a number. */
struct panel panel_find(void);
struct panel panel_open(int number);

/* The same, but returns the error. Even then @panel's handle must be closed. */
int panel_try_open(struct panel *panel, int number);

/* Close what panel_find() gave, and open the panel that has its name now. */
int panel_reopen(struct panel *panel);

/* Wait until the glass shows what was drawn, and close. */
void panel_finish(struct panel *panel);

/* Returns the @result of a library call, or dies of it. */
int panel_need(const struct panel *panel, int result);

/* The same, but returns false for a fault of the text or values, as the next may do. */
bool panel_takes(const struct panel *panel, int result, struct reason *reason);

/* Wait for the glass, and warn once of rough bars or digits. False if the bus fails. */
bool panel_show(const struct panel *panel, struct reason *reason);

/* The next call overwrites it. */
const char *panel_get(const struct panel *panel, const char *attribute);

/* False if something else than the panel's device stands at /dev/lcdN. */
bool panel_check_device(int number, struct reason *reason);

#endif
