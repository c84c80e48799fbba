// SPDX-License-Identifier: GPL-2.0
/* The US2066, an OLED controller with three tables of instructions, some with an argument. */
#include <linux/bitops.h>

#include "../sim.h"

#define MAX_UNREGULATED_MV	3600
#define UPRIGHT			0x06
#define ROMS			3

enum table { TABLE_PLAIN, TABLE_EXTENDED, TABLE_OLED };

enum instruction {
	SET_FADE = 0x23,
	SELECT_REGULATOR = 0x71,
	SELECT_CHARACTERS = 0x72,
	LEAVE_OLED_TABLE = 0x78,
	ENTER_OLED_TABLE = 0x79,
	SET_CONTRAST = 0x81,
	SET_CLOCK = 0xd5,
	SET_PHASES = 0xd9,
	SET_SEGMENTS = 0xda,
	SET_VCOMH = 0xdb,
	SET_VSL = 0xdc,
};

/* Pins choose the width of the bus, and the CGRAM: having none is the worst. */
static void us2066_reset(struct sim_controller *c)
{
	c->reg.eight_bit = !sim_has_four_wires(c->panel);
	c->reg.contrast = 0x7f;
	c->reg.slots = 0;
	sim_set_oddity(c, SIM_WRONG_SEGMENTS, c->panel->sequential_segments);
	c->reg.scrolls_by_dots = true;
}

/* With NW, N chooses three lines or four. */
static void set_lines(struct sim_controller *c, bool nw)
{
	c->reg.short_lines = nw ? 3 + c->reg.two_lines : 0;
}

static void function_set(struct sim_controller *c, u8 byte)
{
	struct sim_registers *reg = &c->reg;

	sim_controller_set_interface(c, reg->eight_bit, byte & BIT(3));
	set_lines(c, reg->short_lines);
	reg->table = byte & BIT(1) ? TABLE_EXTENDED : TABLE_PLAIN;
	if (reg->table == TABLE_EXTENDED) {
		sim_set_oddity(c, SIM_INVERSE, byte & BIT(0));
		return;
	}
	reg->double_height = byte & BIT(2);
	reg->special = byte & BIT(0);
	sim_forbid(c, reg->double_height && !reg->two_lines && !reg->short_lines);
}

static void execute_extended(struct sim_controller *c, u8 byte)
{
	struct sim_registers *reg = &c->reg;

	switch (fls(byte)) {
	case OP_ENTRY_MODE:
		sim_set_oddity(c, SIM_MIRRORED, byte != UPRIGHT);
		break;
	case OP_DISPLAY_CONTROL:
		sim_set_oddity(c, SIM_WIDE_FONT, byte & BIT(2));
		sim_set_oddity(c, SIM_INVERSE_CURSOR, byte & BIT(1));
		set_lines(c, byte & BIT(0));
		break;
	case OP_SHIFT:
		if (!reg->special)
			reg->scrolls_by_dots = !(byte & BIT(0));
		else if (!reg->scrolls_by_dots)
			reg->lines_fixed = byte != 0x1f;
		break;
	case OP_CGRAM_ADDRESS:
		if (byte == SELECT_REGULATOR || byte == SELECT_CHARACTERS)
			reg->awaits = byte;
		else if (byte == ENTER_OLED_TABLE)
			reg->table = TABLE_OLED;
		break;
	case OP_DDRAM_ADDRESS:
		sim_set_oddity(c, SIM_DOTS_SCROLLED, byte & 0x3f);
		break;
	}
}

static void execute_oled(struct sim_controller *c, u8 byte)
{
	switch (byte) {
	case LEAVE_OLED_TABLE:
		c->reg.table = TABLE_EXTENDED;
		break;
	case SET_FADE:
	case SET_CONTRAST:
	case SET_CLOCK:
	case SET_PHASES:
	case SET_SEGMENTS:
	case SET_VCOMH:
	case SET_VSL:
		c->reg.awaits = byte;
		break;
	}
}

/* The datasheet is silent on an instruction in the place of data. Here it is lost. */
static void take_argument(struct sim_controller *c, u8 byte)
{
	switch (c->reg.awaits) {
	case SET_FADE:
		sim_set_oddity(c, SIM_FADING, byte & BIT(5));
		break;
	case SET_CONTRAST:
		c->reg.contrast = byte;
		break;
	case SET_SEGMENTS:
		sim_set_oddity(c, SIM_WRONG_SEGMENTS,
			       byte & BIT(5) || !(byte & BIT(4)) != c->panel->sequential_segments);
		break;
	}
	c->reg.awaits = 0;
}

static bool us2066_execute(struct sim_controller *c, u8 byte)
{
	enum sim_opcode opcode = fls(byte);

	if (c->reg.awaits)
		take_argument(c, byte);
	else if (c->reg.table == TABLE_OLED)
		execute_oled(c, byte);
	else if (opcode == OP_FUNCTION_SET)
		function_set(c, byte);
	else if (c->reg.table == TABLE_EXTENDED && opcode != OP_CLEAR)
		execute_extended(c, byte);
	else
		return c->reg.special && (opcode == OP_SHIFT || opcode == OP_CGRAM_ADDRESS);
	return true;
}

static void select_characters(struct sim_controller *c, u8 byte)
{
	static const u8 slots[] = { 8, 8, 6, 0 };
	u8 rom = byte >> 2 & 0x03;

	c->reg.slots = slots[byte & 0x03];
	if (rom < ROMS)
		c->reg.rom = rom;
	sim_forbid(c, rom >= ROMS);
	sim_set_oddity(c, SIM_WRONG_FONT, rom >= ROMS);
}

static bool us2066_take_data(struct sim_controller *c, u8 byte)
{
	if (c->reg.awaits == SELECT_REGULATOR)
		c->reg.asleep = byte != 0x5c && c->panel->supply_mv > MAX_UNREGULATED_MV;
	else if (c->reg.awaits == SELECT_CHARACTERS)
		select_characters(c, byte);
	else
		return c->reg.table == TABLE_OLED;
	c->reg.awaits = 0;
	return true;
}

const struct sim_model sim_us2066 = {
	.name = "us2066",
	.roms = (const char * const [ROMS]) { "us2066-a", "us2066-b", "us2066-c" },
	.cells = 80,
	.columns = 20,
	.short_lines = { .lines = 4, .stride = 0x20, .length = 20 },
	/*
	 * The datasheet has no execution times. Smdn.Devices.US2066 allows 37 us, and Newhaven's
	 * driver follows Clear with its next message, which at 100 kHz comes 290 us later.
	 */
	.nominal_hz = 454000,
	.instruction_ns = 37000,
	.data_ns = 37000,
	.home_ns = 280000,
	.clear_ns = 280000,
	.slowest_hz = 454000,
	.power_up_ns = 1000000,
	.reset_pulse_ns = 3000,
	.reset_wait_ns = 100000,
	.part_id = 0x21,
	.dummy_read = true,
	.reset = us2066_reset,
	.execute = us2066_execute,
	.take_data = us2066_take_data,
};
