// SPDX-License-Identifier: GPL-2.0
/* The KS0073, with its pin IE high: that gives it the more states to be caught in. */
#include <linux/bitops.h>

#include "../sim.h"

enum table { TABLE_PLAIN, TABLE_EXTENDED };

static void ks0073_reset(struct sim_controller *c)
{
	c->reg.two_lines = true;
	c->reg.scrolls_by_dots = true;
	c->reg.lines_fixed = true;
}

/* Low-power mode divides the clock by two, or on one line by four. */
static void set_speed(struct sim_registers *reg)
{
	bool one_line = !reg->two_lines && !reg->short_lines;

	if (reg->low_power)
		reg->slowdown_percent = one_line ? 300 : 100;
	else
		reg->slowdown_percent = 0;
}

static void function_set(struct sim_controller *c, u8 byte)
{
	struct sim_registers *reg = &c->reg;

	sim_controller_set_interface(c, byte & BIT(4), byte & BIT(3));
	reg->table = byte & BIT(2) ? TABLE_EXTENDED : TABLE_PLAIN;
	if (reg->table == TABLE_EXTENDED) {
		reg->low_power = byte & BIT(0);
	} else {
		reg->scrolls_by_dots = !(byte & BIT(1));
		sim_set_oddity(c, SIM_INVERSE, byte & BIT(0));
	}
}

static void execute_extended(struct sim_controller *c, u8 byte)
{
	struct sim_registers *reg = &c->reg;

	switch (fls(byte)) {
	case OP_HOME:
		reg->asleep = byte & BIT(0);
		break;
	case OP_ENTRY_MODE:
		sim_forbid(c, !(byte & BIT(1)));
		sim_set_oddity(c, SIM_MIRRORED, byte & BIT(0));
		break;
	case OP_DISPLAY_CONTROL:
		sim_set_oddity(c, SIM_WIDE_FONT, byte & BIT(2));
		sim_set_oddity(c, SIM_INVERSE_CURSOR, byte & BIT(1));
		reg->short_lines = byte & BIT(0) ? 4 : 0;
		break;
	case OP_SHIFT:
		if (!reg->scrolls_by_dots)
			reg->lines_fixed = byte != 0x1f;
		break;
	case OP_CGRAM_ADDRESS:
		reg->in_icons = true;
		break;
	case OP_DDRAM_ADDRESS:
		sim_set_oddity(c, SIM_DOTS_SCROLLED, byte & 0x3f);
		break;
	}
}

static bool ks0073_execute(struct sim_controller *c, u8 byte)
{
	if (fls(byte) == OP_FUNCTION_SET)
		function_set(c, byte);
	else if (c->reg.table == TABLE_EXTENDED && fls(byte) != OP_CLEAR)
		execute_extended(c, byte);
	else
		return false;
	set_speed(&c->reg);
	return true;
}

const struct sim_model sim_ks0073 = {
	.name = "ks0073",
	.roms = (const char * const []) { "ks0073" },
	.cells = 80,
	.short_lines = { .lines = 4, .stride = 0x20, .length = 20 },
	.nominal_hz = 270000,
	.instruction_ns = 39000,
	.data_ns = 43000,
	.home_ns = 1530000,
	.clear_ns = 1530000,
	.slowest_hz = 190000,
	.power_up_ns = 20000000,
	.reset_pulse_ns = 10000000,
	.reset_wait_ns = 20000000,
	.reset = ks0073_reset,
	.execute = ks0073_execute,
};
