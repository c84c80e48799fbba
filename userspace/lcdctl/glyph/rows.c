// SPDX-License-Identifier: GPL-2.0
/* The rows of a glyph, as the usual languages write numbers. */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../cli.h"
#include "reader.h"

#define MAX_ROW		((1 << BITMAP_WIDTH) - 1)
#define MAX_WORD	40

/* The first that fits is taken. */
static const struct notation {
	const char *prefix;
	const char *suffix;
	int base;
} notations[] = {
	{ "0x", "", 16 }, { "$", "", 16 }, { "&h", "", 16 }, { "", "h", 16 },
	{ "0b", "", 2 }, { "b", "", 2 }, { "%", "", 2 }, { "&b", "", 2 }, { "", "b", 2 },
	{ "0o", "", 8 }, { "", "", 10 },
};

/* The number that @count digits make, or -1. It stops growing when it is too much for a row. */
static int digits_value(const char *digits, int count, int base)
{
	int value = count > 0 ? 0 : -1;

	for (int i = 0; i < count; i++) {
		int digit = isdigit(digits[i]) ? digits[i] - '0' : tolower(digits[i]) - 'a' + 10;

		if (!isxdigit(digits[i]) || digit >= base)
			return -1;
		if (value <= MAX_ROW)
			value = value * base + digit;
	}
	return value;
}

/* Without the _ of 0b0_1010, and the type of 10u8, 10UL or 10.0. */
static int bare_number(const struct token *token, char word[MAX_WORD])
{
	int length = 0;

	for (int i = 0; i < token->length; i++) {
		if (length == MAX_WORD - 1)
			return 0;
		if (token->text[i] != '_' || !i)
			word[length++] = tolower(token->text[i]);
	}
	if (length > 2 && (!strcmp(word + length - 2, "u8") || !strcmp(word + length - 2, ".0")))
		length -= 2;
	while (length && strchr("ul", word[length - 1]))
		length--;
	word[length] = '\0';
	return length;
}

/* Returns -1 for what is no number. */
static int number_value(const struct token *token, int *base)
{
	char word[MAX_WORD] = "";
	int length = bare_number(token, word);

	for (size_t i = 0; i < ARRAY_SIZE(notations); i++) {
		const struct notation *notation = &notations[i];
		int prefix = strlen(notation->prefix), suffix = strlen(notation->suffix), value;

		if (length <= prefix + suffix || strncmp(word, notation->prefix, prefix) ||
		    strcmp(word + length - suffix, notation->suffix) || (suffix && !isdigit(*word)))
			continue;
		value = digits_value(word + prefix, length - prefix - suffix, notation->base);
		*base = notation->base;
		if (value >= 0)
			return value;
	}
	return -1;
}

static int quoted_art(const struct token *token)
{
	if (token->kind != TOKEN_STRING || token->length != BITMAP_WIDTH)
		return -1;
	return art_row(token->text);
}

bool looks_like_row(const struct token *token)
{
	int base;

	return is_value(token) && token->length &&
	       (isdigit(*token->text) || number_value(token, &base) >= 0 || quoted_art(token) >= 0);
}

/* The byte that the escape at *@text stands for, or -1. */
static int take_escape(const char **text, const char *end)
{
	static const char letters[] = "abtnvfr";
	const char *ch = *text + 1;
	int count = 0, base = 8;

	if (**text != '\\' || ch == end)
		return -1;
	if (strchr(letters, *ch)) {
		*text = ch + 1;
		return '\a' + (strchr(letters, *ch) - letters);
	}
	if (*ch == 'x') {
		base = 16;
		ch++;
	}
	while (ch + count < end && count < (base == 8 ? 3 : 2) && isxdigit(ch[count]))
		count++;
	*text = ch + count;
	return digits_value(ch, count, base);
}

bool unpack_glyph(const struct token *token, struct drawing *drawing)
{
	const char *ch = token->text, *end = ch + token->length;

	*drawing = (struct drawing){};
	while (is_value(token) && ch < end) {
		int row = -1;

		if (*token->text == '\\') {
			row = take_escape(&ch, end);
		} else if (end - ch >= 2) {
			row = digits_value(ch, 2, 16);
			ch += 2 + (end - ch > 2 && ch[2] == ' ');
		}
		if (row < 0 || row > MAX_ROW)
			return false;
		add_row(drawing, row);
	}
	return drawing->height >= FEWEST_ROWS;
}

/* As a dump has it: 00 0a 1f. Without a letter it could as well be decimal. */
static bool is_plain_hex(const struct token *token, const struct token *end)
{
	bool has_letter = false;

	for (; token < end; token++) {
		if (!is_value(token))
			continue;
		if (token->length != 2 || !isdigit(token->text[0]) || !isxdigit(token->text[1]))
			return false;
		has_letter |= !isdigit(token->text[1]);
	}
	return has_letter;
}

static bool refuse_row(const struct reader *reader, const struct token *token, const char *fault)
{
	/* The word cannot be quoted back, as it is no longer what the file has. */
	if (memchr(token->text, FOREIGN, token->length))
		return refuse_at(reader, token->text,
				 ": a row has a stray sign; write plain numbers");
	return refuse_at(reader, token->text, ": '%.*s' %s",
			 token->length < MAX_WORD ? token->length : MAX_WORD, token->text, fault);
}

static bool read_row(const struct reader *reader, const struct token *token, bool plain_hex,
		     struct drawing *drawing)
{
	int base = 0, row = plain_hex ? digits_value(token->text, 2, 16) : quoted_art(token);

	if (row < 0)
		row = number_value(token, &base);
	if (row < 0)
		return refuse_row(reader, token, "is not a row; write B01010, 0b01010, 0x0a or 10");
	if (base == 10 && *token->text == '0' && row)
		return refuse_row(reader, token,
				  "could be binary, octal or hex; put 0b or 0x before it");
	if (row > MAX_ROW)
		return refuse_row(reader, token, "is wider than 5 pixels; a row is 0 to 31");
	add_row(drawing, row);
	return true;
}

/* Dropping it would move the rows below up. Those at the end of a line are a sheet's padding. */
static bool follows_empty_cell(const struct token *token)
{
	return !token->starts_line && strchr(",;", token[-1].kind) && !token[-1].starts_line &&
	       token[-2].kind == token[-1].kind;
}

bool read_rows(struct reader *reader, const struct token *first, const struct token *end,
	       int declared_height)
{
	bool plain_hex = is_plain_hex(first, end);
	struct drawing drawing = {};

	for (const struct token *token = first; token < end; token++) {
		if (token->kind == ',' || token->kind == ';')
			continue;
		if (!token->length || follows_empty_cell(token))
			return refuse_at(reader, token->text,
					 ", cell %d: it is empty; write 0 for a dark row",
					 drawing.height + 1);
		if (!read_row(reader, token, plain_hex, &drawing))
			return false;
	}
	/* As in C, the rest of the array is dark; but a buffer's = { 0 } is not many glyphs. */
	if (!glyph_height(drawing.height) && drawing.height < declared_height &&
	    declared_height - drawing.height < glyph_height(declared_height))
		drawing.height = declared_height;
	return add_glyphs(reader, &drawing, first[-1].text);
}
