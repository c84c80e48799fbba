/* SPDX-License-Identifier: GPL-2.0 */
/* A virtual panel at one moment, and the ways to picture it. */
#ifndef LCDCTL_VIRTUAL_SIGHT_H
#define LCDCTL_VIRTUAL_SIGHT_H

#include <stdio.h>

#include "../../include/lcdterm.h"
#include "../../virtual/glass.h"

struct sight {
	struct glass glass;
	char text[LCDTERM_TEXT_SIZE];
};

void sight_take(struct sight *sight, struct lcdterm *lcd);

void sight_write_text(const struct sight *sight, FILE *file);
void sight_write_svg(const struct sight *sight, FILE *file);
void sight_write_png(const struct sight *sight, FILE *file);

#endif
