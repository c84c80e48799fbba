// SPDX-License-Identifier: GPL-2.0
/* The periodic repair, in slices that are too short to be seen. */

#include <linux/errno.h>
#include <linux/ktime.h>

#include "controllers.h"
#include "repair.h"

/* With what follows it, a slice of RAM ends well within 30 ms on any bus. */
#define SLICE_MS	15

/* The shift can take as long again to step back, so that is left to the next update. */
static int mend_registers(struct lcdterm_repair *repair, struct lcdterm_controllers *chips)
{
	struct lcdterm_frame frame = *lcdterm_controllers_frame(chips);
	int ret;

	frame.shift = 0;
	ret = lcdterm_controllers_resync(chips, &frame);
	if (ret)
		return ret;

	/* Updates between the slices send only what changes; the sweep does the rest. */
	lcdterm_controllers_trust_ram(chips);
	repair->sweep.rewriting = !chips->ram_readable;
	repair->slice = LCDTERM_SLICE_RAM;

	return lcdterm_controllers_send(chips, &frame);
}

static int sweep_until(struct lcdterm_repair *repair, struct lcdterm_controllers *chips,
		       ktime_t pause)
{
	int ret;

	ret = lcdterm_controllers_ping(chips);
	if (ret || !chips->responding)
		return ret;

	ret = lcdterm_controllers_sweep(chips, &repair->sweep, pause);
	if (ret || !lcdterm_sweep_is_done(&repair->sweep))
		return ret;

	if (lcdterm_sweep_found_damage(&repair->sweep))
		repair->sweep = (struct lcdterm_sweep) { .rewriting = true };
	else
		repair->slice = LCDTERM_SLICE_NONE;

	return 0;
}

/* The cursor would follow the address counter across the glass, so it is hidden. */
static int mend_ram(struct lcdterm_repair *repair, struct lcdterm_controllers *chips)
{
	struct lcdterm_frame frame = *lcdterm_controllers_frame(chips);
	ktime_t pause = ktime_add_ms(ktime_get(), SLICE_MS);
	int ret;

	ret = lcdterm_controllers_hide_cursor(chips);
	if (ret)
		return ret;

	ret = sweep_until(repair, chips, pause);
	if (ret)
		return ret;

	return lcdterm_controllers_send(chips, &frame);
}

static int mend(struct lcdterm_repair *repair, struct lcdterm_controllers *chips)
{
	switch (repair->slice) {
	case LCDTERM_SLICE_BUS:
		repair->slice = LCDTERM_SLICE_REGISTERS;
		return lcdterm_controllers_start_bus(chips);
	case LCDTERM_SLICE_REGISTERS:
		return mend_registers(repair, chips);
	default:
		return mend_ram(repair, chips);
	}
}

/**
 * lcdterm_repair_slice() - do the next slice, which an update must follow at once
 * @repair: one that is not over
 * @chips: the controllers
 *
 * Return: 1 if there are more, 0 if not, or the bus's error.
 */
int lcdterm_repair_slice(struct lcdterm_repair *repair, struct lcdterm_controllers *chips)
{
	int ret;

	/* Then that update is a whole repair. */
	if (lcdterm_controllers_in_doubt(chips))
		return 0;

	ret = lcdterm_controllers_conclude(chips, mend(repair, chips), false);
	/* As it is after a dip of the board's power. */
	if (ret)
		return ret == -ESTALE ? 0 : ret;

	return repair->slice != LCDTERM_SLICE_NONE;
}
