/* SPDX-License-Identifier: GPL-2.0 */
/* A panel's controllers: what they are taken to hold, and the steps that change it. */
#ifndef LCDTERM_CONTROLLERS_H
#define LCDTERM_CONTROLLERS_H

#include <linux/ktime.h>
#include <linux/types.h>

#include "../chip/plan.h"
#include "pacer.h"

struct lcdterm_dump;
struct lcdterm_sweep;

/**
 * enum lcdterm_doubt - how much must be set up anew, each more than the last
 * @LCDTERM_DOUBT_NONE: the controllers hold the last frame
 * @LCDTERM_DOUBT_CONTROLLERS: they may have been disturbed
 * @LCDTERM_DOUBT_BUS: so may the lines
 * @LCDTERM_DOUBT_GLASS: and nothing on the glass is worth keeping
 */
enum lcdterm_doubt {
	LCDTERM_DOUBT_NONE,
	LCDTERM_DOUBT_CONTROLLERS,
	LCDTERM_DOUBT_BUS,
	LCDTERM_DOUBT_GLASS,
};

/**
 * struct lcdterm_counters - for debugfs
 * @frames: frames sent, in part or in whole
 * @commands: commands written
 * @repairs: times that the controllers were brought back in step
 * @bus_errors: frames that the bus failed to carry
 * @lost_steps: times that a controller was found out of step, or absent
 * @bad_ddram: bytes of DDRAM that repairs have found wrong
 * @bad_cgram: the same for CGRAM
 */
struct lcdterm_counters {
	unsigned long frames;
	u64 commands;
	unsigned long repairs;
	unsigned long bus_errors;
	unsigned long lost_steps;
	unsigned long bad_ddram;
	unsigned long bad_cgram;
};

/**
 * struct lcdterm_controllers - the one or two controllers of a panel
 * @count: how many there are
 * @readable: they can be read
 * @ram_readable: so can their RAM
 * @watched: their board must be knocked at, or it could be replugged unseen
 * @responding: false if they can, and one does not answer
 * @doubt: what the next frame must make up for
 * @stalled_ms: how long the last start of the bus took to fail, or 0
 * @planner: what they hold
 * @plan: the commands being sent
 * @pacer: the way to them
 * @counters: statistics
 *
 * All calls may sleep, and the caller keeps them from overlapping.
 */
struct lcdterm_controllers {
	int count;
	bool readable;
	bool ram_readable;
	bool watched;
	bool responding;
	enum lcdterm_doubt doubt;
	u32 stalled_ms;
	struct lcdterm_planner planner;
	struct lcdterm_plan plan;
	struct lcdterm_pacer pacer;
	struct lcdterm_counters counters;
};

static inline bool lcdterm_controllers_respond(const struct lcdterm_controllers *chips)
{
	return chips->responding;
}

static inline bool lcdterm_controllers_in_doubt(const struct lcdterm_controllers *chips)
{
	return chips->doubt != LCDTERM_DOUBT_NONE;
}

void lcdterm_controllers_init(struct lcdterm_controllers *chips, int count,
			      const struct lcdterm_config *config,
			      struct lcdterm_transport *transport);
const struct lcdterm_frame *lcdterm_controllers_frame(const struct lcdterm_controllers *chips);
struct lcdterm_counters lcdterm_controllers_counters(const struct lcdterm_controllers *chips);
int lcdterm_controllers_dump(struct lcdterm_controllers *chips, struct lcdterm_dump *dumps);
void lcdterm_controllers_doubt(struct lcdterm_controllers *chips, enum lcdterm_doubt doubt);
int lcdterm_controllers_light(struct lcdterm_controllers *chips, const struct lcdterm_light *light);
bool lcdterm_controllers_answer(struct lcdterm_controllers *chips);
void lcdterm_controllers_park(struct lcdterm_controllers *chips);

/* The steps that updates and repairs are made of. Each such ends with the last. */
bool lcdterm_controllers_hold(const struct lcdterm_controllers *chips,
			      const struct lcdterm_frame *frame);
void lcdterm_controllers_set_clock(struct lcdterm_controllers *chips, u32 oscillator_hz);
int lcdterm_controllers_start_bus(struct lcdterm_controllers *chips);
int lcdterm_controllers_ping(struct lcdterm_controllers *chips);
int lcdterm_controllers_resync(struct lcdterm_controllers *chips,
			       const struct lcdterm_frame *frame);
void lcdterm_controllers_trust_ram(struct lcdterm_controllers *chips);
int lcdterm_controllers_sweep(struct lcdterm_controllers *chips, struct lcdterm_sweep *sweep,
			      ktime_t pause);
int lcdterm_controllers_hide_cursor(struct lcdterm_controllers *chips);
int lcdterm_controllers_send(struct lcdterm_controllers *chips, const struct lcdterm_frame *frame);
int lcdterm_controllers_conclude(struct lcdterm_controllers *chips, int ret, bool is_frame);

#endif
