/* SPDX-License-Identifier: GPL-2.0 */
/* Driving a panel from userspace, on lines that have been taken. */
#ifndef LCDCTL_WIRETEST_BITBANG_H
#define LCDCTL_WIRETEST_BITBANG_H

#include "lines.h"

/* Bit N of @high is signal N. */
void bitbang_set(const struct port *port, const struct wiring *wiring, unsigned int high);

/* Light the backlight and initialise the controllers, whatever state they are in. */
void bitbang_initialise(const struct port *port, const struct wiring *wiring);

/* @text is as long as the panel is wide. */
void bitbang_write_row(const struct port *port, const struct wiring *wiring, int row,
		       const char *text);

#endif
