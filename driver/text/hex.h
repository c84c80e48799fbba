/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* No header has hex_to_bin() in every kernel from 6.1 to 7.x. */
#ifndef LCDTERM_HEX_H
#define LCDTERM_HEX_H

#include <linux/ctype.h>
#include <linux/types.h>

/* Return: the value of @ch, or -1 if it is no hex digit. */
static inline int lcdterm_hex_digit(u8 ch)
{
	if (!isxdigit(ch))
		return -1;

	return isdigit(ch) ? ch - '0' : tolower(ch) - 'a' + 10;
}

#endif
