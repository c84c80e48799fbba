// SPDX-License-Identifier: GPL-2.0
/*
 * Brings the controllers to a frame, from whatever state they are in.
 *
 * Start, resume, a repair on request and recovery from an error differ only in
 * how much they doubt the last frame.
 */

#include "controllers.h"
#include "sweep.h"
#include "update.h"

/* Whether reading the RAM back can tell of damage, and not just of what was never sent. */
static bool is_comparable(const struct lcdterm_controllers *chips,
			  const struct lcdterm_frame *frame)
{
	return chips->ram_readable && chips->responding &&
	       chips->doubt <= LCDTERM_DOUBT_CONTROLLERS &&
	       lcdterm_controllers_frame(chips)->two_lines == frame->two_lines;
}

/* Where the RAM turns out to be just as it was sent, it need not be written again. */
static int compare_ram(struct lcdterm_controllers *chips)
{
	struct lcdterm_sweep sweep = {};
	int ret;

	ret = lcdterm_controllers_sweep(chips, &sweep, KTIME_MAX);
	if (!ret && !lcdterm_sweep_found_damage(&sweep))
		lcdterm_controllers_trust_ram(chips);

	return ret;
}

static int take_control(struct lcdterm_controllers *chips, const struct lcdterm_frame *frame,
			u32 oscillator_hz, bool comparable)
{
	int ret;

	lcdterm_controllers_set_clock(chips, oscillator_hz);
	ret = lcdterm_controllers_resync(chips, frame);
	if (ret)
		return ret;

	/* The transport has now seen how fast it is. */
	lcdterm_controllers_set_clock(chips, oscillator_hz);
	ret = lcdterm_controllers_ping(chips);
	if (ret || !comparable || !chips->responding)
		return ret;

	return compare_ram(chips);
}

static int send_frame(struct lcdterm_controllers *chips, const struct lcdterm_frame *frame,
		      u32 oscillator_hz)
{
	bool comparable = is_comparable(chips, frame);
	bool in_doubt = lcdterm_controllers_in_doubt(chips);
	int ret;

	ret = in_doubt ? lcdterm_controllers_start_bus(chips) : lcdterm_controllers_ping(chips);
	if (ret)
		return ret;

	if (in_doubt || !chips->responding) {
		ret = take_control(chips, frame, oscillator_hz, comparable);
		if (ret)
			return ret;
	}

	return lcdterm_controllers_send(chips, frame);
}

/**
 * lcdterm_update() - put a frame on the glass
 * @chips: the controllers
 * @frame: the frame
 * @oscillator_hz: their clock; a new one counts from the next doubt
 *
 * A controller that does not respond is written all the same, as the fault may
 * be in the reading.
 *
 * Return: 0, or the bus's error.
 */
int lcdterm_update(struct lcdterm_controllers *chips, const struct lcdterm_frame *frame,
		   u32 oscillator_hz)
{
	if (lcdterm_controllers_hold(chips, frame))
		return 0;

	return lcdterm_controllers_conclude(chips, send_frame(chips, frame, oscillator_hz), true);
}
