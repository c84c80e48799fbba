/* SPDX-License-Identifier: GPL-2.0 */
/* The transport on GPIO descriptors, be they a SoC's or an expander's. */
#ifndef LCDTERM_GPIO_H
#define LCDTERM_GPIO_H

#include <linux/types.h>

struct device;
struct lcdterm_transport;

struct lcdterm_transport *devm_lcdterm_gpio_transport(struct device *dev, int controllers,
						      bool eight_bits, bool readable);

#endif
