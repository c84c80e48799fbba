// SPDX-License-Identifier: GPL-2.0
/* Reading glyphs from text art and from Arduino sketches. */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "bitmap.h"
#include "cli.h"
#include "input.h"

#define MAX_SOURCE	(1024 * 1024)
#define MAX_ROW		((1 << BITMAP_WIDTH) - 1)

#define LIT		"#Xx*@1"
#define DARK		"._-0"
#define SPACE		" \t\n"
#define SEPARATORS	SPACE ",;"
/* Stands for any character that means nothing here. */
#define FOREIGN		'?'

struct reader {
	const char *file;
	char *text;		/* ASCII, with comments blanked */
	struct bitmap *bitmaps;
	int max;
	int count;
};

static int line_of(const struct reader *reader, const char *place)
{
	int line = 1;

	for (const char *ch = reader->text; ch < place; ch++)
		line += *ch == '\n';
	return line;
}

static char to_ascii(wchar_t ch)
{
	if (!ch)
		return FOREIGN;
	if (wcschr(L"█■●⬛", ch))
		return '#';
	if (wcschr(L"·□○░⬜", ch))
		return '.';
	/* Web pages indent with no-break spaces. */
	if (wcschr(L"\u00a0\u2007\u202f\u3000", ch))
		return ' ';
	return ch < 0x7f && (ch >= ' ' || strchr(SPACE, ch)) ? ch : FOREIGN;
}

static void load(struct reader *reader, const char *path, const char *encoding)
{
	size_t length = 0;
	struct input in;

	input_open(&in, path, encoding);
	reader->file = in.name;
	while (input_read(&in)) {
		if (length + in.length > MAX_SOURCE)
			die("%s is too long for a glyph; give just the array or the art", in.name);
		reader->text = resize(reader->text, length + in.length + 1);
		for (size_t i = 0; i < in.length; i++)
			reader->text[length++] = to_ascii(in.text[i]);
		reader->text[length] = '\0';
	}
	input_close(&in);
}

static char *end_of_quotation(char *quote)
{
	for (char *ch = quote + 1; *ch && *ch != '\n'; ch++) {
		if (*ch == *quote)
			return ch + 1;
		if (*ch == '\\' && ch[1])
			ch++;
	}
	return quote + 1;
}

/* Comments become spaces, and strings FOREIGN, so that nothing in either counts as code. */
static void blank_comments_and_strings(const struct reader *reader)
{
	for (char *ch = reader->text; *ch;) {
		char *end, blank = ' ';

		if (!strncmp(ch, "//", 2)) {
			end = strchrnul(ch, '\n');
		} else if (!strncmp(ch, "/*", 2)) {
			end = strstr(ch + 2, "*/");
			if (!end)
				die("%s, line %d: the comment is never closed", reader->file,
				    line_of(reader, ch));
			end += 2;
		} else if (*ch == '"' || *ch == '\'') {
			end = end_of_quotation(ch);
			blank = FOREIGN;
		} else {
			ch++;
			continue;
		}
		for (; ch < end; ch++)
			if (*ch != '\n')
				*ch = blank;
	}
}

/* Takes @bitmap with the height that was given; the cursor's row is often left out. */
static void add_bitmap(struct reader *reader, struct bitmap *bitmap, const char *place)
{
	if (bitmap->height == BITMAP_SHORT - 1 || bitmap->height == BITMAP_TALL - 1)
		bitmap->height++;
	if (bitmap->height != BITMAP_SHORT && bitmap->height != BITMAP_TALL)
		die("%s, line %d: a glyph has %d or %d rows, not %d%s", reader->file,
		    line_of(reader, place), BITMAP_SHORT, BITMAP_TALL, bitmap->height,
		    place[0] == '{' ? "; --name picks one array of several" : "");
	if (reader->count < reader->max)
		reader->bitmaps[reader->count] = *bitmap;
	reader->count++;
}

static void add_row(struct bitmap *bitmap, int row)
{
	if (bitmap->height < BITMAP_TALL)
		bitmap->rows[bitmap->height] = row;
	bitmap->height++;
}

/* Returns the number of pixels. Spaces are dark pixels if @spaces_count, else layout. */
static int parse_art_row(const struct reader *reader, const char *line, bool spaces_count,
			 int *row)
{
	const char *end = strchrnul(line, '\n');
	int width = 0;

	while (end > line && strchr(SPACE, end[-1]))
		end--;
	*row = 0;
	for (const char *ch = line; ch < end; ch++) {
		if (strchr(SPACE, *ch) && !spaces_count)
			continue;
		if (!strchr(LIT DARK " ", *ch))
			die("%s, line %d, column %d: not a pixel; draw with # and .", reader->file,
			    line_of(reader, line), (int)(ch - line) + 1);
		if (++width <= BITMAP_WIDTH && strchr(LIT, *ch))
			*row |= 1 << (BITMAP_WIDTH - width);
	}
	return width;
}

static void parse_art(struct reader *reader)
{
	bool spaces_count = !strpbrk(reader->text, DARK);
	struct bitmap bitmap = {};

	for (const char *line = reader->text; line[strspn(line, SPACE)];) {
		int row, width = parse_art_row(reader, line, spaces_count, &row);

		if (width > BITMAP_WIDTH || (width && width < BITMAP_WIDTH && !spaces_count))
			die("%s, line %d: a row has %d pixels, not %d; draw with # and .",
			    reader->file, line_of(reader, line), BITMAP_WIDTH, width);
		if (width || spaces_count)
			add_row(&bitmap, row);
		line = strchrnul(line, '\n');
		line += !!*line;
	}
	/* Dark rows at the bottom leave no trace in art made with spaces. */
	if (spaces_count && bitmap.height < BITMAP_TALL)
		bitmap.height = bitmap.height > BITMAP_SHORT ? BITMAP_TALL : BITMAP_SHORT;
	add_bitmap(reader, &bitmap, reader->text);
}

static int parse_number(const struct reader *reader, const char *word, int length)
{
	const char *digits = word, *valid = "0123456789";
	int base = 10;
	long value;
	char *end;

	if (!strncasecmp(word, "0x", 2)) {
		digits += 2;
		valid = "0123456789abcdefABCDEF";
		base = 16;
	} else if (!strncasecmp(word, "0b", 2) || toupper(*word) == 'B') {
		digits += *word == '0' ? 2 : 1;
		valid = "01";
		base = 2;
	}
	value = strtol(digits, &end, base);

	/* The word cannot be quoted back, as it is no longer what the file has. */
	if (memchr(word, FOREIGN, length))
		die("%s, line %d: a row has quotation marks or a stray sign; write plain numbers",
		    reader->file, line_of(reader, word));
	if (end == digits || end != word + length || digits + strspn(digits, valid) != end)
		die("%s, line %d: '%.*s' is not a row; write B01010, 0b01010, 0x0a or 10",
		    reader->file, line_of(reader, word), length, word);
	if (base == 10 && *word == '0' && value)
		die("%s, line %d: '%.*s' could be binary, octal or hex; put 0b or 0x before it",
		    reader->file, line_of(reader, word), length, word);
	if (value > MAX_ROW)
		die("%s, line %d: '%.*s' is wider than %d pixels; a row is 0 to %d",
		    reader->file, line_of(reader, word), length, word, BITMAP_WIDTH, MAX_ROW);
	return value;
}

/* One glyph, from @start to a closing brace or the end. */
static void parse_numbers(struct reader *reader, const char *start)
{
	const char *word = start + (*start == '{');
	struct bitmap bitmap = {};

	for (;;) {
		int length;

		word += strspn(word, SEPARATORS);
		length = strcspn(word, SEPARATORS "}");
		if (!length)
			break;
		add_row(&bitmap, parse_number(reader, word, length));
		word += length;
	}
	add_bitmap(reader, &bitmap, start);
}

/* Every innermost pair of braces is a glyph. Returns the place after the last brace. */
static const char *parse_initialiser(struct reader *reader, const char *start)
{
	const char *brace = start;
	int depth = 0;

	for (;;) {
		const char *next = strpbrk(brace + 1, "{}");

		depth += *brace == '{' ? 1 : -1;
		if (!depth)
			return brace + 1;
		if (!next)
			die("%s, line %d: the { is never closed", reader->file,
			    line_of(reader, start));
		if (*brace == '{' && *next == '}')
			parse_numbers(reader, brace);
		brace = next;
	}
}

/* Whether the declaration that ends at @brace has "@array[" in it. */
static bool declares(const struct reader *reader, const char *brace, const char *array)
{
	size_t length = strlen(array);
	const char *ch = brace;

	while (ch > reader->text && !strchr(";{}", ch[-1]))
		ch--;
	for (; ch + length <= brace; ch++) {
		if (ch > reader->text && (isalnum(ch[-1]) || ch[-1] == '_'))
			continue;
		if (!strncmp(ch, array, length) && ch[length + strspn(ch + length, SPACE)] == '[')
			return true;
	}
	return false;
}

/* Tells an array's brace from a function's by what comes before it. */
static bool opens_array(const struct reader *reader, const char *brace)
{
	while (brace > reader->text && strchr(SPACE ",", brace[-1]))
		brace--;
	return brace == reader->text || strchr("=]}", brace[-1]);
}

static void parse_sketch(struct reader *reader, const char *array)
{
	for (const char *ch = reader->text; (ch = strchr(ch, '{'));) {
		if (opens_array(reader, ch) && (!array || declares(reader, ch, array)))
			ch = parse_initialiser(reader, ch);
		else
			ch++;
	}
	if (!reader->count && array)
		die("%s has no array called '%s'", reader->file, array);
	if (!reader->count)
		die("%s has no array such as: byte heart[8] = { B01010, ... };", reader->file);
}

/* A spreadsheet saves ones and zeros with commas or semicolons between: art, not numbers. */
static void blank_grid_separators(char *text)
{
	int pixels = 0;

	if (text[strspn(text, "01" SEPARATORS)])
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

static bool holds_numbers(const char *text)
{
	return strpbrk(text, "23456789,") || strcasestr(text, "0x") ||
	       strcasestr(text, "b0") || strcasestr(text, "b1");
}

int bitmap_read(const char *path, const char *encoding, const char *array,
		struct bitmap *bitmaps, int max)
{
	struct reader reader = { .bitmaps = bitmaps, .max = max };

	load(&reader, path, encoding);
	blank_comments_and_strings(&reader);
	blank_grid_separators(reader.text);

	if (!reader.text[strspn(reader.text, SPACE)])
		die("%s is empty; give text art or an array (see 'lcdctl glyph --help')",
		    reader.file);
	if (array || strchr(reader.text, '{'))
		parse_sketch(&reader, array);
	else if (holds_numbers(reader.text))
		parse_numbers(&reader, reader.text);
	else
		parse_art(&reader);

	free(reader.text);
	return reader.count;
}
