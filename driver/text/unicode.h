/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* The little of Unicode that decides how many cells a text takes. */
#ifndef LCDTERM_UNICODE_H
#define LCDTERM_UNICODE_H

#include <linux/types.h>

#include "charset.h"

/* The most cells that one character takes. */
#define LCDTERM_MAX_SPELLING	8

/* Combining marks, byte-order marks, joiners and other format characters. */
bool lcdterm_is_zero_width(u32 ch);

/* The one character that @base followed by the combining @mark makes, or 0. */
u32 lcdterm_compose(u32 base, u32 mark);

/* A decimal digit of any script. */
bool lcdterm_is_digit(u32 ch);

int lcdterm_typeset(enum lcdterm_rom rom, u32 ch, u32 *last, bool *joining,
		    u32 cells[LCDTERM_MAX_SPELLING]);

#endif
