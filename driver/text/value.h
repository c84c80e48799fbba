/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/*
 * The values that attributes take. Each function reads all of its text, which
 * need not end in a NUL, and returns -EINVAL if anything is wrong or left over.
 */
#ifndef LCDTERM_VALUE_H
#define LCDTERM_VALUE_H

#include <linux/types.h>

#include "screen.h"

#define LCDTERM_MAX_MS		2147483647
#define LCDTERM_MAX_TEXT_BYTES	1024

int lcdterm_value_word(const char *text, size_t length, const char *const *words, int count);
int lcdterm_value_numbers(const char *text, size_t length, u32 *numbers, int count);
int lcdterm_value_text(const char *text, size_t length);
int lcdterm_value_rom(const char *text, size_t length);
const char *lcdterm_rom_name(enum lcdterm_rom rom);
int lcdterm_value_glyph(const char *text, size_t length, u8 rows[LCDTERM_TALL_GLYPH_ROWS]);

#endif
