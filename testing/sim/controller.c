// SPDX-License-Identifier: GPL-2.0
/* What an ST7066U does with whole bytes: its instructions, RAM and busy time. See model.h. */
#include <linux/bitops.h>
#include <linux/jhash.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "sim.h"

#define ADDRESS_SETTLE_NS	5556	/* a clock and a half */
#define SLOW_CLEAR_NS		6200000
#define OLED_MODE_BITS		0x03

static u64 duration(const struct sim_controller *c, u32 nominal_ns)
{
	u64 ns = div_u64((u64)nominal_ns * c->panel->model->nominal_hz, c->panel->oscillator_hz);

	return ns + div_u64(ns * c->reg.slowdown_percent, 100);
}

static void stay_busy(struct sim_controller *c, u32 nominal_ns)
{
	c->busy_until = c->panel->now + duration(c, nominal_ns);
}

void sim_controller_store(struct sim_controller *c, u8 address, u8 code)
{
	c->inked += (code != ' ') - (c->ddram[address] != ' ');
	c->ddram[address] = code;
}

static void blank_ddram(struct sim_controller *c)
{
	memset(c->ddram, ' ', sizeof(c->ddram));
	c->inked = 0;
}

void sim_controller_scramble(struct sim_controller *c, u32 seed)
{
	for (unsigned int i = 0; i < SIM_DDRAM_ADDRESSES; i++)
		sim_controller_store(c, i, jhash_2words(SIM_DDRAM, i, seed));
	for (unsigned int i = 0; i < SIM_CGRAM_ADDRESSES; i++)
		c->cgram[i] = jhash_2words(SIM_CGRAM, i, seed);
}

/* The internal reset clears DDRAM, and leaves in CGRAM whatever came up. */
void sim_controller_reset(struct sim_controller *c)
{
	const struct sim_model *model = c->panel->model;

	c->reg = (struct sim_registers){
		.eight_bit = true,
		.increment = true,
		.slots = c->panel->cgram_slots,
	};
	if (model->reset)
		model->reset(c);
	c->cold = false;
	sim_controller_scramble(c, 0);
	blank_ddram(c);
	c->busy_until = 0;
	c->address_settles_at = 0;
	c->init_wait_until = 0;
	c->one_line_since = 0;
	c->zero_strobes = 0;
	c->deaf = false;
	c->hung = false;
	c->answering = false;
}

/* A reset that the host knows of, and so owes the waits of a start-up. */
void sim_controller_start_cold(struct sim_controller *c)
{
	sim_controller_reset(c);
	c->init_waits_left = c->panel->model->init_waits;
	c->cold = true;
}

static u8 neighbour(const struct sim_controller *c, bool forward)
{
	struct sim_layout layout = sim_layout(c);
	u8 address = c->reg.address;
	u8 line = address / layout.stride, place = address % layout.stride;
	u8 last = layout.length - 1;
	int step = forward ? 1 : -1;

	if (c->reg.in_cgram)
		return (address + step) & (SIM_CGRAM_ADDRESSES - 1);
	if (forward && place == last)
		return (line + 1) % layout.lines * layout.stride;
	if (!forward && !place)
		return (line + layout.lines - 1) % layout.lines * layout.stride + last;
	return (address + step) & (SIM_DDRAM_ADDRESSES - 1);
}

static void fetch(struct sim_controller *c)
{
	c->reg.data = c->reg.in_cgram ? c->cgram[c->reg.address] : c->ddram[c->reg.address];
}

/* Only seeking fills the data register: a read straight after a write is stale. */
static void seek(struct sim_controller *c, bool in_cgram, u8 address)
{
	c->reg.in_cgram = in_cgram;
	c->reg.address = address;
	c->reg.in_icons = false;
	if (!c->panel->model->dummy_read)
		fetch(c);
}

static void shift_display(struct sim_controller *c, bool left)
{
	unsigned int cells = c->panel->model->cells;

	if (!c->reg.scrolls_by_dots && !c->reg.lines_fixed)
		c->reg.shift = (c->reg.shift + (left ? 1 : cells - 1)) % cells;
}

static void clear(struct sim_controller *c)
{
	c->panel->counters[SIM_CLEARS]++;
	blank_ddram(c);
	c->reg.shift = 0;
	c->reg.increment = true;
	if (!c->faults.clear_keeps_address)
		seek(c, false, 0);
	if (c->faults.slow_clear)
		c->busy_until = c->panel->now + SLOW_CLEAR_NS;
	else
		stay_busy(c, c->panel->model->clear_ns);
}

/* A spell in one-line mode doubles the first line's contrast, and drops the second. */
static void time_line_mode(struct sim_controller *c, bool two_lines)
{
	u64 *longest = &c->panel->counters[SIM_ONE_LINE_NS];

	if (c->reg.two_lines && !two_lines && c->reg.display && !c->reg.short_lines) {
		c->one_line_since = c->panel->now;
	} else if (two_lines && c->one_line_since) {
		*longest = max(*longest, c->panel->now - c->one_line_since);
		c->one_line_since = 0;
	}
}

/* The part of Function Set that every model has. */
void sim_controller_set_interface(struct sim_controller *c, bool eight_bit, bool two_lines)
{
	time_line_mode(c, two_lines);
	c->reg.eight_bit = eight_bit;
	c->reg.two_lines = two_lines;
}

static void function_set(struct sim_controller *c, u8 byte)
{
	static const u32 init_wait_ns[] = { 100000, 4100000 };

	sim_controller_set_interface(c, byte & BIT(4), byte & BIT(3));
	c->reg.tall_font = byte & BIT(2);
	if (c->init_waits_left)
		c->init_wait_until = c->panel->now + init_wait_ns[--c->init_waits_left];
}

/* Winstar's OLEDs take the two bits that others ignore for an instruction of their own. */
static void shift(struct sim_controller *c, u8 byte)
{
	bool oled_mode = (byte & OLED_MODE_BITS) == OLED_MODE_BITS;

	if (oled_mode)
		c->reg.oled_text = !(byte & BIT(3)) && (byte & BIT(2));
	if (oled_mode && c->faults.oled)
		return;

	if (byte & BIT(3))
		shift_display(c, !(byte & BIT(2)));
	else
		seek(c, c->reg.in_cgram, neighbour(c, byte & BIT(2)));
}

static void execute(struct sim_controller *c, u8 byte)
{
	const struct sim_model *model = c->panel->model;
	struct sim_registers *reg = &c->reg;

	c->panel->counters[SIM_INSTRUCTIONS]++;
	stay_busy(c, model->instruction_ns);
	if (model->execute && model->execute(c, byte))
		return;

	switch (fls(byte)) {
	case OP_CLEAR:
		clear(c);
		break;
	case OP_HOME:
		reg->shift = 0;
		seek(c, false, 0);
		stay_busy(c, c->panel->model->home_ns);
		break;
	case OP_ENTRY_MODE:
		reg->increment = byte & BIT(1);
		reg->autoshift = byte & BIT(0);
		break;
	case OP_DISPLAY_CONTROL:
		if (reg->display && !(byte & BIT(2)))
			c->panel->counters[SIM_DISPLAY_OFFS]++;
		reg->display = byte & BIT(2);
		reg->cursor = byte & BIT(1);
		reg->blink = byte & BIT(0);
		break;
	case OP_SHIFT:
		shift(c, byte);
		break;
	case OP_FUNCTION_SET:
		function_set(c, byte);
		break;
	case OP_CGRAM_ADDRESS:
		seek(c, true, byte % SIM_CGRAM_ADDRESSES);
		break;
	case OP_DDRAM_ADDRESS:
		seek(c, false, byte % SIM_DDRAM_ADDRESSES);
		break;
	}
}

/* After a RAM access the address counter moves only once the busy flag has cleared. */
static void begin_ram_access(struct sim_controller *c)
{
	stay_busy(c, c->panel->model->data_ns);
	c->unsettled_address = c->reg.address;
	c->address_settles_at = c->busy_until + duration(c, ADDRESS_SETTLE_NS);
}

static void write_ram(struct sim_controller *c, u8 byte)
{
	const struct sim_model *model = c->panel->model;
	struct sim_registers *reg = &c->reg;

	c->panel->counters[SIM_DATA_WRITES]++;
	begin_ram_access(c);
	if ((model->take_data && model->take_data(c, byte)) || reg->in_icons)
		return;

	if (reg->in_cgram) {
		c->cgram[reg->address] = byte;
	} else {
		sim_controller_store(c, reg->address, byte);
		if (reg->autoshift)
			shift_display(c, reg->increment);
	}
	reg->data = byte;
	reg->address = neighbour(c, reg->increment);
}

static void log_write(struct sim_controller *c, bool rs, u8 byte)
{
	struct sim_panel *panel = c->panel;
	enum sim_target ram = c->reg.in_cgram ? SIM_CGRAM : SIM_DDRAM;

	panel->log[panel->logged++ % SIM_LOG_ENTRIES] = (struct sim_log_entry){
		.time = panel->now,
		.controller = c - panel->controllers,
		.target = rs ? ram : SIM_INSTRUCTION,
		.address = c->reg.address,
		.value = byte,
	};
}

static bool shows_something(const struct sim_controller *c)
{
	return c->reg.display && c->inked && !sim_glass_is_dark(c);
}

void sim_controller_write(struct sim_controller *c, bool rs, u8 byte)
{
	bool showed_something = shows_something(c);

	log_write(c, rs, byte);
	c->written_at = c->panel->now;
	c->reg.id_is_next = false;
	if (rs)
		write_ram(c, byte);
	else
		execute(c, byte);
	if (showed_something && !shows_something(c))
		c->panel->counters[SIM_BLANK_FRAMES]++;
}

/* The busy flag and the address counter, or the part's number. */
u8 sim_controller_status(const struct sim_controller *c)
{
	u64 now = c->panel->now;
	u8 address = now < c->address_settles_at ? c->unsettled_address : c->reg.address;

	if (c->reg.id_is_next)
		address = c->panel->model->part_id;
	return now < c->busy_until ? BIT(7) | address : address;
}

/* The host has read the status, or the data register, which then takes the next byte. */
void sim_controller_taken(struct sim_controller *c, bool rs)
{
	const struct sim_model *model = c->panel->model;

	if (!rs) {
		c->reg.id_is_next = model->part_id && !c->reg.id_is_next;
		return;
	}
	begin_ram_access(c);
	if (model->dummy_read)
		fetch(c);
	seek(c, c->reg.in_cgram, neighbour(c, c->reg.increment));
}
