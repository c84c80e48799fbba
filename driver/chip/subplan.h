/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* One controller's share of a plan, and the cheapest way to rewrite its RAM. */
#ifndef LCDTERM_SUBPLAN_H
#define LCDTERM_SUBPLAN_H

#include <linux/types.h>

#include "plan.h"

/**
 * struct lcdterm_subplan - a position in one controller's column of a plan
 * @plan: where commands go; NULL to price them only
 * @controller: the column
 * @timing: the prices
 * @length: steps so far
 * @cost_ns: their time, where they are only priced
 * @address: the instruction that would leave the address counter as it is, or 0
 */
struct lcdterm_subplan {
	struct lcdterm_plan *plan;
	int controller;
	const struct lcdterm_timing *timing;
	unsigned int length;
	u32 cost_ns;
	u8 address;
};

void lcdterm_subplan_add(struct lcdterm_subplan *part, struct lcdterm_command command);
void lcdterm_subplan_seek(struct lcdterm_subplan *part, struct lcdterm_command address);
void lcdterm_subplan_write_ram(struct lcdterm_subplan *part, const struct lcdterm_frame *from,
			       const struct lcdterm_frame *to);

#endif
