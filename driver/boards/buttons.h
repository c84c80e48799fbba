/* SPDX-License-Identifier: GPL-2.0 */
/* The plate's buttons as an input device. */
#ifndef LCDTERM_BUTTONS_H
#define LCDTERM_BUTTONS_H

#include <linux/types.h>

struct device;
struct lcdterm_expander;

int lcdterm_read_keycodes(struct device *dev, u32 *keys);
int devm_lcdterm_buttons(struct device *dev, const struct lcdterm_expander *plate, const u32 *keys);

#endif
