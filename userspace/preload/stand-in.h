/* SPDX-License-Identifier: GPL-2.0 */
/* The harmless character device that the C library is given in place of one of ours. */
#ifndef LCDTERM_PRELOAD_STAND_IN_H
#define LCDTERM_PRELOAD_STAND_IN_H

#include "kind.h"

/* Not /dev/null, to which programs such as grep do not bother to write. */
#define STAND_IN	"/dev/zero"

static inline const char *stand_in(const char *path)
{
	char socket_path[SOCKET_PATH_SIZE];

	return kind_of_path(path, socket_path) ? STAND_IN : path;
}

#endif
