/* SPDX-License-Identifier: GPL-2.0 */
/* A glyph's dots, as a file gives them. */
#ifndef LCDCTL_GLYPH_DOTS_H
#define LCDCTL_GLYPH_DOTS_H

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

#endif
