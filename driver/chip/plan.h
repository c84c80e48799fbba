/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* Works out the commands that take the controllers from one frame to the next. */
#ifndef LCDTERM_PLAN_H
#define LCDTERM_PLAN_H

#include <linux/types.h>

#include "command.h"
#include "config.h"
#include "frame.h"

/* A plain redraw: all of CGRAM and DDRAM, and the three addresses that takes. */
#define LCDTERM_REDRAW_STEPS	(LCDTERM_CGRAM_SIZE + LCDTERM_DDRAM_SIZE + 3)
/* That, the registers, and the longest shift or a script: no controller has both. */
#define LCDTERM_MAX_STEPS	(LCDTERM_REDRAW_STEPS + LCDTERM_DDRAM_SIZE / 2 + 8)

/**
 * struct lcdterm_plan - commands in the order that they must be sent
 * @length: the number of steps
 * @steps: a command, or %LCDTERM_CMD_NONE, for each controller. Those of one
 *	step may go in either order, or together if they are the same.
 */
struct lcdterm_plan {
	unsigned int length;
	struct lcdterm_command steps[LCDTERM_MAX_STEPS][LCDTERM_MAX_CONTROLLERS];
};

/**
 * struct lcdterm_planner - what the planner knows of a panel
 * @controllers: 1 or 2
 * @config: their kind
 * @eight_bits: the width of the bus
 * @just_powered: the next resync may find them straight from a reset, as a cold one may
 * @timing: the cost of each command
 * @sent: what the controllers hold once the last plan has been sent
 * @ram_known: false if the RAM in @sent cannot be relied on
 */
struct lcdterm_planner {
	int controllers;
	struct lcdterm_config config;
	bool eight_bits;
	bool just_powered;
	const struct lcdterm_timing *timing;
	struct lcdterm_frame sent;
	bool ram_known;
};

static inline const struct lcdterm_frame *
lcdterm_planner_sent(const struct lcdterm_planner *planner)
{
	return &planner->sent;
}

/* After a resync: the RAM has been checked, or will be, so send only what changes. */
static inline void lcdterm_planner_trust_ram(struct lcdterm_planner *planner)
{
	planner->ram_known = true;
}

void lcdterm_plan_get_in_step(struct lcdterm_plan *plan, const struct lcdterm_planner *planner,
			      const struct lcdterm_frame *frame);
void lcdterm_plan_resync(struct lcdterm_plan *plan, struct lcdterm_planner *planner,
			 const struct lcdterm_frame *frame, bool cold);
bool lcdterm_plan_is_due(const struct lcdterm_planner *planner, const struct lcdterm_frame *frame);
void lcdterm_plan_update(struct lcdterm_plan *plan, struct lcdterm_planner *planner,
			 const struct lcdterm_frame *frame);
void lcdterm_plan_hide_cursor(struct lcdterm_plan *plan, struct lcdterm_planner *planner);

#endif
