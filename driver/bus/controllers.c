// SPDX-License-Identifier: GPL-2.0
/* A panel's controllers: what they are taken to hold, and the steps that change it. */

#include <linux/errno.h>
#include <linux/minmax.h>

#include "../chip/script.h"
#include "../chip/table.h"
#include "controllers.h"
#include "readback.h"
#include "sweep.h"

void lcdterm_controllers_init(struct lcdterm_controllers *chips, int count,
			      const struct lcdterm_config *config,
			      struct lcdterm_transport *transport)
{
	const struct lcdterm_chip *chip = lcdterm_chip_of(config);

	chips->count = count;
	chips->readable = transport->readable;
	chips->ram_readable = transport->readable && !chip->dummy_read;
	chips->watched = transport->ops->knock;
	chips->responding = true;
	chips->doubt = LCDTERM_DOUBT_GLASS;
	lcdterm_pacer_init(&chips->pacer, transport, &chip->times);
	chips->planner = (struct lcdterm_planner) {
		.controllers = count,
		.config = *config,
		.eight_bits = transport->eight_bits,
		.timing = lcdterm_pacer_timing(&chips->pacer),
	};
}

/* The last frame that was sent. */
const struct lcdterm_frame *lcdterm_controllers_frame(const struct lcdterm_controllers *chips)
{
	return lcdterm_planner_sent(&chips->planner);
}

struct lcdterm_counters lcdterm_controllers_counters(const struct lcdterm_controllers *chips)
{
	struct lcdterm_counters counters = chips->counters;

	counters.commands = lcdterm_pacer_commands(&chips->pacer);

	return counters;
}

/* Read each controller into @dumps. Return: how many there are, or a negative errno. */
int lcdterm_controllers_dump(struct lcdterm_controllers *chips, struct lcdterm_dump *dumps)
{
	const struct lcdterm_frame *frame = lcdterm_controllers_frame(chips);
	int i, ret = 0;

	if (!chips->ram_readable)
		return -EOPNOTSUPP;
	if (lcdterm_controllers_in_doubt(chips))
		return -EIO;

	for (i = 0; i < chips->count && !ret; i++)
		ret = lcdterm_readback_dump(&chips->pacer, i, frame, &dumps[i]);

	return lcdterm_controllers_conclude(chips, ret, false) ?: chips->count;
}

void lcdterm_controllers_doubt(struct lcdterm_controllers *chips, enum lcdterm_doubt doubt)
{
	chips->doubt = max(chips->doubt, doubt);
}

/* Set the light, if it is on the same wires. Its errors cast doubt on those. */
int lcdterm_controllers_light(struct lcdterm_controllers *chips, const struct lcdterm_light *light)
{
	int ret = lcdterm_pacer_light(&chips->pacer, light);

	return ret ? lcdterm_controllers_conclude(chips, ret, false) : 0;
}

/* Return: false if the board does not answer, which casts doubt on all that it held. */
bool lcdterm_controllers_answer(struct lcdterm_controllers *chips)
{
	int ret = lcdterm_pacer_knock(&chips->pacer);

	return !ret || !lcdterm_controllers_conclude(chips, ret, false);
}

/* Leave every line low, so that the power can go. */
void lcdterm_controllers_park(struct lcdterm_controllers *chips)
{
	const struct lcdterm_config *config = &chips->planner.config;

	if (config->switched && lcdterm_chip_of(config)->dark_before_off &&
	    !lcdterm_controllers_in_doubt(chips) &&
	    !lcdterm_pacer_write(&chips->pacer, BIT(0), lcdterm_cmd_display(false, false, false)))
		lcdterm_pacer_finish(&chips->pacer);

	lcdterm_pacer_park(&chips->pacer, config->switched);
	lcdterm_controllers_doubt(chips, LCDTERM_DOUBT_GLASS);
}

/* Whether there is nothing to send for @frame. */
bool lcdterm_controllers_hold(const struct lcdterm_controllers *chips,
			      const struct lcdterm_frame *frame)
{
	return !lcdterm_controllers_in_doubt(chips) && !lcdterm_plan_is_due(&chips->planner, frame);
}

void lcdterm_controllers_set_clock(struct lcdterm_controllers *chips, u32 oscillator_hz)
{
	lcdterm_pacer_set_clock(&chips->pacer, oscillator_hz);
}

/* Whether a lost strobe is one that no instruction makes up for. */
static bool stays_out_of_step(const struct lcdterm_controllers *chips)
{
	return lcdterm_chip_of(&chips->planner.config)->fixed_width && !chips->planner.eight_bits;
}

/* After a fault of the bus, the panel may have had its power for no time at all. */
int lcdterm_controllers_start_bus(struct lcdterm_controllers *chips)
{
	ktime_t begun = ktime_get();
	int ret;

	/* A reset is seen, so it is the last resort, and never part of the periodic repair. */
	if (lcdterm_controllers_in_doubt(chips) && stays_out_of_step(chips) && !chips->readable &&
	    chips->planner.config.has_reset)
		lcdterm_controllers_doubt(chips, LCDTERM_DOUBT_GLASS);

	chips->planner.just_powered = chips->doubt >= LCDTERM_DOUBT_BUS;
	ret = lcdterm_pacer_start(&chips->pacer, chips->planner.just_powered,
				  chips->doubt == LCDTERM_DOUBT_GLASS);
	chips->stalled_ms = ret ? ktime_ms_delta(ktime_get(), begun) : 0;

	return ret;
}

/* Without reads, the controllers are taken to be responding. */
int lcdterm_controllers_ping(struct lcdterm_controllers *chips)
{
	int controller, ret = 1;

	if (!chips->readable)
		return 0;

	for (controller = 0; controller < chips->count && ret > 0; controller++)
		ret = lcdterm_readback_ping(&chips->pacer, controller);
	if (ret < 0)
		return ret;

	chips->counters.lost_steps += chips->responding && !ret;
	chips->responding = ret;

	return 0;
}

/* Ask the controller whether it is in step, and if not, give it the strobe that it lacks. */
static int find_step_by_reading(struct lcdterm_controllers *chips,
				const struct lcdterm_frame *frame)
{
	struct lcdterm_command strobe = { LCDTERM_CMD_STROBE, LCDTERM_HARMLESS_STROBE };
	int ret;

	lcdterm_plan_get_in_step(&chips->plan, &chips->planner, frame);
	ret = lcdterm_pacer_write_plan(&chips->pacer, &chips->plan);
	if (ret)
		return ret;

	ret = lcdterm_readback_ping(&chips->pacer, 0);
	if (ret)
		return min(ret, 0);

	return lcdterm_pacer_write(&chips->pacer, BIT(0), strobe);
}

/* Get in step, set the registers for @frame, and forget what the RAM holds. */
int lcdterm_controllers_resync(struct lcdterm_controllers *chips,
			       const struct lcdterm_frame *frame)
{
	bool cold = chips->doubt == LCDTERM_DOUBT_GLASS;
	int ret;

	if (stays_out_of_step(chips) && chips->readable) {
		ret = find_step_by_reading(chips, frame);
		if (ret)
			return ret;
	}

	chips->counters.repairs += !cold;
	lcdterm_plan_resync(&chips->plan, &chips->planner, frame, cold);

	return lcdterm_pacer_write_plan(&chips->pacer, &chips->plan);
}

void lcdterm_controllers_trust_ram(struct lcdterm_controllers *chips)
{
	lcdterm_planner_trust_ram(&chips->planner);
}

/* Check the RAM against the last frame, or write that again, until @pause. */
int lcdterm_controllers_sweep(struct lcdterm_controllers *chips, struct lcdterm_sweep *sweep,
			      ktime_t pause)
{
	int ret;

	sweep->controllers = chips->count;
	ret = lcdterm_sweep_run(sweep, &chips->pacer, lcdterm_controllers_frame(chips), pause);
	if (ret || !lcdterm_sweep_is_done(sweep))
		return ret;

	chips->counters.bad_ddram += sweep->bad_ddram;
	chips->counters.bad_cgram += sweep->bad_cgram;

	return 0;
}

int lcdterm_controllers_hide_cursor(struct lcdterm_controllers *chips)
{
	lcdterm_plan_hide_cursor(&chips->plan, &chips->planner);

	return lcdterm_pacer_write_plan(&chips->pacer, &chips->plan);
}

/* Send what differs from the last frame. */
int lcdterm_controllers_send(struct lcdterm_controllers *chips, const struct lcdterm_frame *frame)
{
	lcdterm_plan_update(&chips->plan, &chips->planner, frame);

	return lcdterm_pacer_write_plan(&chips->pacer, &chips->plan);
}

/**
 * lcdterm_controllers_conclude() - end some steps, and doubt what they failed to do
 * @chips: the controllers
 * @ret: the result of the steps
 * @is_frame: they count as a frame
 *
 * Return: 0 if all was sent, or the bus's error.
 */
int lcdterm_controllers_conclude(struct lcdterm_controllers *chips, int ret, bool is_frame)
{
	if (!ret)
		ret = lcdterm_pacer_finish(&chips->pacer);
	if (ret) {
		chips->counters.bus_errors++;
		lcdterm_controllers_doubt(chips, LCDTERM_DOUBT_BUS);
		return ret;
	}

	chips->counters.frames += is_frame;
	chips->doubt = chips->responding ? LCDTERM_DOUBT_NONE : LCDTERM_DOUBT_CONTROLLERS;

	return 0;
}
