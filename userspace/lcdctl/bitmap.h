/* SPDX-License-Identifier: GPL-2.0 */
/* Reading glyphs from text art and from Arduino sketches. */
#ifndef LCDCTL_BITMAP_H
#define LCDCTL_BITMAP_H

#define BITMAP_WIDTH		5
#define BITMAP_SHORT		8
#define BITMAP_TALL		11

struct bitmap {
	int height;				/* BITMAP_SHORT or BITMAP_TALL */
	unsigned char rows[BITMAP_TALL];	/* top first, bit 4 leftmost */
};

/*
 * Read the glyphs in @path, or those of the array called @array if that is not
 * NULL. Stores up to @max and returns how many there are, never 0.
 */
int bitmap_read(const char *path, const char *encoding, const char *array,
		struct bitmap *bitmaps, int max);

#endif
