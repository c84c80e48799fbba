/* SPDX-License-Identifier: GPL-2.0 */
/* The kernel's small files. */
#ifndef LCDCTL_SYSFILE_H
#define LCDCTL_SYSFILE_H

#include <stdbool.h>

#include "compiler.h"

/* Without its last newline, and "" if it cannot be read. The next call overwrites it. */
__printf(1, 2) const char *sysfile_read(const char *path_format, ...);

/* A failure sets errno. */
bool sysfile_write(const char *directory, const char *name, const char *value);

/* The number that ends the first path to match, as in ".../lcd3", or -1. */
__printf(1, 2) int sysfile_find_number(const char *pattern_format, ...);

#endif
