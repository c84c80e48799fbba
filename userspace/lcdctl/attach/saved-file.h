/* SPDX-License-Identifier: GPL-2.0 */
/* lcdterm.conf on the disk. */
#ifndef LCDCTL_ATTACH_SAVED_FILE_H
#define LCDCTL_ATTACH_SAVED_FILE_H

#include "saved-text.h"

#define CONF_PATH	"/etc/lcdterm.conf"

/* A missing file is an empty one. */
bool conf_read(struct conf *conf, struct reason *reason);
void conf_free(struct conf *conf);

/* Replace it in one step, between lock_panels() and unlock_panels(). Link, owner and mode stay. */
bool conf_write(const char *text, size_t size, struct reason *reason);

#endif
