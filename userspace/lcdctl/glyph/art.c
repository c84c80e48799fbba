// SPDX-License-Identifier: GPL-2.0
/* A glyph as text art. */
#include <string.h>

#include "reader.h"

int art_row(const char *pixels)
{
	int row = 0;

	for (int i = 0; i < BITMAP_WIDTH; i++) {
		if (!strchr(LIT DARK " ", pixels[i]))
			return -1;
		row = row << 1 | !!strchr(LIT, pixels[i]);
	}
	return row;
}

/* Spaces are dark pixels if @spaces_count, else layout. */
bool read_pixels(const struct reader *reader, const char *start, const char *end,
		 bool spaces_count, struct drawing *drawing)
{
	const char *above = memrchr(reader->text, '\n', start - reader->text);
	const char *line = above ? above + 1 : reader->text;
	char pixels[] = "     ";
	int width = 0;

	while (end > start && strchr(SPACE, end[-1]))
		end--;
	for (const char *ch = start; ch < end; ch++) {
		if (strchr(SPACE, *ch) && !spaces_count)
			continue;
		if (!strchr(LIT DARK " ", *ch))
			return refuse_at(reader, line,
					 ", column %d: not a pixel; draw with # and .",
					 (int)(ch - line) + 1);
		if (width < BITMAP_WIDTH)
			pixels[width] = *ch;
		width++;
	}

	if (width > BITMAP_WIDTH || (width && width < BITMAP_WIDTH && !spaces_count))
		return refuse_at(reader, line, ": a row has %d pixels, not %d; draw with # and .",
				 BITMAP_WIDTH, width);
	if (width || spaces_count)
		add_row(drawing, art_row(pixels));
	return true;
}

bool read_art(struct reader *reader)
{
	bool spaces_count = !strpbrk(reader->text, DARK);
	const char *end = strchr(reader->text, '\0');
	struct drawing drawing = {};

	while (strchr(SPACE, end[-1]))
		end--;
	for (const char *line = reader->text; line < end; line = strchrnul(line, '\n') + 1)
		if (!read_pixels(reader, line, strchrnul(line, '\n'), spaces_count, &drawing))
			return false;

	/* Dark rows at the bottom leave no trace in art made with spaces. */
	if (spaces_count && drawing.height < BITMAP_TALL)
		drawing.height = drawing.height > BITMAP_SHORT ? BITMAP_TALL : BITMAP_SHORT;
	return add_glyphs(reader, &drawing, reader->text);
}
