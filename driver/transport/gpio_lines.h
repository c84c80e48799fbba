/* SPDX-License-Identifier: GPL-2.0 */
/* The levels and directions of a panel's GPIO lines. */
#ifndef LCDTERM_GPIO_LINES_H
#define LCDTERM_GPIO_LINES_H

#include <linux/bits.h>
#include <linux/types.h>

#include "../chip/geometry.h"

enum {
	LINE_DB0,
	LINE_DB4 = 4,
	LINE_RS = 8,
	LINE_RW,
	LINE_E,
	LINE_COUNT = LINE_E + LCDTERM_MAX_CONTROLLERS
};

#define ENABLE_LINES	GENMASK(LINE_COUNT - 1, LINE_E)
/* The panel ignores these while E and R/W are low. */
#define IDLE_LINES	GENMASK(LINE_RS, LINE_DB0)

struct gpio_desc;

/**
 * struct lcdterm_lines - a panel's lines
 * @descs: NULL where not wired
 * @data: mask of the wired ones among DB0 to DB7
 * @levels: what each output is driving
 * @on_expander: mask of those that are behind another bus
 * @floatable: mask of the idle ones among them that can be inputs
 * @reading: the data lines are inputs
 */
struct lcdterm_lines {
	struct gpio_desc *descs[LINE_COUNT];
	unsigned long data;
	unsigned long levels;
	unsigned long on_expander;
	unsigned long floatable;
	bool reading;
};

int lcdterm_lines_add(struct lcdterm_lines *lines, unsigned int line, struct gpio_desc *desc);
int lcdterm_lines_find_floatable(struct lcdterm_lines *lines);
int lcdterm_lines_set(struct lcdterm_lines *lines, unsigned long mask, unsigned long levels);
int lcdterm_lines_turn(struct lcdterm_lines *lines, bool reading);
int lcdterm_lines_touch_expander(struct lcdterm_lines *lines);
int lcdterm_lines_park(struct lcdterm_lines *lines);
int lcdterm_lines_restore_directions(struct lcdterm_lines *lines);

#endif
