/* SPDX-License-Identifier: GPL-2.0 */
/* Reading glyphs from text art, spreadsheets, programs and configuration files. */
#ifndef LCDCTL_GLYPH_BITMAP_H
#define LCDCTL_GLYPH_BITMAP_H

#include <wchar.h>

#include "../reason.h"

#define BITMAP_WIDTH		5
#define BITMAP_SHORT		8
#define BITMAP_TALL		11
/* As many as a panel holds. */
#define BITMAP_MOST		8

#define BITMAP_NO_SLOT		(-1)
/* The file names slots, but none that is surely this glyph's. */
#define BITMAP_UNCLEAR_SLOT	BITMAP_MOST

struct bitmap {
	int height;				/* BITMAP_SHORT or BITMAP_TALL */
	unsigned char rows[BITMAP_TALL];	/* top first, bit 4 leftmost */
	int slot;				/* the one that the file names */
};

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
