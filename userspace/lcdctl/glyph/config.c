// SPDX-License-Identifier: GPL-2.0
/* Text art among other lines, as a configuration file has it. */
#include <ctype.h>
#include <string.h>

#include "reader.h"

#define BLANKS		" \t"
/* Fewer lines may look like pixels by chance. */
#define FEWEST_LINES	3

static const char *next_line(const char *line)
{
	line = strchrnul(line, '\n');
	return line + !!*line;
}

static int frame_width(const char *row)
{
	return strcspn(row, SPACE "'\"|");
}

/* An animation has a row of each frame on a line: ..*..|.*.*. */
static const char *find_frame(const char *row, int frame)
{
	for (; frame && row[frame_width(row)] == '|'; frame--)
		row += frame_width(row) + 1;
	return frame ? NULL : row;
}

/*
 * Where @line has a row, or a slip for one: alone, or in quotes after a key. The @first
 * may follow a key without them.
 */
static const char *find_row(const char *line, bool first)
{
	const char *row = line + strspn(line, BLANKS), *value = row, *rest;
	int pixels = 0, width;

	while (isalpha(*row) && (isalnum(*value) || *value == '_'))
		value++;
	value += strspn(value, BLANKS ":=");
	if (value > row && strspn(value, "'\""))
		row = value + 1;
	else if (value > row && first && strchr(BLANKS ":=", value[-1]))
		row = value;

	width = frame_width(row);
	for (int i = 0; i < width; i++)
		pixels += !!strchr(LIT DARK, row[i]);
	rest = row + strcspn(row, SPACE "'\"");
	rest += strspn(rest, BLANKS "'\"");
	return pixels >= 3 && width <= BITMAP_WIDTH + 2 && strchr("#\n", *rest) ? row : NULL;
}

static bool is_blank_or_comment(const char *line)
{
	line += strspn(line, BLANKS);
	return *line && strchr("\n#;", *line) && !find_row(line, false);
}

static bool mentions(const char *line, const char *name)
{
	for (const char *word = line; *word && *word != '\n'; word++) {
		size_t length = strcspn(word, SPACE "[]{:=");

		if (length == strlen(name) && !strncmp(word, name, length))
			return true;
		word += length ? length - 1 : 0;
	}
	return false;
}

static bool read_frame(struct reader *reader, const char *start, const char *end, int frame)
{
	struct drawing drawing = {};

	for (const char *line = start; line < end; line = next_line(line)) {
		const char *row = find_row(line, line == start);

		if (!row)
			continue;
		row = find_frame(row, frame);
		if (!row || !frame_width(row))
			return refuse_at(reader, line, ": frame %d is missing", frame + 1);
		if (!read_pixels(reader, row, row + frame_width(row), false, &drawing))
			return false;
	}
	return add_glyphs(reader, &drawing, start + strspn(start, BLANKS));
}

/* A glyph is known by the [section] or block { that it is in, or by the line above it. */
bool read_config(struct reader *reader, const char *name)
{
	const char *line = reader->text, *heading = "", *above = "";

	while (*line) {
		const char *start = line, *row;
		int rows = 0, frames = 1;

		for (;; line = next_line(line)) {
			row = find_row(line, line == start);
			if (!row && (line == start || !is_blank_or_comment(line)))
				break;
			rows += row && frame_width(row) == BITMAP_WIDTH && art_row(row) >= 0;
			while (row && frames <= BITMAP_MOST && find_frame(row, frames))
				frames++;
		}
		if (line == start) {
			if (!isspace(*line) && strchr("[{", line[strcspn(line, "[{\n")]))
				heading = line;
			above = is_blank_or_comment(line) ? above : line;
			line = next_line(line);
		}
		if (rows < FEWEST_LINES ||
		    (name && !mentions(heading, name) && !mentions(above, name)))
			continue;
		for (int frame = 0; frame < frames; frame++)
			if (!read_frame(reader, start, line, frame))
				return false;
	}
	return true;
}
