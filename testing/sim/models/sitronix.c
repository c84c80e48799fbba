// SPDX-License-Identifier: GPL-2.0
/* The ST7032 (datasheet V1.4) and the ST7036 (V1.1), which make their glass's voltage. */
#include <linux/bitops.h>
#include <linux/minmax.h>

#include "../sim.h"

#define MAX_BOOSTED_SUPPLY_MV	3500
#define MAX_GLASS_MV		7000
#define FOLLOWER_SETTLE_NS	200000000

enum table { TABLE_PLAIN, TABLE_POWER, TABLE_HEIGHT, TABLE_TEST };

static bool has_three_rows(const struct sim_controller *c)
{
	return c->panel->rows == 3;
}

static void sitronix_reset(struct sim_controller *c)
{
	c->reg.contrast = 32;
	c->reg.gain = 2;
	c->reg.short_lines = has_three_rows(c) ? 3 : 0;
}

static void regulate(struct sim_controller *c)
{
	static const u16 gain_percent[] = { 100, 125, 150, 180, 200, 250, 300, 375 };
	struct sim_registers *reg = &c->reg;
	struct sim_panel *panel = c->panel;
	u32 wanted = panel->supply_mv * (reg->contrast + 36) * gain_percent[reg->gain] / 10000;
	u64 *peak = &panel->counters[SIM_GLASS_PEAK_MV];

	reg->glass_mv = reg->follower ? min(wanted, panel->supply_mv << reg->booster) : 0;
	*peak = max_t(u64, *peak, reg->glass_mv);
	if (reg->glass_mv > MAX_GLASS_MV ||
	    (reg->booster && panel->supply_mv > MAX_BOOSTED_SUPPLY_MV))
		sim_breach(panel, SIM_BREACH_VOLTAGE);
}

/* 40H to 7FH in table 1. */
static void set_power(struct sim_controller *c, u8 byte)
{
	struct sim_registers *reg = &c->reg;

	switch (byte & 0xf0) {
	case 0x40:
		reg->in_icons = true;
		return;
	case 0x50:
		reg->booster = byte & BIT(2);
		reg->contrast = (byte & 0x03) << 4 | (reg->contrast & 0x0f);
		break;
	case 0x60:
		if (c->cold && !reg->follower)
			reg->follower_on_at = c->panel->now;
		reg->follower = byte & BIT(3);
		reg->gain = byte & 0x07;
		break;
	case 0x70:
		reg->contrast = (reg->contrast & 0x30) | (byte & 0x0f);
		break;
	}
	regulate(c);
}

/* The datasheets' own wake-up on four wires sets every low bit for a moment, so it may. */
static void function_set(struct sim_controller *c, u8 byte, enum table table, bool forbidden)
{
	bool waking = sim_has_four_wires(c->panel) && (c->reg.eight_bit || byte & BIT(4));
	struct sim_registers *reg = &c->reg;

	sim_controller_set_interface(c, byte & BIT(4), byte & BIT(3));
	reg->double_height = byte & BIT(2);
	reg->table = table;
	if (has_three_rows(c)) {
		forbidden |= !reg->two_lines;
		sim_set_oddity(c, SIM_WRONG_DUTY, !reg->two_lines);
	} else {
		forbidden |= reg->two_lines && reg->double_height;
	}
	sim_forbid(c, forbidden && !waking);
}

/* A follower that has just started is still rising. */
static void check_display_on(struct sim_controller *c, u8 byte)
{
	if (!(byte & BIT(2)) || !c->reg.follower || !c->cold)
		return;
	if (c->panel->now < c->reg.follower_on_at + FOLLOWER_SETTLE_NS)
		sim_breach(c->panel, SIM_BREACH_INIT_WAIT);
	c->cold = false;
}

static bool st7032_execute(struct sim_controller *c, u8 byte)
{
	/* From its frame rates, of which the fifth is the one after a reset. */
	static const u8 slowdown_percent[8] = { 60, 45, 29, 15 };

	switch (fls(byte)) {
	case OP_DISPLAY_CONTROL:
		check_display_on(c, byte);
		return false;
	case OP_FUNCTION_SET:
		function_set(c, byte, byte & BIT(0), byte & BIT(1));
		return true;
	case OP_SHIFT:
		if (c->reg.table == TABLE_POWER)
			c->reg.slowdown_percent = slowdown_percent[byte & 0x07];
		return c->reg.table != TABLE_PLAIN;
	case OP_CGRAM_ADDRESS:
		if (c->reg.table == TABLE_POWER)
			set_power(c, byte);
		return c->reg.table != TABLE_PLAIN;
	}
	return false;
}

static void st7036_set_bias(struct sim_controller *c, u8 byte)
{
	bool wrong = (byte & 0x07) != (BIT(2) | has_three_rows(c));

	sim_forbid(c, wrong);
	sim_set_oddity(c, SIM_WRONG_BIAS, wrong);
}

static bool st7036_execute(struct sim_controller *c, u8 byte)
{
	enum table table = c->reg.table;

	switch (fls(byte)) {
	case OP_FUNCTION_SET:
		function_set(c, byte, byte & 0x03, (byte & 0x03) == TABLE_TEST);
		return true;
	case OP_SHIFT:
		if (table == TABLE_POWER)
			st7036_set_bias(c, byte);
		sim_forbid(c, table == TABLE_TEST);
		return table != TABLE_PLAIN;
	case OP_CGRAM_ADDRESS:
		if (table == TABLE_POWER)
			set_power(c, byte);
		sim_forbid(c, table > TABLE_POWER);
		return table != TABLE_PLAIN;
	}
	return false;
}

#define SITRONIX_MODEL \
	.cells = 80, \
	.nominal_hz = 380000, \
	.instruction_ns = 26300, \
	.data_ns = 26300, \
	.home_ns = 1080000, \
	.clear_ns = 1080000, \
	.slowest_hz = 350000, \
	.power_up_ns = 40000000, \
	.reset_pulse_ns = 100000, \
	.reset_wait_ns = 40000000, \
	.data_hold_ns = 40, \
	.read_delay_ns = 500, \
	.makes_voltage = true, \
	.reset = sitronix_reset

const struct sim_model sim_st7032 = {
	SITRONIX_MODEL,
	.name = "st7032",
	.roms = (const char * const []) { "st7032" },
	.columns = 16,
	.execute = st7032_execute,
};

const struct sim_model sim_st7036 = {
	SITRONIX_MODEL,
	.name = "st7036",
	.roms = (const char * const []) { "st7036" },
	.columns = 20,
	.short_lines = { .lines = 3, .stride = 0x10, .length = 16 },
	.execute = st7036_execute,
};
