/* SPDX-License-Identifier: GPL-2.0 */
/* The chips that light AiP31068 modules. A light that blinks or breathes is taken as steady. */
#ifndef LCDCTL_MODEL_LAMP_H
#define LCDCTL_MODEL_LAMP_H

#include "../../kernel-shim.h"

struct lamp {
	const struct lamp_chip *chip;
	u8 pointer;
	u8 registers[256];
	u8 latched;
};

/* The board's light address tells which chip it has. */
void lamp_start(struct lamp *lamp, int address);

/* These take the register at the pointer, and move it on if the chip does. */
void lamp_write(struct lamp *lamp, u8 byte);
u8 lamp_read(struct lamp *lamp);

/* 0xRRGGBB */
int lamp_colour(const struct lamp *lamp);

#endif
