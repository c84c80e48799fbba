/* SPDX-License-Identifier: GPL-2.0 */
/* What the firmware says of a panel, checked before any line is touched. */
#ifndef LCDTERM_DESCRIPTION_H
#define LCDTERM_DESCRIPTION_H

#include "../state/description.h"

struct device;

int lcdterm_describe(struct device *dev, int controllers, struct lcdterm_description *description);

#endif
