/* SPDX-License-Identifier: GPL-2.0 */
/* Adding and removing panels. A failure leaves nothing behind, and fills in @reason. */
#ifndef LCDCTL_ATTACH_ATTACH_H
#define LCDCTL_ATTACH_ATTACH_H

#include "../host/module.h"
#include "../reason.h"

/* @text is what would follow "dtoverlay=". Returns N once /dev/lcdN takes text, or -1. */
int attach_line(const char *text, struct reason *reason);

/* The same, and save it. It may be attached already. */
int attach_and_save(const char *text, struct reason *reason);

/* Attach the saved panels that are not up. Prints their names, and what is wrong. */
bool attach_saved(void);

/* Say on standard error which saved panels are not up, and why. */
void report_saved_panels(void);

bool detach_panel(int number, struct reason *reason);

/* The same, and drop its saved line. It may be detached already. */
bool detach_and_forget(int number, struct reason *reason);

#endif
