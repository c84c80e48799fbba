/* SPDX-License-Identifier: GPL-2.0 */
/* The panels' directories in configfs. Ours are named by the key of their place. */
#ifndef LCDCTL_ATTACH_CONFIGFS_H
#define LCDCTL_ATTACH_CONFIGFS_H

#include "../reason.h"
#include "../spec/properties.h"

#define CONFIGFS_MOUNT	"/sys/kernel/config"
#define CONFIGFS_ROOT	CONFIGFS_MOUNT "/lcdterm"

/* Loads the module, and mounts configfs if nothing has. */
bool configfs_prepare(struct reason *reason);

/* Removes those of ours that have lost their panel, as when its bus was unplugged. */
void configfs_sweep(void);

bool configfs_add(const char *key, const struct properties *properties, struct reason *reason);
bool configfs_has(const char *key, const struct properties *properties);
bool configfs_remove(const char *key, struct reason *reason);

/* The N of its panel, or -1. */
int configfs_panel(const char *key);

/* The key of the directory that has lcd@number, or describes it; or NULL. The caller frees it. */
char *configfs_find(int number);

#endif
