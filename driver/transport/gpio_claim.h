/* SPDX-License-Identifier: GPL-2.0 */
/* Claims the GPIO lines that a device describes. */
#ifndef LCDTERM_GPIO_CLAIM_H
#define LCDTERM_GPIO_CLAIM_H

struct device;
struct gpio_desc;
struct lcdterm_lines;

struct gpio_desc *devm_lcdterm_claim_line(struct device *dev, const char *name, int index);
int devm_lcdterm_claim_lines(struct device *dev, struct lcdterm_lines *lines, int controllers);

#endif
