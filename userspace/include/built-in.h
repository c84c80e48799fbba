/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/*
 * Calls that lcdctl shares with the library, which it builds in. They are no part of the ABI:
 * the shared library does not export them, and this header is not installed.
 */
#ifndef LCDTERM_BUILT_IN_H
#define LCDTERM_BUILT_IN_H

#include "lcdterm.h"

/* The N in "N", "lcdN" or a path that leads to lcdN, even if there is none; or -EINVAL. */
int lcdterm_parse_name(const char *name);

/* Open another handle on the whole panel. After a failure *@panel is NULL, and @lcd tells why. */
int lcdterm_open_panel(struct lcdterm *lcd, struct lcdterm **panel);

/* Number @n of the attributes that a panel may have, or NULL past the last. */
const char *lcdterm_attribute_name(int n);

#endif
