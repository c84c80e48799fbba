// SPDX-License-Identifier: GPL-2.0
/* What noise, a bad supply, bad wiring or a clone does to a controller. */
#include <linux/kernel.h>
#include <linux/ktime.h>
#include <linux/string.h>

#include "sim.h"

#define MAX_NUMBERS	2

struct sim_fault {
	const char *name;
	void (*inject)(struct sim_controller *c, const int *number);
	int numbers;
	int max[MAX_NUMBERS];
	int (*inject_board)(struct sim_panel *panel);	/* instead, and without the lock */
};

/* Noise lands whatever the controller is doing, and is over when the host next looks. */
static void make_idle(struct sim_controller *c)
{
	c->busy_until = 0;
	c->address_settles_at = 0;
	c->init_wait_until = 0;
	c->written_at = 0;
}

static void stray(struct sim_controller *c, const int *number)
{
	bool in_halves = !c->reg.eight_bit;

	make_idle(c);
	sim_strobe_write(c, number[0], number[1] << 4 | 0x0f);
	if (in_halves)
		sim_strobe_upset(c);
	make_idle(c);
}

static void instruction(struct sim_controller *c, const int *number)
{
	sim_controller_write(c, false, number[0]);
	c->reg.pending &= !c->reg.eight_bit;
	make_idle(c);
}

static void lose(struct sim_controller *c, const int *number)
{
	c->faults.strobes_to_lose = number[0];
}

static void ddram(struct sim_controller *c, const int *number)
{
	sim_controller_store(c, number[0], number[1]);
}

static void cgram(struct sim_controller *c, const int *number)
{
	c->cgram[number[0]] = number[1];
}

static void shift(struct sim_controller *c, const int *number)
{
	c->reg.shift = number[0];
}

static void address(struct sim_controller *c, const int *number)
{
	c->reg.in_cgram = false;
	c->reg.in_icons = false;
	c->reg.address = number[0];
}

static void scramble(struct sim_controller *c, const int *number)
{
	sim_controller_scramble(c, number[0]);
}

static void dip(struct sim_controller *c, const int *number)
{
	sim_controller_reset(c);
}

static void clear_keeps_address(struct sim_controller *c, const int *number)
{
	c->faults.clear_keeps_address = number[0];
}

static void slow_clear(struct sim_controller *c, const int *number)
{
	c->faults.slow_clear = number[0];
}

static void oled(struct sim_controller *c, const int *number)
{
	c->faults.oled = number[0];
	c->deaf &= c->faults.oled;
}

static void db7_high(struct sim_controller *c, const int *number)
{
	c->faults.db7_high = number[0];
}

static void db7_low(struct sim_controller *c, const int *number)
{
	c->faults.db7_low = number[0];
}

static void absent(struct sim_controller *c, const int *number)
{
	c->faults.absent = number[0];
}

static void silent(struct sim_controller *c, const int *number)
{
	WRITE_ONCE(c->panel->silent, number[0]);
}

static void light_silent(struct sim_controller *c, const int *number)
{
	c->panel->light_silent = number[0];
}

static void fail_byte(struct sim_controller *c, const int *number)
{
	c->panel->bytes_to_failure = number[0];
	c->panel->failed_byte_taken = false;
}

static void fail_ack(struct sim_controller *c, const int *number)
{
	c->panel->bytes_to_failure = number[0];
	c->panel->failed_byte_taken = true;
}

static void flaky(struct sim_controller *c, const int *number)
{
	c->panel->flaky_per_mille = number[0];
	c->panel->flaky_state = number[1];
}

static void stall(struct sim_controller *c, const int *number)
{
	WRITE_ONCE(c->panel->stall_ms, number[0]);
}

static int power_cycle(struct sim_panel *panel)
{
	if (panel->port)
		sim_port_dip(panel);
	if (panel->light)
		sim_light_dip(panel);

	spin_lock(&panel->lock);
	panel->now = ktime_get_ns();
	sim_pins_power_up(panel);
	spin_unlock(&panel->lock);
	return 0;
}

static const struct sim_fault faults[] = {
	{ "stray", stray, 2, { 1, 0x0f } },
	{ "lose", lose, 1, { INT_MAX } },
	{ "ddram", ddram, 2, { SIM_DDRAM_ADDRESSES - 1, U8_MAX } },
	{ "cgram", cgram, 2, { SIM_CGRAM_ADDRESSES - 1, U8_MAX } },
	{ "instruction", instruction, 1, { U8_MAX } },
	{ "shift", shift, 1, { SIM_CELLS - 1 } },
	{ "address", address, 1, { SIM_DDRAM_ADDRESSES - 1 } },
	{ "scramble", scramble, 1, { INT_MAX } },
	{ "dip", dip },
	{ "expander-dip", .inject_board = sim_port_dip },
	{ "light-dip", .inject_board = sim_light_dip },
	{ "power-cycle", .inject_board = power_cycle },
	{ "clear-keeps-address", clear_keeps_address, 1, { 1 } },
	{ "slow-clear", slow_clear, 1, { 1 } },
	{ "oled", oled, 1, { 1 } },
	{ "db7-high", db7_high, 1, { 1 } },
	{ "db7-low", db7_low, 1, { 1 } },
	{ "absent", absent, 1, { 1 } },
	{ "silent", silent, 1, { 1 } },
	{ "light-silent", light_silent, 1, { 1 } },
	{ "fail-byte", fail_byte, 1, { INT_MAX } },
	{ "fail-ack", fail_ack, 1, { INT_MAX } },
	{ "flaky", flaky, 2, { 1000, INT_MAX } },
	{ "stall", stall, 1, { INT_MAX } },
};

static const struct sim_fault *find_fault(const char *name, const int *number, int numbers)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(faults); i++) {
		if (strcmp(name, faults[i].name) || numbers != faults[i].numbers)
			continue;
		for (int n = 0; n < numbers; n++)
			if (number[n] < 0 || number[n] > faults[i].max[n])
				return NULL;
		return &faults[i];
	}
	return NULL;
}

int sim_fault_inject(struct sim_panel *panel, const char *request)
{
	unsigned int first = 1, last = panel->nr_controllers;
	const struct sim_fault *fault;
	u64 counters[SIM_COUNTERS];
	int number[MAX_NUMBERS], words;
	char which[4], name[24];

	words = sscanf(request, "%3s %23s %i %i", which, name, &number[0], &number[1]);
	fault = words >= 2 ? find_fault(name, number, words - 2) : NULL;
	if (!fault)
		return -EINVAL;
	if (strcmp(which, "all")) {
		if (kstrtouint(which, 10, &first) || !first || first > last)
			return -EINVAL;
		last = first;
	}
	if (fault->inject_board)
		return fault->inject_board(panel);

	spin_lock(&panel->lock);
	panel->now = ktime_get_ns();
	/* The counters are about the host alone. */
	memcpy(counters, panel->counters, sizeof(counters));
	for (unsigned int i = first; i <= last; i++)
		fault->inject(&panel->controllers[i - 1], number);
	memcpy(panel->counters, counters, sizeof(counters));
	spin_unlock(&panel->lock);
	return 0;
}
