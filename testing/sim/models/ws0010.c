// SPDX-License-Identifier: GPL-2.0
/* The WS0010 (revision A) of Winstar's OLEDs. strobe.c has how it gets back in step. */
#include <linux/bitops.h>

#include "../sim.h"

#define HOME_WITH_TEST_BIT	0x03
#define MODE_BITS		0x03

/* The datasheet lists the power as both off and on. Its own start-up relies on it being on. */
static void ws0010_reset(struct sim_controller *c)
{
	c->reg.increment = false;
}

/*
 * On four wires the datasheet begins with a lone strobe, whose low bits are noise, and goes on
 * with a Function Set whether the display is on or not. Neither is held against the host.
 */
static void function_set(struct sim_controller *c, u8 byte)
{
	struct sim_registers *reg = &c->reg;
	bool eight_bit = byte & BIT(4) && (reg->eight_bit || !c->panel->keeps_four_bits);
	bool two_lines = byte & BIT(3), tall_font = byte & BIT(2);
	bool lone = reg->eight_bit && sim_has_four_wires(c->panel);
	u8 rom = byte & 0x03;
	bool changes = two_lines != reg->two_lines || tall_font != reg->tall_font ||
		       rom != reg->rom;

	sim_forbid(c, !reg->eight_bit && rom % 2);
	sim_forbid(c, changes && reg->display && !reg->synced && !lone);
	reg->synced = eight_bit != reg->eight_bit;
	sim_controller_set_interface(c, eight_bit, two_lines);
	reg->tall_font = tall_font;
	reg->rom = rom;
}

static bool ws0010_execute(struct sim_controller *c, u8 byte)
{
	switch (fls(byte)) {
	case OP_HOME:
		sim_forbid(c, byte == HOME_WITH_TEST_BIT);
		return false;
	case OP_SHIFT:
		if ((byte & MODE_BITS) != MODE_BITS)
			return false;
		sim_set_oddity(c, SIM_GRAPHIC_MODE, byte & BIT(3));
		c->reg.asleep = !(byte & BIT(2));
		return true;
	case OP_FUNCTION_SET:
		function_set(c, byte);
		return true;
	}
	return false;
}

const struct sim_model sim_ws0010 = {
	.name = "ws0010",
	.roms = (const char * const []) { "ws0010-jp", "ws0010-w1", "ws0010-ru", "ws0010-w2" },
	.cells = 128,
	.columns = 40,
	/* The datasheet gives every other instruction a time of 0. */
	.nominal_hz = 250000,
	.clear_ns = 6200000,
	.slowest_hz = 250000,
	.power_up_ns = 500000000,
	.syncs_on_zeros = true,
	.reset = ws0010_reset,
	.execute = ws0010_execute,
};
