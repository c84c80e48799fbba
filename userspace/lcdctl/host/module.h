/* SPDX-License-Identifier: GPL-2.0 */
/* Loading kernel modules. */
#ifndef LCDCTL_HOST_MODULE_H
#define LCDCTL_HOST_MODULE_H

#include "../reason.h"

/* True if it is loaded now, or built in. */
bool load_module(const char *name, struct reason *reason);

/* True if it could be loaded. Anyone may ask. */
bool find_module(const char *name, struct reason *reason);

#endif
