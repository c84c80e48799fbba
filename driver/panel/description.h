/* SPDX-License-Identifier: GPL-2.0 */
/* What the firmware says of a panel, checked before any line is touched. */
#ifndef LCDTERM_DESCRIPTION_H
#define LCDTERM_DESCRIPTION_H

#include "../state/description.h"

struct device;

int lcdterm_describe(struct device *dev, int controllers, enum lcdterm_bus bus,
		     enum lcdterm_chip_id chip, struct lcdterm_description *description);
int lcdterm_describe_unreadable(struct device *dev, enum lcdterm_bus bus,
				enum lcdterm_chip_id chip, struct lcdterm_description *description);

#endif
