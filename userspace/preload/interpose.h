/* SPDX-License-Identifier: GPL-2.0 */
/* Standing in for functions of the C library. */
#ifndef LCDTERM_PRELOAD_INTERPOSE_H
#define LCDTERM_PRELOAD_INTERPOSE_H

#include <dlfcn.h>
#include <errno.h>

/*
 * Begins the function that programs get for the symbol @name. On 32-bit systems the headers
 * rename such functions by the sizes of off_t and time_t, so ours have other names in C.
 */
#define INTERPOSE(type, name, ...)							\
	__attribute__((visibility("default"))) type our_##name(__VA_ARGS__) __asm__(#name);	\
	type our_##name(__VA_ARGS__)

/* The C library's own. */
#define NEXT(name) ({									\
	static typeof(our_##name) *_Atomic next;					\
											\
	next ?: (next = (typeof(our_##name) *)dlsym(RTLD_NEXT, #name));			\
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
