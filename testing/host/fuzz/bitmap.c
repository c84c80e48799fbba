// SPDX-License-Identifier: GPL-2.0
/* Any bytes as a file for lcdctl glyph. */

#include <stdlib.h>
#include <string.h>

#include "../../../userspace/lcdctl/glyph/bitmap.h"
#include "bitmap.h"
#include "require.h"

static void check_reading(const struct bitmap_source *source)
{
	struct bitmap bitmaps[BITMAP_MOST];
	struct reason reason = {};
	int count = bitmap_parse(source, bitmaps, &reason);

	require(count || (*reason.text && !strpbrk(reason.text, "\n\r\033")),
		"a bad glyph does not get one line of text");

	for (int i = 0; i < count && i < BITMAP_MOST; i++) {
		require(bitmaps[i].height == BITMAP_SHORT || bitmaps[i].height == BITMAP_TALL,
			"a glyph has a height that no font has");
		require(bitmaps[i].slot >= BITMAP_NO_SLOT && bitmaps[i].slot <= BITMAP_UNCLEAR_SLOT,
			"a glyph has a slot that no panel has");
		for (int row = 0; row < BITMAP_TALL; row++)
			require(bitmaps[i].rows[row] < 1 << BITMAP_WIDTH, "a row is too wide");
	}
}

void check_bitmap(const unsigned char *bytes, size_t size)
{
	wchar_t *text = malloc(size * sizeof(*text));
	struct bitmap_source source = { .file = "file", .text = text, .length = size };

	for (size_t i = 0; i < size; i++)
		text[i] = bytes[i];
	check_reading(&source);
	source.array = "a";
	check_reading(&source);
	free(text);
}
