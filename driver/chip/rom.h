/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* The character ROMs that a controller may have. data/rom says what each holds. */
#ifndef LCDTERM_ROM_H
#define LCDTERM_ROM_H

/* Those of one controller are in the order of its own numbers for them. */
enum lcdterm_rom {
	LCDTERM_ROM_0A,
	LCDTERM_ROM_0B,
	LCDTERM_ROM_0T,
	LCDTERM_ROM_A02,
	LCDTERM_ROM_ST7032,
	LCDTERM_ROM_ST7036,
	LCDTERM_ROM_US2066_A,
	LCDTERM_ROM_US2066_B,
	LCDTERM_ROM_US2066_C,
	LCDTERM_ROM_WS0010_JP,
	LCDTERM_ROM_WS0010_W1,
	LCDTERM_ROM_WS0010_RU,
	LCDTERM_ROM_WS0010_W2,
	LCDTERM_ROM_KS0073,
};

#define LCDTERM_ROMS	(LCDTERM_ROM_KS0073 + 1)

#endif
