/* SPDX-License-Identifier: GPL-2.0 */
/* A panel's attribute that the user has named, and that may therefore not exist. */
#ifndef LCDCTL_ATTRIBUTE_H
#define LCDCTL_ATTRIBUTE_H

#include "panel.h"

/* sysfs carries a page at once, of at least this size. */
#define ATTRIBUTE_SIZE	4096

/* Dies with the remedy unless @name is there for this user to read (R_OK) or write (W_OK). */
void attribute_need(const struct panel *panel, const char *name, int mode);

/* All of it but the last newline. The caller frees it. */
char *attribute_read(const struct panel *panel, const char *name);

/* A failure sets errno. */
bool attribute_write(const struct panel *panel, const char *name, const char *value);

#endif
