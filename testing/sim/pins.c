// SPDX-License-Identifier: GPL-2.0
/* The panel's connector: edges, bus timing, contention and power. */
#include <linux/delay.h>
#include <linux/minmax.h>

#include "sim.h"

/* The strictest figure of any datasheet. */
#define CYCLE_NS		1200
#define PULSE_NS		480
#define ADDRESS_SETUP_NS	100
#define ADDRESS_HOLD_NS		20
#define DATA_SETUP_NS		195
#define DATA_HOLD_NS		20
#define READ_DELAY_NS		360

#define ADDRESS_PINS		(BIT(SIM_RS) | BIT(SIM_RW))

const char * const sim_pin_names[SIM_PINS] = {
	"DB0", "DB1", "DB2", "DB3", "DB4", "DB5", "DB6", "DB7",
	"RS", "RW", "E1", "E2", "BL", "VDD", "RESET",
};

static u64 after(const struct sim_panel *panel, u64 time, u32 limit_ns)
{
	return time + (u64)limit_ns * panel->timing_scale;
}

static bool require(struct sim_panel *panel, u64 since, u32 limit_ns, enum sim_counter rule)
{
	if (panel->now >= after(panel, since, limit_ns))
		return true;
	sim_breach(panel, rule);
	return false;
}

static void enable_fell(struct sim_panel *panel, struct sim_controller *c, u16 levels)
{
	bool rs = levels & BIT(SIM_RS);

	require(panel, c->rose_at, PULSE_NS, SIM_BREACH_PULSE);
	panel->address_held_until = after(panel, panel->now, ADDRESS_HOLD_NS);
	if (levels & BIT(SIM_RW)) {
		sim_strobe_read_end(c, rs);
	} else {
		require(panel, panel->data_changed_at, DATA_SETUP_NS, SIM_BREACH_DATA_SETUP);
		panel->data_held_until = after(panel, panel->now,
					       panel->model->data_hold_ns ?: DATA_HOLD_NS);
		sim_strobe_write(c, rs, (levels | ~panel->wired_data) & SIM_DATA_PINS);
	}
	c->answering = false;
}

static void enable_rose(struct sim_panel *panel, struct sim_controller *c, u16 levels)
{
	require(panel, c->rose_at, CYCLE_NS, SIM_BREACH_CYCLE);
	require(panel, panel->address_changed_at, ADDRESS_SETUP_NS, SIM_BREACH_ADDRESS_SETUP);
	c->rose_at = panel->now;
	if (levels & BIT(SIM_RW))
		sim_strobe_read_begin(c, levels & BIT(SIM_RS));
}

/* Falling edges come first and see the old levels; rising edges come last and see the new. */
static void follow_edges(struct sim_panel *panel, u16 old, u16 new)
{
	u16 enables = GENMASK(SIM_E1 + panel->nr_controllers - 1, SIM_E1);
	u16 fell = old & ~new & enables, rose = ~old & new & enables;

	if (fell) {
		panel->counters[SIM_STROBES]++;
		panel->counters[SIM_LAST_STROBE_NS] = panel->now;
		for (unsigned int i = 0; i < panel->nr_controllers; i++)
			if (fell & BIT(SIM_E1 + i))
				enable_fell(panel, &panel->controllers[i], old);
	}
	if ((old ^ new) & ADDRESS_PINS) {
		if (old & new & enables || panel->now < panel->address_held_until)
			sim_breach(panel, SIM_BREACH_ADDRESS_HOLD);
		panel->address_changed_at = panel->now;
	}
	if ((old ^ new) & panel->wired_data) {
		if (panel->now < panel->data_held_until)
			sim_breach(panel, SIM_BREACH_DATA_HOLD);
		panel->data_changed_at = panel->now;
	}
	for (unsigned int i = 0; rose && i < panel->nr_controllers; i++)
		if (rose & BIT(SIM_E1 + i))
			enable_rose(panel, &panel->controllers[i], new);
}

static void check_contention(struct sim_panel *panel)
{
	unsigned int drivers = !!(panel->driven & panel->wired_data);

	if (panel->levels & BIT(SIM_RW))
		for (unsigned int i = 0; i < panel->nr_controllers; i++)
			drivers += panel->controllers[i].answering;
	if (drivers > 1 && !panel->contended)
		sim_breach(panel, SIM_BREACH_CONTENTION);
	panel->contended = drivers > 1;
}

static void start_cold(struct sim_panel *panel)
{
	for (unsigned int i = 0; i < panel->nr_controllers; i++)
		sim_controller_start_cold(&panel->controllers[i]);
}

void sim_pins_power_up(struct sim_panel *panel)
{
	panel->ready_at = panel->now + panel->power_up_ns;
	start_cold(panel);
}

static void switch_reset(struct sim_panel *panel, bool held)
{
	panel->in_reset = held;
	if (held) {
		panel->reset_fell_at = panel->now;
		start_cold(panel);
	} else if (panel->powered) {
		require(panel, panel->reset_fell_at, panel->model->reset_pulse_ns,
			SIM_BREACH_RESET);
		panel->ready_at = max(panel->ready_at, panel->now + panel->model->reset_wait_ns);
	}
}

static void switch_power(struct sim_panel *panel, bool on)
{
	panel->powered = on;
	panel->counters[SIM_POWER_OFFS] += !on;
	sim_pins_power_up(panel);
}

/* The pins through which the host feeds a panel that has no power. */
static u16 backfed_pins(const struct sim_panel *panel)
{
	u16 pins = panel->driven & panel->levels;

	if (panel->powered)
		return 0;
	return panel->backlight_active_low ? pins & ~BIT(SIM_BL) : pins;
}

static void update(struct sim_panel *panel, u16 driven, u16 levels)
{
	u16 old = panel->levels, backfed = backfed_pins(panel);
	u16 new = (levels & driven) | (panel->pulled_up & ~driven);
	bool powered = !panel->switched_power || new & BIT(SIM_VDD);
	bool in_reset = driven & ~new & BIT(SIM_RESET);

	sim_link_write(panel);
	panel->counters[SIM_GPIO_CALLS]++;
	panel->driven = driven;
	panel->levels = new;

	if (~old & new & BIT(SIM_RW))
		panel->counters[SIM_RW_HIGH]++;
	if ((old ^ new) & BIT(SIM_BL) && !panel->has_pwm)
		panel->counters[SIM_BACKLIGHT_CHANGES]++;
	if (powered != panel->powered)
		switch_power(panel, powered);
	if (in_reset != panel->in_reset)
		switch_reset(panel, in_reset);
	if (powered)
		follow_edges(panel, old, new);
	else if (backfed_pins(panel) & ~backfed)
		sim_breach(panel, SIM_BREACH_UNPOWERED);
	check_contention(panel);
	if (!(new & SIM_ENABLE_PINS))
		panel->excused = false;
}

static u16 merge(u16 old, u16 pins, u16 new)
{
	return (old & ~pins) | (new & pins);
}

/* Of @pins, the host now drives those in @driven, to @levels, and lets the others go. */
void sim_pins_turn(struct sim_panel *panel, u16 pins, u16 driven, u16 levels)
{
	spin_lock(&panel->lock);
	update(panel, merge(panel->driven, pins, driven), merge(panel->levels, pins, levels));
	spin_unlock(&panel->lock);
}

/* Set those of @pins that the host drives. */
void sim_pins_set(struct sim_panel *panel, u16 pins, u16 levels)
{
	spin_lock(&panel->lock);
	update(panel, panel->driven, merge(panel->levels, pins, levels));
	spin_unlock(&panel->lock);
}

static u16 sample_data(struct sim_panel *panel, u16 levels)
{
	u32 delay_ns = panel->model->read_delay_ns ?: READ_DELAY_NS;

	for (unsigned int i = 0; i < panel->nr_controllers; i++) {
		struct sim_controller *c = &panel->controllers[i];

		if (c->answering && require(panel, c->rose_at, delay_ns, SIM_BREACH_READ_DELAY))
			levels &= sim_strobe_read_bus(c) | ~panel->wired_data;
		if (!(levels & BIT(SIM_E1 + i)))
			continue;
		if (c->faults.db7_high)
			levels |= BIT(SIM_DB7);
		if (c->faults.db7_low)
			levels &= ~BIT(SIM_DB7);
	}
	return levels;
}

u16 sim_pins_sample(struct sim_panel *panel, u16 pins)
{
	unsigned long wait_ns;
	u16 levels;

	spin_lock(&panel->lock);
	wait_ns = sim_link_read(panel);
	panel->counters[SIM_GPIO_CALLS]++;
	levels = panel->levels;
	if (pins & panel->wired_data && levels & BIT(SIM_RW))
		levels = sample_data(panel, levels);
	spin_unlock(&panel->lock);

	if (wait_ns)
		ndelay(wait_ns);
	return levels & pins;
}
