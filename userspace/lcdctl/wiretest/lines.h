/* SPDX-License-Identifier: GPL-2.0 */
/* What a panel's lines are on: a GPIO chip, or a PCF8574 that is none. Failures are fatal. */
#ifndef LCDCTL_WIRETEST_LINES_H
#define LCDCTL_WIRETEST_LINES_H

#include "wiring.h"

struct lines {
	/* Take the lines, all low. One that is busy is reported with its holder. */
	void (*take)(const struct wiring *wiring);
	/* Bit N of @high is signal N. */
	void (*set)(const struct wiring *wiring, unsigned int high);
	void (*close)(void);
	bool is_pi_header;
	int backpack_address;	/* on I2C; 0 if it is no backpack */
};

/* The GPIO chip with that path, name, number or label, or with NULL a Pi's header; or NULL. */
const struct lines *lines_find_gpio(const char *name);

/* Die, saying why lines_find_gpio() found none. */
void lines_die_without_gpio(const char *name);

/* The backpack with a node of that name, such as 1-0027, or with "pcf8574" the first; or NULL. */
const struct lines *lines_find_pcf8574(const char *name);

#endif
