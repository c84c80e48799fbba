// SPDX-License-Identifier: GPL-2.0
/*
 * Brings the controllers to a frame, from whatever state they are in.
 *
 * Start, resume, repair and recovery from an error differ only in how much
 * they doubt the last frame.
 */

#include <linux/minmax.h>

#include "readback.h"
#include "sender.h"

void lcdterm_sender_init(struct lcdterm_sender *sender, struct lcdterm_bus *bus, int controllers)
{
	lcdterm_link_init(&sender->link, bus);
	sender->planner.controllers = controllers;
	sender->planner.eight_bits = bus->eight_bits;
	sender->planner.timing = &sender->link.timing;
	sender->doubt = LCDTERM_DOUBT_GLASS;
	sender->responding = true;
}

void lcdterm_sender_doubt(struct lcdterm_sender *sender, enum lcdterm_doubt doubt)
{
	sender->doubt = max(sender->doubt, doubt);
}

/* Without reads, the controllers are taken to be responding. */
static int ping(struct lcdterm_sender *sender)
{
	int controller, ret = 1;

	if (!sender->link.bus->readable)
		return 0;

	for (controller = 0; controller < sender->planner.controllers && ret > 0; controller++)
		ret = lcdterm_readback_ping(&sender->link, controller);
	if (ret < 0)
		return ret;

	sender->counters.lost_steps += sender->responding && !ret;
	sender->responding = ret;

	return 0;
}

static int count_differences(const u8 *a, const u8 *b, int size)
{
	int count = 0;

	while (size--)
		count += a[size] != b[size];

	return count;
}

/* Where the RAM turns out to be just as it was sent, it need not be written again. */
static int compare_ram(struct lcdterm_sender *sender)
{
	const struct lcdterm_frame *sent = &sender->planner.sent;
	int controller, ret, bad_ddram = 0, bad_cgram = 0;
	struct lcdterm_ram ram;

	for (controller = 0; controller < sender->planner.controllers; controller++) {
		const struct lcdterm_ram *expected = &sent->ram[controller];

		ret = lcdterm_readback_ram(&sender->link, controller, sent->two_lines, &ram);
		if (ret)
			return ret;

		bad_ddram += count_differences(ram.ddram, expected->ddram, sizeof(ram.ddram));
		bad_cgram += count_differences(ram.cgram, expected->cgram, sizeof(ram.cgram));
	}

	sender->counters.bad_ddram += bad_ddram;
	sender->counters.bad_cgram += bad_cgram;
	sender->planner.ram_known = !bad_ddram && !bad_cgram;

	return 0;
}

static int resync(struct lcdterm_sender *sender, const struct lcdterm_frame *frame, bool comparable)
{
	bool cold = sender->doubt == LCDTERM_DOUBT_GLASS;
	int ret;

	sender->counters.repairs += !cold;
	lcdterm_plan_resync(&sender->plan, &sender->planner, frame, cold);
	ret = lcdterm_link_send(&sender->link, &sender->plan) ?: ping(sender);
	if (ret || !comparable || !sender->responding)
		return ret;

	return compare_ram(sender);
}

/* Whether reading the RAM back can tell of damage, and not just of what was never sent. */
static bool is_comparable(const struct lcdterm_sender *sender, const struct lcdterm_frame *frame)
{
	return sender->link.bus->readable && sender->doubt <= LCDTERM_DOUBT_CONTROLLERS &&
	       sender->responding && sender->planner.sent.two_lines == frame->two_lines;
}

static int send_frame(struct lcdterm_sender *sender, const struct lcdterm_frame *frame,
		      u32 oscillator_hz)
{
	bool comparable = is_comparable(sender, frame);
	int ret = 0;

	if (sender->doubt >= LCDTERM_DOUBT_BUS)
		ret = lcdterm_link_reset(&sender->link);
	else if (sender->doubt == LCDTERM_DOUBT_NONE)
		ret = ping(sender);
	if (ret)
		return ret;

	if (sender->doubt != LCDTERM_DOUBT_NONE || !sender->responding) {
		lcdterm_link_set_clock(&sender->link, oscillator_hz);
		ret = resync(sender, frame, comparable);
		if (ret)
			return ret;
	}

	lcdterm_plan_update(&sender->plan, &sender->planner, frame);

	return lcdterm_link_send(&sender->link, &sender->plan) ?:
	       lcdterm_link_finish(&sender->link);
}

/**
 * lcdterm_sender_show() - put a frame on the glass
 * @sender: the sender
 * @frame: the frame
 * @oscillator_hz: the controllers' clock; a new one counts from the next doubt
 *
 * A controller that does not respond is written all the same, as the fault may
 * be in the reading.
 *
 * Return: 0, or the bus's error.
 */
int lcdterm_sender_show(struct lcdterm_sender *sender, const struct lcdterm_frame *frame,
			u32 oscillator_hz)
{
	int ret;

	if (sender->doubt == LCDTERM_DOUBT_NONE && !lcdterm_plan_is_due(&sender->planner, frame))
		return 0;

	ret = send_frame(sender, frame, oscillator_hz);
	if (ret) {
		sender->counters.bus_errors++;
		lcdterm_sender_doubt(sender, LCDTERM_DOUBT_BUS);
		return ret;
	}

	sender->counters.frames++;
	sender->doubt = sender->responding ? LCDTERM_DOUBT_NONE : LCDTERM_DOUBT_CONTROLLERS;

	return 0;
}
