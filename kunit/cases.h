/* SPDX-License-Identifier: GPL-2.0 */
/* Tables of named cases. */
#ifndef LCDTERM_KUNIT_CASES_H
#define LCDTERM_KUNIT_CASES_H

#include <kunit/test.h>
#include <linux/string.h>

/* Makes PREFIX_gen_params for the array PREFIX_cases, whose elements have a name. */
#define NAMED_CASES(prefix)							\
	static void prefix##_case_name(typeof(prefix##_cases + 0) c, char *desc) \
	{									\
		strscpy(desc, c->name, KUNIT_PARAM_DESC_SIZE);			\
	}									\
	KUNIT_ARRAY_PARAM(prefix, prefix##_cases, prefix##_case_name)

/* The length of a text in an array. It may have NULs in it, but not at its end. */
static inline size_t text_length(const char *text, size_t size)
{
	while (size && !text[size - 1])
		size--;

	return size;
}

static inline void *test_alloc(struct kunit *test, size_t size)
{
	void *memory = kunit_kzalloc(test, size, GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, memory);

	return memory;
}

/* From 0 to @limit - 1, by a linear congruential generator. */
static inline u32 below(u32 *seed, u32 limit)
{
	*seed = *seed * 1664525 + 1013904223;

	return (*seed >> 16) % limit;
}

#endif
