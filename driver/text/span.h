/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* What is left to read of a text that has no NUL at its end. */
#ifndef LCDTERM_SPAN_H
#define LCDTERM_SPAN_H

#include <linux/types.h>

struct span {
	const char *text;
	size_t length;
};

static inline void advance(struct span *span, size_t count)
{
	span->text += count;
	span->length -= count;
}

#endif
