/* SPDX-License-Identifier: GPL-2.0 */
/* Driving a panel from userspace, on lines that have been taken. */
#ifndef LCDCTL_WIRETEST_BITBANG_H
#define LCDCTL_WIRETEST_BITBANG_H

#include "lines.h"

struct pattern {
	char rows[LCDTERM_MAX_ROWS][LCDTERM_MAX_COLUMNS + 1];
};

/* Bit N of @high is signal N. */
void bitbang_set(const struct lines *lines, const struct wiring *wiring, unsigned int high);

/* Light the backlight, start the controllers whatever state they are in, and show @pattern. */
void bitbang_show(const struct lines *lines, const struct wiring *wiring,
		  const struct pattern *pattern);

#endif
