/* SPDX-License-Identifier: GPL-2.0 */
/* A panel's attribute that the user has named, and that may therefore not exist. */
#ifndef LCDCTL_ATTRIBUTE_H
#define LCDCTL_ATTRIBUTE_H

#include "panel.h"

/* Dies with the remedy if lcdterm_get() or lcdterm_set() of @name gave a failure as @result. */
void attribute_need(const struct panel *panel, const char *name, int result);

#endif
