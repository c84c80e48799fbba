/* SPDX-License-Identifier: GPL-2.0 */
/* The transport on the eight pins of an I2C expander, each byte being one state of them. */
#ifndef LCDTERM_EXPANDER_H
#define LCDTERM_EXPANDER_H

#include <linux/types.h>

#include "../bus/transport.h"
#include "../chip/geometry.h"
#include "i2c.h"

enum lcdterm_line {
	LCDTERM_LINE_DB4,
	LCDTERM_LINE_DB5,
	LCDTERM_LINE_DB6,
	LCDTERM_LINE_DB7,
	LCDTERM_LINE_RS,
	LCDTERM_LINE_E1,
	LCDTERM_LINE_E2,
	LCDTERM_LINE_RW,
	LCDTERM_LINE_LIGHT,
	LCDTERM_LINES
};

/**
 * struct lcdterm_wiring - how an expander is wired to a panel
 * @pins: for each line, the bit of its pin, or 0 if it has none
 * @light_active_low: the light is on while its pin is low
 */
struct lcdterm_wiring {
	u8 pins[LCDTERM_LINES];
	bool light_active_low;
};

struct lcdterm_expander;

/**
 * struct lcdterm_expander_chip - one kind of expander
 * @port: the register that sets the pins, or %LCDTERM_I2C_NO_REGISTER
 * @direction: the register that makes them outputs, if it has @set_up
 * @check: return -ESTALE if it has been reset since the last frame
 * @set_up: from any state, make @port take a stream; optional
 * @release: undo what other software would not expect of @set_up; optional
 * @light: set the lights that are not on @port; optional
 */
struct lcdterm_expander_chip {
	int port;
	u8 direction;
	int (*check)(const struct lcdterm_expander *expander);
	int (*set_up)(const struct lcdterm_expander *expander);
	int (*release)(const struct lcdterm_expander *expander);
	int (*light)(const struct lcdterm_expander *expander);
};

/**
 * struct lcdterm_expander - an expander with a panel on it
 * @transport: the interface
 * @i2c: the way to the chip
 * @chip: its kind
 * @wiring: its pins
 * @light: what the light should do, which the first start already shows
 * @levels: the last state that was sent
 * @resting: the last frame ended well, and nothing has been sent since
 * @failures: how many frames in a row have failed part-way
 * @credit: earned by messages that get through, and spent on sending others again
 * @unreachable: the last start failed; may be read at any time
 */
struct lcdterm_expander {
	struct lcdterm_transport transport;
	struct lcdterm_i2c i2c;
	const struct lcdterm_expander_chip *chip;
	struct lcdterm_wiring wiring;
	struct lcdterm_light light;
	u8 levels;
	bool resting;
	unsigned int failures;
	unsigned int credit;
	bool unreachable;
};

/* The pins of those lines whose bits are set in @lines. */
static inline u8 lcdterm_pins_of(const struct lcdterm_wiring *wiring, unsigned int lines)
{
	u8 pins = 0;
	int line;

	for (line = 0; line < LCDTERM_LINES; line++)
		if (lines & BIT(line))
			pins |= wiring->pins[line];

	return pins;
}

static inline u8 lcdterm_spare_pins(const struct lcdterm_wiring *wiring)
{
	return ~lcdterm_pins_of(wiring, ~0U);
}

struct lcdterm_expander *devm_lcdterm_expander(const struct lcdterm_i2c *i2c,
					       const struct lcdterm_expander_chip *chip,
					       const struct lcdterm_wiring *wiring, bool readable);

#endif
