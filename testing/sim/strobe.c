// SPDX-License-Identifier: GPL-2.0
/* Which pulses of E a controller takes, and how it pairs them into bytes. */
#include "sim.h"

#define OLED_SYNC_STROBES	5

/* A strobe was added or lost, from which an OLED clone does not recover by itself. */
void sim_strobe_upset(struct sim_controller *c)
{
	if (c->faults.oled && !c->reg.eight_bit) {
		c->deaf = true;
		c->zero_strobes = 0;
	}
}

static bool notices_strobe(struct sim_controller *c)
{
	if (c->faults.absent || !c->panel->powered)
		return false;
	if (c->faults.strobes_to_lose) {
		c->faults.strobes_to_lose--;
		sim_strobe_upset(c);
		return false;
	}
	return true;
}

static bool too_early(struct sim_controller *c, u64 until, enum sim_counter rule)
{
	if (c->panel->now >= until)
		return false;
	sim_breach(c->panel, rule);
	return true;
}

static bool starting_up(struct sim_controller *c)
{
	if (c->panel->in_reset) {
		sim_breach(c->panel, SIM_BREACH_RESET);
		return true;
	}
	return too_early(c, c->panel->ready_at, SIM_BREACH_POWER_UP) ||
	       too_early(c, c->init_wait_until, SIM_BREACH_INIT_WAIT);
}

/* Whether this strobe is the last of its byte. */
static bool completes_byte(struct sim_registers *reg)
{
	reg->pending = !reg->eight_bit && !reg->pending;
	return !reg->pending;
}

static bool oled_swallows(struct sim_controller *c, bool rs, u8 bus)
{
	if (!c->faults.oled || c->reg.eight_bit)
		return false;
	c->zero_strobes = rs || bus >> 4 ? 0 : c->zero_strobes + 1;
	if (c->zero_strobes < OLED_SYNC_STROBES)
		return c->deaf;
	c->deaf = false;
	c->reg.pending = false;
	return true;
}

/* After five strobes of zero, a WS0010 takes the next for the low half of a byte. */
static void follow_zeros(struct sim_controller *c, bool rs, u8 bus)
{
	c->zero_strobes = rs || bus >> 4 || c->reg.eight_bit ? 0 : c->zero_strobes + 1;
	if (c->zero_strobes < OLED_SYNC_STROBES)
		return;
	c->zero_strobes = 0;
	c->reg.pending = true;
	c->reg.transfer = 0;
	c->reg.synced = true;
}

static bool takes_write(struct sim_controller *c)
{
	return notices_strobe(c) && !starting_up(c) &&
	       !too_early(c, c->busy_until, SIM_BREACH_BUSY);
}

/* From a serial interface, which passes whole bytes whatever Function Set has said. */
void sim_strobe_byte(struct sim_panel *panel, bool rs, u8 byte)
{
	struct sim_controller *c = panel->controllers;

	panel->now = sim_link_time(panel);
	panel->counters[SIM_STROBES]++;
	panel->counters[SIM_LAST_STROBE_NS] = panel->now;
	if (takes_write(c))
		sim_controller_write(c, rs, byte);
}

void sim_strobe_write(struct sim_controller *c, bool rs, u8 bus)
{
	struct sim_registers *reg = &c->reg;

	if (!takes_write(c) || oled_swallows(c, rs, bus))
		return;

	reg->transfer = reg->pending ? (reg->transfer & 0xf0) | bus >> 4 : bus;
	if (completes_byte(reg))
		sim_controller_write(c, rs, reg->transfer);
	if (c->panel->model->syncs_on_zeros)
		follow_zeros(c, rs, bus);
}

void sim_strobe_read_begin(struct sim_controller *c, bool rs)
{
	c->answering = notices_strobe(c) && !c->deaf && !starting_up(c) &&
		       !(rs && too_early(c, c->busy_until, SIM_BREACH_BUSY));
	if (!c->answering || c->reg.pending)
		return;

	if (!rs && c->written_at)
		too_early(c, c->written_at + c->panel->model->first_poll_ns, SIM_BREACH_EARLY_POLL);
	c->reg.transfer = rs ? c->reg.data : sim_controller_status(c);
}

/* What an answering controller puts on DB0-DB7. */
u8 sim_strobe_read_bus(const struct sim_controller *c)
{
	if (c->reg.eight_bit)
		return c->reg.transfer;
	return (c->reg.pending ? c->reg.transfer << 4 : c->reg.transfer) | 0x0f;
}

void sim_strobe_read_end(struct sim_controller *c, bool rs)
{
	if (!c->answering || !completes_byte(&c->reg))
		return;
	c->panel->counters[SIM_READS]++;
	sim_controller_taken(c, rs);
}

/* From a serial interface. With no answer the wire stays high. */
u8 sim_strobe_read_byte(struct sim_panel *panel, bool rs)
{
	struct sim_controller *c = panel->controllers;
	u8 byte;

	panel->now = sim_link_time(panel);
	sim_strobe_read_begin(c, rs);
	byte = c->answering ? c->reg.transfer : 0xff;
	sim_strobe_read_end(c, rs);
	c->answering = false;
	return byte;
}
