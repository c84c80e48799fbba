// SPDX-License-Identifier: GPL-2.0
/* Cutting a program into tokens, without knowing its language. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "../cli.h"
#include "reader.h"

#define PUNCTUATION	"{}[](),;=:"
#define QUOTES		"\"'`"

struct lexer {
	struct token *tokens;
	int count;
	bool starts_line;
	bool in_directive;	/* an assembler's line, where ; begins a comment */
	int dashes;		/* YAML's, at the start of this line */
};

static bool starts_with(const char *text, const char *start)
{
	return !strncmp(text, start, strlen(start));
}

static bool is_one_of(const char *word, int length, const char *const *words)
{
	for (; *words; words++)
		if (length == (int)strlen(*words) && !strncasecmp(word, *words, length))
			return true;
	return false;
}

static bool begins_line_comment(const struct lexer *lexer, const char *ch)
{
	if (*ch == '#')
		return !starts_with(ch, "#define ");
	if (*ch == ';')
		return lexer->in_directive || lexer->starts_line;
	return starts_with(ch, "//") || (starts_with(ch, "--") && strchr(SPACE "-", ch[2]));
}

/* The place after a comment that begins at @ch: @ch if none does, and NULL if it never ends. */
static const char *skip_comment(const struct lexer *lexer, const char *ch)
{
	static const char *const marks[][2] = {
		{ "/*", "*/" }, { "\"\"\"", "\"\"\"" }, { "'''", "'''" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(marks); i++) {
		if (!starts_with(ch, marks[i][0]))
			continue;
		ch = strstr(ch + strlen(marks[i][0]), marks[i][1]);
		return ch ? ch + strlen(marks[i][1]) : NULL;
	}
	return begins_line_comment(lexer, ch) ? strchrnul(ch, '\n') : ch;
}

static void add(struct lexer *lexer, char kind, const char *text, int length)
{
	lexer->tokens[lexer->count++] = (struct token){ text, length, kind, lexer->starts_line };
	lexer->starts_line = false;
}

/* A quotation mark that has no partner on its line is a word. */
static const char *take_string(struct lexer *lexer, const char *quote)
{
	for (const char *ch = quote + 1; *ch && *ch != '\n'; ch++) {
		if (*ch == *quote) {
			add(lexer, TOKEN_STRING, quote + 1, ch - quote - 1);
			return ch + 1;
		}
		if (*ch == '\\' && ch[1])
			ch++;
	}
	add(lexer, TOKEN_WORD, quote, 1);
	return quote + 1;
}

static const char *take_word(struct lexer *lexer, const char *word)
{
	static const char *const directives[] = {
		".byte", ".db", "db", "defb", "dc.b", "fcb", "dt", "retlw", NULL
	};
	const char *end = word + 1;

	while (!strchr(SPACE PUNCTUATION QUOTES "#", *end) && !starts_with(end, "//") &&
	       !starts_with(end, "/*"))
		end++;

	if (is_one_of(word, end - word, directives) && *end && strchr(" \t", *end) &&
	    strspn(end + strspn(end, " \t"), DIGITS "%$&")) {
		lexer->in_directive = true;
	} else if (*word == '-' && end == word + 1 && lexer->starts_line) {
		/* A dash that has another after it, or nothing, begins a list in a list. */
		if (lexer->dashes++ || end[strspn(end, " \t")] == '\n')
			add(lexer, ':', word, 1);
	} else if (end != word + 1 || !(*word == '\\' || (*word == 'b' && strspn(end, QUOTES)))) {
		/* Neither a continued line's mark nor the b of b"..." is a word. */
		add(lexer, TOKEN_WORD, word, end - word);
	}
	return end;
}

/* [0, 1, 0, 1, 0] becomes the string "01010", which is written over its own text. */
static void fold_pixel_row(struct lexer *lexer, char *text)
{
	struct token *token = &lexer->tokens[lexer->count - 2];
	char pixels[BITMAP_WIDTH], *place;
	int missing = BITMAP_WIDTH;

	for (; token->kind == ',' || is_value(token); token--) {
		if (token->kind == ',')
			continue;
		if (!missing || token->length != 1 || !strchr("01", *token->text))
			return;
		pixels[--missing] = *token->text;
	}
	if (missing || !strchr("{[(", token->kind))
		return;

	place = text + (token->text - text);
	if (memchr(place, '\n', BITMAP_WIDTH))
		return;
	memcpy(place, pixels, BITMAP_WIDTH);
	token->kind = TOKEN_STRING;
	token->length = BITMAP_WIDTH;
	lexer->count = token - lexer->tokens + 1;
}

/* As Java needs before each row. */
static const char *skip_cast(const char *ch)
{
	static const char *const casts[] = { "(byte)", "(char)", "(uint8_t)" };

	for (size_t i = 0; i < ARRAY_SIZE(casts); i++)
		if (starts_with(ch, casts[i]))
			return ch + strlen(casts[i]);
	return ch;
}

static const char *take_token(struct lexer *lexer, char *text, const char *ch)
{
	if (*ch == '\n') {
		lexer->starts_line = true;
		lexer->in_directive = false;
		lexer->dashes = 0;
	}
	if (isspace(*ch))
		return ch + 1;
	if (skip_cast(ch) != ch)
		return skip_cast(ch);
	if (strchr(QUOTES, *ch))
		return take_string(lexer, ch);
	if (!strchr(PUNCTUATION, *ch))
		return take_word(lexer, ch);

	add(lexer, *ch, ch, 1);
	if (strchr("}])", *ch))
		fold_pixel_row(lexer, text);
	return ch + 1;
}

struct token *read_tokens(struct reader *reader)
{
	struct lexer lexer = {};
	const char *ch = reader->text;

	lexer.tokens = resize(NULL, (strlen(ch) + 2) * sizeof(*lexer.tokens));
	add(&lexer, TOKEN_START, ch, 0);
	lexer.starts_line = true;

	while (*ch) {
		const char *after = skip_comment(&lexer, ch);

		if (!after) {
			refuse_at(reader, ch, ": the comment is never closed");
			free(lexer.tokens);
			return NULL;
		}
		ch = after > ch ? after : take_token(&lexer, reader->text, ch);
	}
	add(&lexer, TOKEN_END, ch, 0);
	return lexer.tokens;
}
