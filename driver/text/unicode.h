/* SPDX-License-Identifier: GPL-2.0 */
/* The little of Unicode that decides how many cells a text takes. */
#ifndef LCDTERM_UNICODE_H
#define LCDTERM_UNICODE_H

#include <linux/types.h>

/* Combining marks, byte-order marks, joiners and other format characters. */
bool lcdterm_is_zero_width(u32 ch);

/* The one character that @base followed by the combining @mark makes, or 0. */
u32 lcdterm_compose(u32 base, u32 mark);

/*
 * The ROM writes a voiced katakana in two cells. If *@ch is one, replace it
 * with its plain form and return the half-width sound mark; otherwise return 0.
 * A combining sound mark in *@ch is replaced with the half-width one.
 */
u32 lcdterm_split_voiced(u32 *ch);

#endif
