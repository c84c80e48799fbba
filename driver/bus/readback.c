// SPDX-License-Identifier: GPL-2.0
/* What can be learnt by reading a controller. */

#include <linux/bits.h>

#include "pacer.h"
#include "readback.h"

/* Valid in both line modes, and unlike itself with its halves swapped. */
#define PING_ADDRESS	0x25
/* The bits that do not pass over DB7, on either width of bus. */
#define PING_MASK	0x77

/*
 * Moves the address counter.
 * Return: 1 if the controller is there and in step, 0 if not, or a negative errno.
 */
int lcdterm_readback_ping(struct lcdterm_pacer *pacer, int controller)
{
	int ret;

	ret = lcdterm_pacer_write(pacer, BIT(controller), lcdterm_cmd_ddram_address(PING_ADDRESS));
	if (ret)
		return ret;

	/* Floating lines keep what was last driven, so that must not be the address. */
	ret = lcdterm_pacer_write(pacer, BIT(controller), lcdterm_cmd_entry_mode(true, false));
	if (ret)
		return ret;

	ret = lcdterm_pacer_read(pacer, controller, lcdterm_cmd_read_status());

	return ret < 0 ? ret : (ret & PING_MASK) == PING_ADDRESS;
}

int lcdterm_readback_dump(struct lcdterm_pacer *pacer, int controller,
			  const struct lcdterm_frame *layout, struct lcdterm_dump *dump)
{
	int offset, ret;

	ret = lcdterm_pacer_read(pacer, controller, lcdterm_cmd_read_status());
	if (ret < 0)
		return ret;
	*dump = (struct lcdterm_dump) { .address = ret & ~LCDTERM_BUSY_FLAG };

	for (offset = 0; offset < LCDTERM_RAM_SIZE; offset = lcdterm_ram_next(layout, offset)) {
		if (!lcdterm_ram_runs_on(layout, offset)) {
			ret = lcdterm_pacer_write(pacer, BIT(controller),
						  lcdterm_ram_seek(layout, offset));
			if (ret)
				return ret;
		}

		ret = lcdterm_pacer_read(pacer, controller, lcdterm_cmd_read());
		if (ret < 0)
			return ret;

		if (offset < LCDTERM_DDRAM_SIZE)
			dump->ram.ddram[offset] = ret;
		else
			dump->ram.cgram[offset - LCDTERM_DDRAM_SIZE] = ret & LCDTERM_PIXEL_MASK;
	}

	/* The cursor shows where the address counter is, so put that back. */
	return lcdterm_pacer_write(pacer, BIT(controller),
				   lcdterm_cmd_ddram_address(dump->address));
}
