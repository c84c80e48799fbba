/* SPDX-License-Identifier: GPL-2.0 */
/* The plate's MCP23017: the panel on port B, and the buttons and most of the light on A. */
#ifndef LCDTERM_TRANSPORT_PLATE_H
#define LCDTERM_TRANSPORT_PLATE_H

#include "expander.h"

#define LCDTERM_PLATE_BUTTONS	5

struct lcdterm_expander *devm_lcdterm_plate(const struct lcdterm_i2c *i2c);
int lcdterm_plate_read_buttons(const struct lcdterm_expander *plate);

#endif
