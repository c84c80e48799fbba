/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/*
 * The little of the kernel's library that the driver's pure sources use, so
 * that they build unchanged into a program. Its Makefile makes each <linux/...>
 * header that they name stand for this one.
 */
#ifndef LCDTERM_KERNEL_SHIM_H
#define LCDTERM_KERNEL_SHIM_H

#include <ctype.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include <asm/errno.h>

typedef unsigned char u8;
typedef unsigned short u16;
typedef unsigned int u32;
typedef unsigned long long u64;
typedef short s16;

#define BIT(n)			(1UL << (n))
#define BIT_ULL(n)		(1ULL << (n))
#define GENMASK(high, low)	((2UL << (high)) - BIT(low))
#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define fallthrough		__attribute__((__fallthrough__))

#define min(a, b)		({ __auto_type _a = (a); __auto_type _b = (b); _a < _b ? _a : _b; })
#define max(a, b)		({ __auto_type _c = (a); __auto_type _d = (b); _c > _d ? _c : _d; })
#define clamp(x, low, high)	min(max(x, low), high)
#define min_t(type, a, b)	min((type)(a), (type)(b))
#define max_t(type, a, b)	max((type)(a), (type)(b))
#define clamp_t(type, x, low, high)	min_t(type, max_t(type, x, low), high)

#define GFP_KERNEL		0
#define GFP_KERNEL_ACCOUNT	0
#define kmalloc			kzalloc
#define kfree			free
#define hweight8(byte)		__builtin_popcount((u8)(byte))

#define check_add_overflow	__builtin_add_overflow
#define check_mul_overflow	__builtin_mul_overflow

static inline u64 DIV_ROUND_UP_ULL(u64 dividend, u32 divisor)
{
	return (dividend + divisor - 1) / divisor;
}

static inline void *kzalloc(size_t size, int flags)
{
	(void)flags;

	return calloc(1, size);
}

static inline int kstrtobool(const char *text, bool *result)
{
	if (strspn(text, "1yYtT") || !strncasecmp(text, "on", 2))
		*result = true;
	else if (strspn(text, "0nNfF") || !strncasecmp(text, "of", 2))
		*result = false;
	else
		return -EINVAL;

	return 0;
}

static inline int fls(unsigned int word)
{
	return word ? 32 - __builtin_clz(word) : 0;
}

static inline void memset32(u32 *words, u32 value, size_t count)
{
	while (count--)
		*words++ = value;
}

static inline const void *memchr_inv(const void *start, int value, size_t count)
{
	const u8 *byte;

	for (byte = start; count; count--, byte++)
		if (*byte != value)
			return byte;

	return NULL;
}

#endif
