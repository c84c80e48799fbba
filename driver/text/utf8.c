// SPDX-License-Identifier: GPL-2.0 OR MIT
/*
 * UTF-8 a byte at a time, in which a byte that does not fit is a ROM code.
 *
 * The helpers in fs/nls cannot tell an unfinished character from a bad one, and
 * a character may be split over writes.
 */

#include "screen.h"
#include "utf8.h"

/* 0 if no character starts with @lead. */
static int sequence_length(u8 lead)
{
	if (lead < 0x80)
		return 1;
	if (lead < 0xc2 || lead > 0xf4)
		return 0;

	return lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

static bool continues(const struct lcdterm_utf8 *decoder, u8 byte)
{
	if (byte < 0x80 || byte > 0xbf)
		return false;
	if (decoder->length > 1)
		return true;

	/* The second byte gives away overlong forms, surrogates and too high a value. */
	switch (decoder->bytes[0]) {
	case 0xe0:
		return byte >= 0xa0;
	case 0xed:
		return byte < 0xa0;
	case 0xf0:
		return byte >= 0x90;
	case 0xf4:
		return byte < 0x90;
	default:
		return true;
	}
}

/* Give up on the unfinished character. Return: the number of ROM codes in @out. */
int lcdterm_utf8_flush(struct lcdterm_utf8 *decoder, u32 out[LCDTERM_UTF8_MAX])
{
	int i, count = decoder->length;

	for (i = 0; i < count; i++)
		out[i] = LCDTERM_ROM_CODE(decoder->bytes[i]);
	decoder->length = 0;

	return count;
}

/* Return: the number of characters in @out, which may be none. */
int lcdterm_utf8_decode(struct lcdterm_utf8 *decoder, u8 byte, u32 out[LCDTERM_UTF8_MAX])
{
	int i, length, count = 0;

	if (decoder->length && !continues(decoder, byte))
		count = lcdterm_utf8_flush(decoder, out);

	length = sequence_length(decoder->length ? decoder->bytes[0] : byte);
	if (length <= 1) {
		out[count] = length ? byte : LCDTERM_ROM_CODE(byte);
		return count + 1;
	}

	decoder->bytes[decoder->length++] = byte;
	if (decoder->length < length)
		return count;

	out[0] = decoder->bytes[0] & (0x7f >> length);
	for (i = 1; i < length; i++)
		out[0] = out[0] << 6 | (decoder->bytes[i] & 0x3f);
	decoder->length = 0;

	return 1;
}

/* Return: the number of bytes in @out. */
int lcdterm_utf8_encode(u32 ch, char out[LCDTERM_UTF8_MAX])
{
	static const u8 lead_bits[] = { 0x00, 0xc0, 0xe0, 0xf0 };
	int i, last = (ch >= 0x80) + (ch >= 0x800) + (ch >= 0x10000);

	for (i = last; i > 0; i--, ch >>= 6)
		out[i] = 0x80 | (ch & 0x3f);
	out[0] = lead_bits[last] | ch;

	return last + 1;
}
