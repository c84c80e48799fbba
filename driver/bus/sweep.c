// SPDX-License-Identifier: GPL-2.0
/* A pass over the controllers' RAM, to check or to rewrite it, that can pause. */

#include <linux/bits.h>

#include "pacer.h"
#include "sweep.h"

static int rewrite_byte(const struct lcdterm_sweep *sweep, struct lcdterm_pacer *pacer,
			const struct lcdterm_frame *frame)
{
	struct lcdterm_command step[LCDTERM_MAX_CONTROLLERS] = {};
	int i;

	for (i = 0; i < sweep->controllers; i++)
		step[i] = lcdterm_cmd_write(lcdterm_ram_byte(&frame->ram[i], sweep->offset));

	return lcdterm_pacer_write_step(pacer, step);
}

static int check_byte(struct lcdterm_sweep *sweep, struct lcdterm_pacer *pacer,
		      const struct lcdterm_frame *frame)
{
	int i, byte, expected;

	for (i = 0; i < sweep->controllers; i++) {
		byte = lcdterm_pacer_read(pacer, i, lcdterm_cmd_read());
		if (byte < 0)
			return byte;

		expected = lcdterm_ram_byte(&frame->ram[i], sweep->offset);
		if (sweep->offset < LCDTERM_DDRAM_SIZE)
			sweep->bad_ddram += byte != expected;
		else
			sweep->bad_cgram += (byte & LCDTERM_PIXEL_MASK) != expected;
	}

	return 0;
}

/**
 * lcdterm_sweep_run() - go on with a pass, by one byte at least
 * @sweep: a pass that is not done
 * @pacer: the way to the controllers, whose address counters this moves
 * @frame: what they should hold
 * @pause: when to stop, or %KTIME_MAX
 *
 * Return: 0, or the bus's error.
 */
int lcdterm_sweep_run(struct lcdterm_sweep *sweep, struct lcdterm_pacer *pacer,
		      const struct lcdterm_frame *frame, ktime_t pause)
{
	unsigned int all = GENMASK(sweep->controllers - 1, 0);
	int first = sweep->offset;
	int ret;

	do {
		if (sweep->offset == first || !lcdterm_ram_runs_on(frame, sweep->offset)) {
			ret = lcdterm_pacer_write(pacer, all,
						  lcdterm_ram_seek(frame, sweep->offset));
			if (ret)
				return ret;
		}

		if (sweep->rewriting)
			ret = rewrite_byte(sweep, pacer, frame);
		else
			ret = check_byte(sweep, pacer, frame);
		if (ret)
			return ret;

		sweep->offset = lcdterm_ram_next(frame, sweep->offset);
	} while (!lcdterm_sweep_is_done(sweep) && ktime_before(ktime_get(), pause));

	return 0;
}
