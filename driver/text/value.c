// SPDX-License-Identifier: GPL-2.0 OR MIT
/* The values that attributes take. */

#include <linux/ctype.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/overflow.h>
#include <linux/string.h>

#include "hex.h"
#include "span.h"
#include "value.h"

#define BYTE_ORDER_MARK		"\xef\xbb\xbf"

static const char *const rom_names[] = {
	[LCDTERM_ROM_0A] = "0a",
	[LCDTERM_ROM_0B] = "0b",
	[LCDTERM_ROM_0T] = "0t",
	[LCDTERM_ROM_A02] = "a02",
	[LCDTERM_ROM_ST7032] = "st7032",
	[LCDTERM_ROM_ST7036] = "st7036",
	[LCDTERM_ROM_US2066_A] = "us2066-a",
	[LCDTERM_ROM_US2066_B] = "us2066-b",
	[LCDTERM_ROM_US2066_C] = "us2066-c",
	[LCDTERM_ROM_WS0010_JP] = "ws0010-jp",
	[LCDTERM_ROM_WS0010_W1] = "ws0010-w1",
	[LCDTERM_ROM_WS0010_RU] = "ws0010-ru",
	[LCDTERM_ROM_WS0010_W2] = "ws0010-w2",
	[LCDTERM_ROM_KS0073] = "ks0073",
};

static bool skip_prefix(struct span *span, const char *prefix)
{
	size_t length = strlen(prefix);

	if (span->length < length || strncasecmp(span->text, prefix, length))
		return false;

	advance(span, length);

	return true;
}

/* A value may have been copied from a file that an editor marked. */
static struct span whole(const char *text, size_t length)
{
	struct span span = { text, length };

	skip_prefix(&span, BYTE_ORDER_MARK);

	return span;
}

static bool is_separator(char ch)
{
	return ch == ',' || (isascii(ch) && isspace(ch));
}

/* Take the next token from @rest. It is empty at the end. */
static struct span next_token(struct span *rest)
{
	struct span token;

	while (rest->length && is_separator(*rest->text))
		advance(rest, 1);

	token.text = rest->text;
	while (rest->length && !is_separator(*rest->text))
		advance(rest, 1);
	token.length = rest->text - token.text;

	return token;
}

static int parse_digits(struct span digits, u32 base, u32 *number)
{
	if (!digits.length)
		return -EINVAL;

	for (*number = 0; digits.length; advance(&digits, 1)) {
		u32 digit = lcdterm_hex_digit(*digits.text);

		if (digit >= base || check_mul_overflow(*number, base, number) ||
		    check_add_overflow(*number, digit, number))
			return -EINVAL;
	}

	return 0;
}

static bool same_words(struct span a, struct span b)
{
	struct span word, other;

	do {
		word = next_token(&a);
		other = next_token(&b);
		if (word.length != other.length || strncasecmp(word.text, other.text, word.length))
			return false;
	} while (word.length);

	return true;
}

/* Return: which of @words, or phrases, the text is, whatever its case and spacing. */
int lcdterm_value_word(const char *text, size_t length, const char *const *words, int count)
{
	int i;

	for (i = 0; i < count; i++)
		if (same_words(whole(text, length), whole(words[i], strlen(words[i]))))
			return i;

	return -EINVAL;
}

/* Exactly @count decimal numbers. */
int lcdterm_value_numbers(const char *text, size_t length, u32 *numbers, int count)
{
	struct span rest = whole(text, length);
	int i;

	for (i = 0; i < count; i++)
		if (parse_digits(next_token(&rest), 10, &numbers[i]))
			return -EINVAL;

	return next_token(&rest).length ? -EINVAL : 0;
}

/* Rows of text. Return: their length, less the end of the last line. */
int lcdterm_value_text(const char *text, size_t length)
{
	if (length && text[length - 1] == '\n')
		length--;
	if (length && text[length - 1] == '\r')
		length--;

	return length > LCDTERM_MAX_TEXT_BYTES || memchr(text, 0, length) ? -EINVAL : length;
}

/* Return: an &enum lcdterm_rom. */
int lcdterm_value_rom(const char *text, size_t length)
{
	static const char *const hitachi_0a = "a00";

	if (lcdterm_value_word(text, length, &hitachi_0a, 1) == 0)
		return LCDTERM_ROM_0A;

	return lcdterm_value_word(text, length, rom_names, ARRAY_SIZE(rom_names));
}

const char *lcdterm_rom_name(enum lcdterm_rom rom)
{
	return rom_names[rom];
}

/* Return: the pixels. */
static int parse_row(struct span digits, u32 base)
{
	u32 row;

	return parse_digits(digits, base, &row) || row > LCDTERM_PIXEL_MASK ? -EINVAL : row;
}

static int parse_prefixed_row(struct span token)
{
	if (skip_prefix(&token, "0x"))
		return parse_row(token, 16);
	if (skip_prefix(&token, "0b"))
		return parse_row(token, 2);
	/* Octal, hex without its prefix, or pixels? */
	if (token.length > 1 && *token.text == '0')
		return -EINVAL;

	return parse_row(token, 10);
}

/* Return: the number of @rows: 8, 11, or 0 for a blank line. */
int lcdterm_value_glyph(const char *text, size_t length, u8 rows[LCDTERM_TALL_GLYPH_ROWS])
{
	struct span rest = whole(text, length);
	struct span token = next_token(&rest), after = rest;
	bool one_run = !next_token(&after).length;
	int row, count;

	for (count = 0; token.length; count++) {
		if (count == LCDTERM_TALL_GLYPH_ROWS || (one_run && token.length < 2))
			return -EINVAL;

		if (one_run) {
			row = parse_row((struct span) { token.text, 2 }, 16);
			advance(&token, 2);
		} else {
			row = parse_prefixed_row(token);
			token = next_token(&rest);
		}
		if (row < 0)
			return row;
		rows[count] = row;
	}

	/* Most pictures leave the cursor's row out. */
	if (count == LCDTERM_GLYPH_ROWS - 1)
		rows[count++] = 0;

	if (count && count != LCDTERM_GLYPH_ROWS && count != LCDTERM_TALL_GLYPH_ROWS)
		return -EINVAL;

	return count;
}
