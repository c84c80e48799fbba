// SPDX-License-Identifier: GPL-2.0
/* Finding the glyphs in a program. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "../cli.h"
#include "reader.h"

struct span {
	const struct token *first;
	const struct token *end;
};

struct search {
	struct reader *reader;
	/* The longest list that is too short for a glyph, to explain that none was found. */
	struct span nearest;
	int nearest_rows;
};

static bool is(const struct token *token, const char *kinds)
{
	return token->kind != TOKEN_END && strchr(kinds, token->kind);
}

static const struct token *find(const struct token *token, const struct token *end,
				const char *kinds)
{
	while (token < end && !is(token, kinds))
		token++;
	return token;
}

static int nesting(const struct token *token)
{
	return is(token, "{[(") - is(token, "}])");
}

static bool refuse_unclosed(const struct reader *reader, const struct token *bracket)
{
	return refuse_at(reader, bracket->text, ": the %c is never closed", bracket->kind);
}

/* The rows that the array at @brace has room for, if that is a glyph or several. Else 0. */
static int declared_height(const struct token *brace)
{
	while (brace->kind != TOKEN_START && !is(brace - 1, "];{}(),"))
		brace--;
	if (brace->kind == TOKEN_START || !is(brace - 1, "]") || brace[-2].kind != TOKEN_WORD)
		return 0;
	return glyph_height(atoi(brace[-2].text)) ? atoi(brace[-2].text) : 0;
}

/* Every innermost pair of braces is a glyph, unless it is a table of names. Moves *@at on. */
static bool read_initialiser(struct reader *reader, const struct token **at,
			     const struct token *end)
{
	const struct token *brace = *at, *next;
	int height = declared_height(brace);

	for (int depth = 1; depth; depth += nesting(next), brace = next) {
		next = find(brace + 1, end, "{}");
		if (next == end)
			return refuse_unclosed(reader, *at);
		if (is(brace, "{") && is(next, "}") && next > brace + 1 &&
		    find(brace, next, ":=[") == next &&
		    !read_rows(reader, brace + 1, next, height))
			return false;
	}
	*at = brace;
	return true;
}

/* C tells an array's brace from a function's by what comes before it. */
static bool read_c_arrays(struct reader *reader, struct span span)
{
	bool may_open = span.first[-1].kind == TOKEN_START;

	for (const struct token *token = span.first; token < span.end; token++) {
		if (may_open && is(token, "{")) {
			if (!read_initialiser(reader, &token, span.end))
				return false;
		} else if (!is(token, ",")) {
			may_open = is(token, "=]");
		}
	}
	return true;
}

/* The arguments of lcd(12, 11, 5, 4, 3, 2, 1) are no glyph; those of byteArrayOf() are. */
static bool opens_arguments(const struct token *bracket)
{
	static const char *const makers[] = { "array", "byte", "list", "seq", "vec", "return" };
	const struct token *name = bracket - 1;

	if (!is(bracket, "(") || name->kind != TOKEN_WORD || bracket->starts_line)
		return false;
	for (size_t i = 0; i < ARRAY_SIZE(makers); i++)
		for (int at = 0; at + (int)strlen(makers[i]) <= name->length; at++)
			if (!strncasecmp(name->text + at, makers[i], strlen(makers[i])))
				return false;
	return true;
}

/* As in [f(1), 4, ...] and [0] + [4, ...], where the list is only some of the rows. */
static bool is_part_of_more(struct span list)
{
	const struct token *before = list.first - 1, *after = list.end;

	if (is(before, ")") && is(list.first, ","))
		return true;
	if (after->kind == TOKEN_WORD)
		return is(after - 1, ",") && is(after + 1, "(");
	return is(before, "[(") && is(after, "])") &&
	       (*before[-1].text == '+' || *after[1].text == '+');
}

/* Values with nothing but commas between them, which may be a glyph or hold packed ones. */
static bool read_list(struct search *search, struct span list)
{
	int values = 0, rows = 0, packed = 0;
	struct drawing drawing;

	for (const struct token *token = list.first; token < list.end; token++) {
		values += is_value(token);
		rows += looks_like_row(token);
		if (!unpack_glyph(token, &drawing))
			continue;
		if (!add_glyphs(search->reader, &drawing, token->text))
			return false;
		packed++;
	}

	if (packed || 2 * rows <= values || opens_arguments(list.first - 1))
		return true;
	if (rows >= FEWEST_ROWS && is_part_of_more(list))
		return refuse_at(search->reader, list.first->text,
				 ": some rows are computed; write plain numbers");
	if (rows >= FEWEST_ROWS)
		return read_rows(search->reader, list.first, list.end, 0);
	if (rows > search->nearest_rows) {
		search->nearest = list;
		search->nearest_rows = rows;
	}
	return true;
}

/* Other languages use their brackets for much else, so only what is long enough counts. */
static bool read_lists(struct search *search, struct span span)
{
	const struct token *outermost = NULL, *next;
	int depth = 0;

	for (const struct token *first = span.first; first < span.end; first = next + 1) {
		struct span list = { first, find(first, span.end, "{}[]()=:") };

		next = list.end;
		/* A name before one of these belongs to what follows. */
		if (next > first && is(next, "{[(=:") && !looks_like_row(next - 1))
			list.end--;
		if (!read_list(search, list))
			return false;
		if (next == span.end)
			break;
		if (!depth)
			outermost = next;
		depth += depth || nesting(next) > 0 ? nesting(next) : 0;
	}
	return !depth || refuse_unclosed(search->reader, outermost);
}

static bool read_span(struct search *search, struct span span)
{
	int count = search->reader->count;

	if (!read_c_arrays(search->reader, span))
		return false;
	return search->reader->count > count || read_lists(search, span);
}

/* A sign such as $, @ or * may come before the name. */
static bool declares(const struct token *token, const char *name)
{
	int before = token->length - (int)strlen(name);

	if (!is_value(token) || before < 0 || strncmp(token->text + before, name, strlen(name)))
		return false;
	if (before && (isalnum(token->text[before - 1]) || token->text[before - 1] == '_'))
		return false;
	return is(token + 1, "[{=:");
}

static bool begins_next_declaration(const struct token *token)
{
	if (is(token - 1, "}])"))
		return is(token, ",") || (token->starts_line && is_value(token));
	return is_value(token) && is(token + 1, "=:") && (token->starts_line || is(token - 1, ","));
}

static struct span declaration(const struct token *name)
{
	const struct token *token = name + 1;
	bool assigned = false;

	for (int depth = 0; token->kind != TOKEN_END; depth += nesting(token++)) {
		if (depth)
			continue;
		if (is(token, ";}])") || (assigned && begins_next_declaration(token)))
			break;
		assigned |= is(token, "=:{");
	}
	return (struct span){ name + 1, token };
}

static bool read_program(struct reader *reader, const struct token *tokens, const char *array)
{
	struct search search = { .reader = reader, .nearest_rows = 1 };
	struct span all = { tokens + 1, tokens + 1 };

	while (all.end->kind != TOKEN_END)
		all.end++;
	if (!array && !read_span(&search, all))
		return false;
	for (const struct token *token = all.first; array && token < all.end; token++) {
		struct span span;

		if (!declares(token, array))
			continue;
		span = declaration(token);
		if (!read_span(&search, span))
			return false;
		reader->from = reader->from ?: token->text;
		reader->to = span.end->text;
		token = span.end - 1;
	}

	if (reader->count)
		return true;
	if (search.nearest.first)
		return read_rows(reader, search.nearest.first, search.nearest.end,
				 declared_height(search.nearest.first - 1));
	if (array)
		return refuse(reader->reason, "%s has no array called '%s'", reader->file, array);
	return refuse(reader->reason, "%s has no array such as: byte heart[8] = { B01010, ... };",
		      reader->file);
}

bool read_code(struct reader *reader, const char *array)
{
	struct token *tokens = read_tokens(reader);
	bool read = tokens && read_program(reader, tokens, array);

	free(tokens);
	return read;
}
