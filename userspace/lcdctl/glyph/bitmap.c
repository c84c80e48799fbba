// SPDX-License-Identifier: GPL-2.0
/* Telling which form a file of glyphs has. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "../cli.h"
#include "bitmap.h"
#include "reader.h"

static char to_ascii(wchar_t ch)
{
	if (!ch)
		return FOREIGN;
	if (wcschr(L"█■●⬛", ch))
		return '#';
	if (wcschr(L"·□○░⬜", ch))
		return '.';
	/* Web pages curl their quotes, and indent with no-break spaces. */
	if (wcschr(L"“”‘’", ch))
		return wcschr(L"“”", ch) ? '"' : '\'';
	if (wcschr(L"\u00a0\u2007\u202f\u3000", ch))
		return ' ';
	return ch < 0x7f && (ch >= ' ' || strchr(SPACE, ch)) ? ch : FOREIGN;
}

static char *ascii_copy(const struct bitmap_source *source)
{
	char *text = resize(NULL, source->length + 1);

	for (size_t i = 0; i < source->length; i++)
		text[i] = to_ascii(source->text[i]);
	text[source->length] = '\0';

	/* Markdown's fences come along in a paste. */
	for (char *fence = text; (fence = strstr(fence, "```"));)
		memset(fence, ' ', 3 + strspn(fence + 3, "abcdefghijklmnopqrstuvwxyz+"));
	return text;
}

/* Only C's: the signs that begin other languages' comments are pixels in art. */
static void blank_comments(char *ch)
{
	while ((ch = strchr(ch, '/'))) {
		char *end = ch + 1;

		if (ch[1] == '/') {
			end = strchrnul(ch, '\n');
		} else if (ch[1] == '*') {
			end = strstr(ch + 2, "*/");
			if (!end)
				return;
			end += 2;
		} else {
			ch = end;
		}
		for (; ch < end; ch++)
			if (*ch != '\n')
				*ch = ' ';
	}
}

/* Lines such as "00100," are art, not numbers. */
static void blank_commas_in_art(char *text)
{
	int pixels = 0;

	if (text[strspn(text, "01,;" SPACE)])
		return;
	for (const char *ch = text; *ch; ch++) {
		if (*ch == '\n' && pixels % BITMAP_WIDTH)
			return;
		pixels += !!isdigit(*ch);
	}
	if (pixels <= BITMAP_TALL || !strchr(text + strspn(text, SPACE), '\n'))
		return;
	while ((text = strpbrk(text, ",;")))
		*text = ' ';
}

static bool is_code(const char *text)
{
	text += strspn(text, SPACE);
	if (strpbrk(text, "23456789,{[(=:%$\"'") || strstr(text, "/*") || strcasestr(text, "0x"))
		return true;
	/* YAML, and a packed glyph, can do with the signs of art. */
	if (!strncmp(text, "- 0\n", 4) || !strncmp(text, "- 1\n", 4) ||
	    strspn(text, HEX_DIGITS) >= 2 * FEWEST_ROWS)
		return true;
	for (; *text; text++)
		if (isxdigit(text[0]) && isxdigit(text[1]) && isdigit(text[0]) != isdigit(text[1]))
			return true;
	return false;
}

static void blank_comment_lines(char *line)
{
	for (; *line; line = strchrnul(line, '\n')) {
		line += strspn(line, SPACE);
		if (*line == '#')
			memset(line, ' ', strcspn(line, "\n"));
	}
}

/* @reader has the text without C's comments, and @whole has it with them. */
static bool read_any(struct reader *reader, char *whole, const char *array)
{
	char *bare = reader->text;
	char separator;

	if (!bare[strspn(bare, SPACE)])
		return refuse(reader->reason,
			      "%s is empty; give text art or an array (see 'lcdctl glyph --help')",
			      reader->file);

	if (!array) {
		separator = sheet_separator(bare);
		if (separator)
			return read_sheet(reader, separator);
		blank_commas_in_art(bare);
		if (!is_code(bare))
			return read_art(reader) && read_slots(reader, whole);
	}

	if (!read_config(reader, array))
		return false;
	/* What was blanked may have been inside a string. */
	reader->text = whole;
	if (!reader->count && !read_code(reader, array))
		return false;

	blank_comment_lines(bare);
	if (!reader->from)
		return array || read_slots(reader, bare);
	bare[reader->to - whole] = '\0';
	return read_slots(reader, bare + (reader->from - whole));
}

int bitmap_parse(const struct bitmap_source *source, struct bitmap bitmaps[BITMAP_MOST],
		 struct reason *reason)
{
	char *whole = ascii_copy(source), *bare = ascii_copy(source);
	struct reader reader = {
		.file = source->file,
		.text = bare,
		.bitmaps = bitmaps,
		.reason = reason,
	};
	bool read;

	blank_comments(bare);
	read = read_any(&reader, whole, source->array);
	free(whole);
	free(bare);
	return read ? reader.count : 0;
}
