/* SPDX-License-Identifier: GPL-2.0 */
/* The process that stands in for a board while a program runs. */
#ifndef LCDCTL_LEGACY_STAND_IN_H
#define LCDCTL_LEGACY_STAND_IN_H

#include "../../include/lcdterm.h"
#include "../spec/description.h"

/*
 * Start it, and set the environment so that the layer finds it. It takes over @lcd, and ends once
 * this process and those that it starts have. @depth is that at which it listens to keys.
 */
void stand_in_start(struct lcdterm *lcd, const struct line *line, int bus, int depth);

#endif
