/* SPDX-License-Identifier: GPL-2.0 */
/* The transport to an AiP31068, or another controller with I2C of its own. */
#ifndef LCDTERM_TRANSPORT_AIP31068_H
#define LCDTERM_TRANSPORT_AIP31068_H

#include "../bus/transport.h"
#include "i2c.h"
#include "lamp.h"

struct lcdterm_transport *devm_lcdterm_aip31068(const struct lcdterm_i2c *i2c,
						struct lcdterm_lamp *lamp, bool chains);

#endif
