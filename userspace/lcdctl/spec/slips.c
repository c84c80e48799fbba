// SPDX-License-Identifier: GPL-2.0
/* Slips that a name or a text would swallow. */
#include <string.h>

#include "../cli.h"
#include "line.h"
#include "slips.h"

#define NAME_LETTERS	"abcdefghijklmnopqrstuvwxyz0123456789_"
#define BLANKS		" \t"
/* What people type in place of a comma. */
#define SEPARATORS	BLANKS ";:."

/* The length of the parameter's name that begins @text, or 0. */
static int parameter_at(const char *text)
{
	int length = strspn(text, NAME_LETTERS);
	char name[32];

	snprintf(name, sizeof(name), "%.*s", length, text);
	return line_is_parameter(name) ? length : 0;
}

/* What comes after the next @length bytes of @text, and any blanks. */
static char next_after(const char *text, int length)
{
	return text[length + strspn(text + length, BLANKS)];
}

static bool lacks_comma(const char *name, int length, struct reason *reason)
{
	return mistake(reason, "a comma is missing before %.*s", length, name);
}

/* Adapters have names such as "i2c-tiny-usb at bus 001 device 003". */
static bool is_plain_english(const char *text, int length)
{
	return next_after(text, length) != '=' &&
	       (!strncmp(text, "bus", length) || !strncmp(text, "chip", length));
}

bool line_check_where(const char *where, struct reason *reason)
{
	static const char *const quotes[] = {
		"\"", "'", "`", "‘", "’", "“", "”", "„", "«", "<",
	};
	int digits = strspn(where, "0123456789");

	for (size_t i = 0; i < ARRAY_SIZE(quotes); i++)
		if (strstr(where, quotes[i]))
			return mistake(reason, "write %s without quotes", where);

	for (const char *at = where; (at = strpbrk(at, SEPARATORS));) {
		int length = parameter_at(++at);

		if (length && strchr("=" SEPARATORS, at[length]) && !is_plain_english(at, length))
			return lacks_comma(at, length, reason);
	}

	if (strpbrk(where, "=;\\") || (digits && where[digits] && strchr(BLANKS, where[digits])))
		return mistake(reason, "'%s' is not one name: put a comma between parameters",
			       where);
	return true;
}

/* A text may well say "addr=0x27", but not "display_width=20". */
bool line_check_texts(const char *words, struct reason *reason)
{
	char copy[LINE_SIZE], *rest = copy;
	struct word word;

	snprintf(copy, sizeof(copy), "%s", words);
	line_take_overlay(&rest);
	while (line_next_word(&rest, &word)) {
		if (strcmp(word.name, "greeting") && strcmp(word.name, "halt_text"))
			continue;
		for (const char *at = word.value ?: ""; (at = strpbrk(at, SEPARATORS));) {
			int length = parameter_at(++at);

			if (memchr(at, '_', length) && next_after(at, length) == '=')
				return lacks_comma(at, length, reason);
		}
	}
	return true;
}

/* Its last word's name if that takes any text, which a # may then have been meant for. */
static const char *open_end(const char *words)
{
	static const char *const names[] = { "greeting", "halt_text", "bus", "chip" };
	char copy[LINE_SIZE], *rest = copy;
	const char *last = "";
	struct word word;

	snprintf(copy, sizeof(copy), "%s", words);
	line_take_overlay(&rest);
	while (line_next_word(&rest, &word))
		last = word.name;
	for (size_t i = 0; i < ARRAY_SIZE(names); i++)
		if (!strcmp(last, names[i]))
			return names[i];
	return NULL;
}

/* As in "#,addr=0x3f", "# was bus=1,addr=0x3f" and "# lcdterm-i2c,addr=0x3f". */
static bool is_set_aside(const char *comment, const char *comma)
{
	const char *hash = strchr(comment, '#');

	if (!hash || hash > comma || next_after(hash, 1) == ',')
		return hash != comment;
	hash += 1 + strspn(hash + 1, BLANKS);
	return parameter_at(hash) || memchr(hash, '=', comma - hash) ||
	       memmem(hash, comma - hash, "lcdterm", strlen("lcdterm"));
}

bool line_check_comment(const char *words, const char *comment, struct reason *reason)
{
	const char *at = strchr(comment, ','), *last = open_end(words);

	if (!at || !last || is_set_aside(comment, at))
		return true;

	for (; at; at = strchr(at, ',')) {
		/* Prose has a blank after its commas, and may name a board there. */
		int blanks = strspn(++at, BLANKS), length = parameter_at(at + blanks);
		char next = next_after(at, blanks + length);

		if (length && (next == '=' || (!blanks && strchr(",#", next))))
			return mistake(reason,
				       "the # in %s begins a comment, which hides %.*s: take the # out, or move the comment to a line of its own",
				       last, length, at + blanks);
	}
	return true;
}
