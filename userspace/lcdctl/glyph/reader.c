// SPDX-License-Identifier: GPL-2.0
/* What the readers of each form of glyph share. */
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "reader.h"

/* A whole font. */
#define MOST_ROWS	(256 * BITMAP_SHORT)

bool refuse_at(const struct reader *reader, const char *place, const char *format, ...)
{
	char text[sizeof(reader->reason->text)];
	va_list arguments;
	int line = 1;

	for (const char *ch = reader->text; ch < place; ch++)
		line += *ch == '\n';
	va_start(arguments, format);
	vsnprintf(text, sizeof(text), format, arguments);
	va_end(arguments);
	return refuse(reader->reason, "%s, line %d%s", reader->file, line, text);
}

/* The height of each glyph that so many rows make, or 0 if they make none. */
int glyph_height(int rows)
{
	if (rows < FEWEST_ROWS || rows > MOST_ROWS)
		return 0;
	if (rows == FEWEST_ROWS || rows % BITMAP_SHORT == 0)
		return BITMAP_SHORT;
	return rows == BITMAP_TALL - 1 || rows % BITMAP_TALL == 0 ? BITMAP_TALL : 0;
}

void add_row(struct drawing *drawing, int row)
{
	if (drawing->height < (int)sizeof(drawing->rows))
		drawing->rows[drawing->height] = row;
	drawing->height++;
}

/* @place is where its rows begin, which for an array is the bracket. */
bool add_glyphs(struct reader *reader, struct drawing *drawing, const char *place)
{
	int height = glyph_height(drawing->height);

	if (!height)
		return refuse_at(reader, place, ": a glyph has %d or %d rows, not %d%s",
				 BITMAP_SHORT, BITMAP_TALL, drawing->height,
				 strspn(place, "{[(") ? "; --name picks one array of several" : "");
	for (int top = 0; top < drawing->height; top += height, reader->count++) {
		if (reader->count >= BITMAP_MOST)
			continue;
		reader->bitmaps[reader->count] = (struct bitmap){ height, .slot = BITMAP_NO_SLOT };
		memcpy(reader->bitmaps[reader->count].rows, drawing->rows + top, height);
	}
	return true;
}
