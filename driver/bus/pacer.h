/* SPDX-License-Identifier: GPL-2.0 */
/* Hands commands to a transport, so that none reaches a controller that is busy. */
#ifndef LCDTERM_PACER_H
#define LCDTERM_PACER_H

#include <linux/average.h>
#include <linux/ktime.h>
#include <linux/types.h>

#include "../chip/plan.h"
#include "transport.h"

DECLARE_EWMA(lcdterm_latency, 4, 8)

/**
 * struct lcdterm_pacer - a transport, and the deadlines of the controllers on it
 * @transport: the wires
 * @times: those of the controllers' datasheet
 * @timing: the execution times
 * @run: the commands that wait to fill a transfer
 * @run_length: how many there are
 * @ready: when each controller can take its next command
 * @pollable: mask of the controllers that are busy with Clear or Home
 * @seen_busy: DB7, which they share, has been read high since that was sent
 * @powering_up: nothing has been written since their supply came on
 * @wake_latency: how late a sleep ends, in ns
 * @commands: count of the commands written
 *
 * All calls may sleep, and the caller keeps them from overlapping. A write may
 * go out, or fail, as late as the next read or lcdterm_pacer_finish().
 */
struct lcdterm_pacer {
	struct lcdterm_transport *transport;
	const struct lcdterm_times *times;
	struct lcdterm_timing timing;
	struct lcdterm_write run[LCDTERM_MAX_RUN];
	int run_length;
	ktime_t ready[LCDTERM_MAX_CONTROLLERS];
	unsigned int pollable;
	bool seen_busy;
	bool powering_up;
	struct ewma_lcdterm_latency wake_latency;
	u64 commands;
};

static inline const struct lcdterm_timing *lcdterm_pacer_timing(const struct lcdterm_pacer *pacer)
{
	return &pacer->timing;
}

static inline u64 lcdterm_pacer_commands(const struct lcdterm_pacer *pacer)
{
	return pacer->commands;
}

void lcdterm_pacer_init(struct lcdterm_pacer *pacer, struct lcdterm_transport *transport,
			const struct lcdterm_times *times);
void lcdterm_pacer_set_clock(struct lcdterm_pacer *pacer, u32 oscillator_hz);
int lcdterm_pacer_start(struct lcdterm_pacer *pacer, bool just_powered, bool reset);
int lcdterm_pacer_write(struct lcdterm_pacer *pacer, unsigned int controllers,
			struct lcdterm_command command);
int lcdterm_pacer_write_step(struct lcdterm_pacer *pacer, const struct lcdterm_command *step);
int lcdterm_pacer_write_plan(struct lcdterm_pacer *pacer, const struct lcdterm_plan *plan);
int lcdterm_pacer_read(struct lcdterm_pacer *pacer, int controller, struct lcdterm_command command);
int lcdterm_pacer_finish(struct lcdterm_pacer *pacer);
int lcdterm_pacer_light(struct lcdterm_pacer *pacer, const struct lcdterm_light *light);
int lcdterm_pacer_knock(struct lcdterm_pacer *pacer);
void lcdterm_pacer_park(struct lcdterm_pacer *pacer, bool power_goes);

#endif
