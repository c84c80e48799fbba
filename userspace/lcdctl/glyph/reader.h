/* SPDX-License-Identifier: GPL-2.0 */
/* What the readers of each form of glyph share. Those that return false have set the reason. */
#ifndef LCDCTL_GLYPH_READER_H
#define LCDCTL_GLYPH_READER_H

#include "../reason.h"
#include "dots.h"

#define LIT		"#Xx*@1"
#define DARK		"._-0"
#define SPACE		" \t\n"
#define DIGITS		"0123456789"
#define HEX_DIGITS	DIGITS "abcdefABCDEF"
/* Stands for any character that means nothing here. */
#define FOREIGN		'?'
/* The cursor's row is often left out. */
#define FEWEST_ROWS	(BITMAP_SHORT - 1)

struct reader {
	const char *file;
	char *text;		/* ASCII */
	struct bitmap *bitmaps;
	int count;
	const char *from, *to;	/* the part of @text that was picked by name */
	struct reason *reason;
};

/* Rows that come one after another: a glyph, or several. */
struct drawing {
	int height;
	unsigned char rows[BITMAP_MOST * BITMAP_TALL];
};

/* Brackets and , ; = : are their own kind. */
enum { TOKEN_END, TOKEN_START, TOKEN_WORD, TOKEN_STRING };

struct token {
	const char *text;	/* a string's is without its quotes */
	int length;
	char kind;
	bool starts_line;
};

/* reader.c */
__printf(3, 4)
bool refuse_at(const struct reader *reader, const char *place, const char *format, ...);
int glyph_height(int rows);
void add_row(struct drawing *drawing, int row);
bool add_glyphs(struct reader *reader, struct drawing *drawing, const char *place);

/* art.c. The row that BITMAP_WIDTH characters draw, or -1. */
int art_row(const char *pixels);
bool read_pixels(const struct reader *reader, const char *start, const char *end,
		 bool spaces_count, struct drawing *drawing);
bool read_art(struct reader *reader);

/* config.c. It is no fault to find none. */
bool read_config(struct reader *reader, const char *name);

/* sheet.c. What stands between the cells, or 0 if @text is no spreadsheet of pixels. */
char sheet_separator(const char *text);
bool read_sheet(struct reader *reader, char separator);

/* tokens.c. From TOKEN_START to TOKEN_END, for the caller to free; or NULL. */
struct token *read_tokens(struct reader *reader);

static inline bool is_value(const struct token *token)
{
	return token->kind == TOKEN_WORD || token->kind == TOKEN_STRING;
}

/* rows.c. A packed glyph is all in one token: 000a1f1f0e040000, or "\x00\x0a...". */
bool looks_like_row(const struct token *token);
bool unpack_glyph(const struct token *token, struct drawing *drawing);
bool read_rows(struct reader *reader, const struct token *first, const struct token *end,
	       int declared_height);

/* code.c */
bool read_code(struct reader *reader, const char *array);

/* slots.c. Numbers the glyphs that have been read. */
bool read_slots(struct reader *reader, const char *text);

#endif
