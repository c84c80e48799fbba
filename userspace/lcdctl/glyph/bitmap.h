/* SPDX-License-Identifier: GPL-2.0 */
/* Reading glyphs from text art, spreadsheets, programs and configuration files. */
#ifndef LCDCTL_GLYPH_BITMAP_H
#define LCDCTL_GLYPH_BITMAP_H

#include <wchar.h>

#include "../reason.h"
#include "dots.h"

struct bitmap_source {
	const char *file;	/* for messages */
	const wchar_t *text;	/* with LF for line ends */
	size_t length;
	const char *array;	/* the only one to take, or NULL */
};

/* Returns how many glyphs there are, which may be more than are stored; 0 has a @reason. */
int bitmap_parse(const struct bitmap_source *source, struct bitmap bitmaps[BITMAP_MOST],
		 struct reason *reason);

#endif
