/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* A virtual panel's attributes. Each call fails with -ENOENT or -EPERM where sysfs would. */
#ifndef LCDTERM_VIRTUAL_ATTRIBUTES_H
#define LCDTERM_VIRTUAL_ATTRIBUTES_H

#include "panel.h"

#include "../../driver/state/attribute.h"

/* @mode is R_OK or W_OK. */
int virtual_attribute_access(struct virtual_panel *panel, const char *name, int mode);

/* Returns the length of @value. */
int virtual_attribute_get(struct virtual_panel *panel, const char *name,
			  char value[LCDTERM_VALUE_BYTES]);
int virtual_attribute_set(struct virtual_panel *panel, const char *name, const char *value,
			  size_t length);

#endif
