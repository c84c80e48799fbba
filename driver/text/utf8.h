/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* UTF-8 a byte at a time, in which a byte that does not fit is a ROM code. */
#ifndef LCDTERM_UTF8_H
#define LCDTERM_UTF8_H

#include <linux/types.h>

#define LCDTERM_UTF8_MAX	4

/* The start of a character. Zero it to begin. */
struct lcdterm_utf8 {
	u8 length;
	u8 bytes[LCDTERM_UTF8_MAX];
};

int lcdterm_utf8_decode(struct lcdterm_utf8 *decoder, u8 byte, u32 out[LCDTERM_UTF8_MAX]);
int lcdterm_utf8_flush(struct lcdterm_utf8 *decoder, u32 out[LCDTERM_UTF8_MAX]);
int lcdterm_utf8_encode(u32 ch, char out[LCDTERM_UTF8_MAX]);

#endif
