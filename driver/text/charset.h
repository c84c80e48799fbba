/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* Which Unicode characters each character ROM can show. */
#ifndef LCDTERM_CHARSET_H
#define LCDTERM_CHARSET_H

#include <linux/types.h>

#include "../chip/rom.h"

/* The character that @ch is shown as, if it is a mere variant of one, or else @ch. */
u32 lcdterm_plain_form(u32 ch);

/* The code that shows @ch, look-alikes included, or -ENOENT. */
int lcdterm_rom_code(enum lcdterm_rom rom, u32 ch);

#define LCDTERM_NO_STAND_IN	'?'

/* The code of the nearest plain character that @rom has, or LCDTERM_NO_STAND_IN. */
u8 lcdterm_rom_stand_in(enum lcdterm_rom rom, u32 ch);

/* The character that @code depicts, or 0 where Unicode has none. */
u32 lcdterm_rom_char(enum lcdterm_rom rom, u8 code);

#endif
