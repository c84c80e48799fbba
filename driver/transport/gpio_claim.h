/* SPDX-License-Identifier: GPL-2.0 */
/* Claims the GPIO lines that a device describes. */
#ifndef LCDTERM_GPIO_CLAIM_H
#define LCDTERM_GPIO_CLAIM_H

struct device;
struct lcdterm_lines;

int devm_lcdterm_claim_lines(struct device *dev, struct lcdterm_lines *lines, int controllers);

#endif
