/* SPDX-License-Identifier: GPL-2.0 */
/* Standing in for functions of the C library. */
#ifndef LCDTERM_PRELOAD_INTERPOSE_H
#define LCDTERM_PRELOAD_INTERPOSE_H

#include <dlfcn.h>
#include <errno.h>

#include "calls.h"

static inline void *find_next(void **found, const char *name)
{
	void *next = __atomic_load_n(found, __ATOMIC_RELAXED);

	if (!next) {
		next = dlsym(RTLD_NEXT, name);
		__atomic_store_n(found, next, __ATOMIC_RELAXED);
	}
	return next;
}

/* The C library's own. */
#define NEXT(name) ({									\
	static void *found;								\
											\
	(typeof(our_##name) *)find_next(&found, #name);					\
})

/* From a negative errno to the C library's way. */
static inline int with_errno(int result)
{
	if (result >= 0)
		return result;
	errno = -result;
	return -1;
}

#endif
