/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* What lcdctl needs of a virtual panel, beyond the library's public calls. */
#ifndef LCDTERM_VIRTUAL_H
#define LCDTERM_VIRTUAL_H

#include "../include/lcdterm.h"

/* An eventfd that is readable when the glass has changed. */
int virtual_changes(const struct lcdterm_virtual *panel);

/* The private folder that holds the panel's path. It is removed with all files in it. */
const char *virtual_folder(const struct lcdterm_virtual *panel);

#endif
