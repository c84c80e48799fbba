/* SPDX-License-Identifier: GPL-2.0 */
/* The chips that light AiP31068 modules. */
#ifndef LCDTERM_LAMP_H
#define LCDTERM_LAMP_H

#include <linux/types.h>

#include "../bus/transport.h"
#include "i2c.h"

#define LCDTERM_LAMP_SETTINGS	4

/**
 * struct lcdterm_lamp_chip - a light chip, as one kind of module has it
 * @name: the value of lcdterm,light
 * @address: on the module's bus
 * @channels: 1, or %LCDTERM_COLOURS
 * @takes_colour: its LED is a colour one, though it has one channel
 * @levels: the register of each channel
 * @full: its value at full brightness
 * @latch: a register to write after those, or 0
 * @switches: the bits there that switch each channel on
 * @setting_count: how many @settings there are
 * @settings: its set-up, with no reset, which would blink at every repair
 */
struct lcdterm_lamp_chip {
	const char *name;
	u8 address;
	u8 channels;
	bool takes_colour;
	u8 levels[LCDTERM_COLOURS];
	u8 full;
	u8 latch;
	u8 switches[LCDTERM_COLOURS];
	u8 setting_count;
	struct lcdterm_i2c_setting settings[LCDTERM_LAMP_SETTINGS];
};

/**
 * struct lcdterm_lamp - one such chip
 * @chip: its kind
 * @i2c: the way to it
 * @known: it is set up, and doing what @light says; clear this to doubt it
 * @light: what it was last set to
 */
struct lcdterm_lamp {
	const struct lcdterm_lamp_chip *chip;
	struct lcdterm_i2c i2c;
	bool known;
	struct lcdterm_light light;
};

const struct lcdterm_lamp_chip *lcdterm_lamp_find(const char *name);
int lcdterm_lamp_set(struct lcdterm_lamp *lamp, const struct lcdterm_light *light);

#endif
