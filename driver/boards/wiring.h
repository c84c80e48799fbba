/* SPDX-License-Identifier: GPL-2.0 */
/* A backpack's wiring: the usual one, and what its properties say otherwise. */
#ifndef LCDTERM_WIRING_H
#define LCDTERM_WIRING_H

#include "../transport/expander.h"

struct device;

int lcdterm_read_wiring(struct device *dev, const struct lcdterm_wiring *usual,
			struct lcdterm_wiring *wiring);

#endif
