// SPDX-License-Identifier: GPL-2.0
/* How a panel's line is spelt. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "../cli.h"
#include "words.h"

/* What comes with text from an editor or a web page, and cannot be seen there. */
static const char *const invisibles[] = { "\xef\xbb\xbf", "\xc2\xa0" };

static char *trim(char *text)
{
	size_t length;

	while (isspace((unsigned char)*text))
		text++;
	for (length = strlen(text); length && isspace((unsigned char)text[length - 1]);)
		text[--length] = '\0';
	return text;
}

static void blank_invisibles(char *text)
{
	for (size_t i = 0; i < ARRAY_SIZE(invisibles); i++)
		for (char *at = text; (at = strstr(at, invisibles[i]));)
			memset(at, ' ', strlen(invisibles[i]));
}

bool line_next_word(char **rest, struct word *word)
{
	do {
		word->value = strsep(rest, ",");
		if (!word->value)
			return false;
		word->name = trim(strsep(&word->value, "="));
	} while (!*word->name && !word->value);

	if (word->value)
		word->value = trim(word->value);
	return true;
}

const char *line_take_overlay(char **rest)
{
	char *name;

	blank_invisibles(*rest);
	name = strsep(rest, ",:");
	if (!strncmp(trim(name), "dtoverlay", strlen("dtoverlay")) && strchr(name, '='))
		name = strchr(name, '=') + 1;
	return trim(name);
}

int line_word_number(const char *name)
{
	int number, end = 0;

	if (sscanf(name, "lcd%*3[0-9]%n", &end) != 0 || !end || name[end])
		return UNSET;
	number = atoi(name + strlen("lcd"));
	return number <= LAST_NUMBER ? number : UNSET;
}

static const char *meaning_of(const char *name)
{
	return line_word_number(name) == UNSET ? name : "lcdN";
}

static void print_word(const struct word *word, FILE *out)
{
	fprintf(out, word->value ? ",%s=%s" : ",%s", word->name, word->value);
}

static void amend_word(char *text, const struct word *new, char *result, size_t size)
{
	bool pending = !new || !new->value || *new->value;
	FILE *out = fmemopen(result, size, "w");
	struct word word;

	*result = '\0';
	if (!out)
		return;
	fputs(line_take_overlay(&text), out);
	while (line_next_word(&text, &word)) {
		if (!new || strcmp(meaning_of(word.name), meaning_of(new->name))) {
			print_word(&word, out);
		} else if (pending) {
			print_word(new, out);
			pending = false;
		}
	}
	if (new && pending)
		print_word(new, out);
	fclose(out);
}

void line_amend(const char *text, const char *words, char *result, size_t size)
{
	/* Room for a line that is too long, so that it is refused rather than cut. */
	char before[3 * LINE_SIZE], after[3 * LINE_SIZE], news[2 * LINE_SIZE], *rest = news;
	struct word word;

	snprintf(before, sizeof(before), "%s", text);
	snprintf(news, sizeof(news), "%s", words);
	amend_word(before, NULL, after, sizeof(after));
	while (line_next_word(&rest, &word)) {
		memcpy(before, after, sizeof(before));
		amend_word(before, &word, after, sizeof(after));
	}
	snprintf(result, size, "%s", after);
}

static bool needs_escape(const char *text, const char *at)
{
	for (size_t i = 0; i < ARRAY_SIZE(invisibles); i++)
		if (!strncmp(at, invisibles[i], strlen(invisibles[i])))
			return true;
	if (*at == ' ')
		return at == text || !at[1];
	return iscntrl((unsigned char)*at) || strchr(",#=\\", *at);
}

void line_escape(const char *text, FILE *out)
{
	for (const char *at = text; *at; at++) {
		if (*at == '\n') {
			fputs("\\n", out);
			continue;
		}
		if (!needs_escape(text, at)) {
			fputc(*at, out);
			continue;
		}
		/* The whole of a UTF-8 character, so that the file stays text. */
		fprintf(out, "\\x%02x", (unsigned char)*at);
		while ((at[1] & 0xc0) == 0x80)
			fprintf(out, "\\x%02x", (unsigned char)*++at);
	}
}

/* The byte for the escape that follows a backslash, or 0. Moves @at past it. */
static unsigned int read_escape(const char **at)
{
	static const char letters[] = "abfnrtv\\'\"", bytes[] = "\a\b\f\n\r\t\v\\'\"";
	const char *letter = **at ? strchr(letters, **at) : NULL;
	char digits[4];

	if (letter) {
		++*at;
		return bytes[letter - letters];
	}
	if (sscanf(*at, "x%2[0-9a-fA-F]", digits) == 1 && digits[1]) {
		*at += strlen("xHH");
		return strtoul(digits, NULL, 16);
	}
	if (sscanf(*at, "%3[0-7]", digits) != 1)
		return 0;
	*at += strlen(digits);
	return strtoul(digits, NULL, 8);
}

bool line_unescape(char *text)
{
	for (const char *at = text; *at; text++) {
		unsigned int byte = (unsigned char)*at++;

		if (byte == '\\')
			byte = read_escape(&at);
		if (!byte || byte > 0xff)
			return false;
		*text = byte;
	}
	*text = '\0';
	return true;
}

void print_config(char *line)
{
	int length = printf("dtoverlay=%s", strsep(&line, ","));

	while (line) {
		const char *parameter = strsep(&line, ",");

		if (length + 1 + strlen(parameter) <= CONFIG_LINE_MAX)
			length += printf(",%s", parameter);
		else
			length = printf("\ndtparam=%s", parameter) - 1;
	}
	putchar('\n');
}
