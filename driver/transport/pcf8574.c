// SPDX-License-Identifier: GPL-2.0
/* The PCF8574, which is nothing but a port. */

#include <linux/errno.h>

#include "pcf8574.h"

/* It starts all high, and no frame leaves E so. */
static int pcf8574_check(const struct lcdterm_expander *expander)
{
	int levels = lcdterm_i2c_read(&expander->i2c, LCDTERM_I2C_NO_REGISTER);

	if (levels < 0)
		return levels;

	return levels & expander->wiring.pins[LCDTERM_LINE_E1] ? -ESTALE : 0;
}

const struct lcdterm_expander_chip lcdterm_pcf8574 = {
	.port = LCDTERM_I2C_NO_REGISTER,
	.check = pcf8574_check,
};
