// SPDX-License-Identifier: GPL-2.0
/* The controller's eleven instructions, and how long each keeps it busy. */

#include <linux/math64.h>
#include <linux/minmax.h>

#include "command.h"

/* The slowest figures of any datasheet, which all assume this clock. */
#define NOMINAL_HZ		270000ULL
#define INSTRUCTION_NS		39000
#define DATA_NS			43000
#define CLEAR_HOME_NS		1530000

/* These do not depend on the clock. */
#define FIRST_WAKE_NS		4100000U
#define SECOND_WAKE_NS		100000U
#define OLED_CLEAR_NS		6200000U
#define OLED_MODE_NS		500000U

static u32 scale(u32 nominal_ns, u32 oscillator_hz)
{
	return DIV_ROUND_UP_ULL(nominal_ns * NOMINAL_HZ, oscillator_hz);
}

/**
 * lcdterm_timing_init() - work out the execution times for a clock
 * @timing: the result, with no time yet for the bus
 * @oscillator_hz: the slowest that the clock may run
 * @polled: whether the busy flag will cut a long wait short
 */
void lcdterm_timing_init(struct lcdterm_timing *timing, u32 oscillator_hz, bool polled)
{
	u32 instruction = scale(INSTRUCTION_NS, oscillator_hz);
	u32 data = scale(DATA_NS, oscillator_hz);
	u32 home = scale(CLEAR_HOME_NS, oscillator_hz);
	/*
	 * Nothing tells an OLED clone apart, so allow for its slow Clear. A panel
	 * with a slow clock may start only thanks to that, so Home gets as much.
	 */
	u32 longest = max(home, OLED_CLEAR_NS);

	*timing = (struct lcdterm_timing) {
		.busy_ns = {
			[LCDTERM_CMD_INSTRUCTION] = instruction,
			[LCDTERM_CMD_CLEAR] = longest,
			[LCDTERM_CMD_HOME] = longest,
			[LCDTERM_CMD_TEXT_MODE] = max(instruction, OLED_MODE_NS),
			[LCDTERM_CMD_WRITE] = data,
			[LCDTERM_CMD_READ] = data,
			/* A lone strobe may complete a write, and this one a Home. */
			[LCDTERM_CMD_STROBE] = data,
			[LCDTERM_CMD_FIRST_WAKE] = max(longest, FIRST_WAKE_NS),
			[LCDTERM_CMD_SECOND_WAKE] = max(data, SECOND_WAKE_NS),
		},
		.clear_ns = polled ? home : longest,
	};
}

/* Count in the time that the bus takes to carry a command. */
void lcdterm_timing_add_bus(struct lcdterm_timing *timing, u32 transfer_ns)
{
	timing->transfer_ns = transfer_ns;
	/* What follows a Clear moves more lines, and a slow panel may owe its start to that. */
	timing->busy_ns[LCDTERM_CMD_HOME] += transfer_ns;
	timing->busy_ns[LCDTERM_CMD_FIRST_WAKE] += transfer_ns;
}

/* The time that @command is likely to add to a plan. */
u32 lcdterm_command_cost(const struct lcdterm_timing *timing, struct lcdterm_command command)
{
	if (lcdterm_command_is_long(command))
		return timing->clear_ns + timing->transfer_ns;

	return max(timing->busy_ns[command.kind], timing->transfer_ns);
}

static struct lcdterm_command encode(enum lcdterm_command_kind kind, u8 byte)
{
	return (struct lcdterm_command) { .kind = kind, .byte = byte };
}

struct lcdterm_command lcdterm_cmd_clear(void)
{
	return encode(LCDTERM_CMD_CLEAR, BIT(0));
}

struct lcdterm_command lcdterm_cmd_home(void)
{
	return encode(LCDTERM_CMD_HOME, BIT(1));
}

struct lcdterm_command lcdterm_cmd_entry_mode(bool increment, bool shift)
{
	return encode(LCDTERM_CMD_INSTRUCTION, BIT(2) | increment << 1 | shift);
}

struct lcdterm_command lcdterm_cmd_display(bool on, bool cursor, bool blink)
{
	return encode(LCDTERM_CMD_INSTRUCTION, BIT(3) | on << 2 | cursor << 1 | blink);
}

struct lcdterm_command lcdterm_cmd_shift(bool display, bool right)
{
	return encode(LCDTERM_CMD_INSTRUCTION, BIT(4) | display << 3 | right << 2);
}

/* Text mode and power on to Winstar's OLEDs; to any other, a step of the cursor. */
struct lcdterm_command lcdterm_cmd_text_mode(void)
{
	return encode(LCDTERM_CMD_TEXT_MODE, lcdterm_cmd_shift(false, true).byte | GENMASK(1, 0));
}

struct lcdterm_command lcdterm_cmd_function(bool eight_bits, bool two_lines, bool tall_font)
{
	return encode(LCDTERM_CMD_INSTRUCTION,
		      BIT(5) | eight_bits << 4 | two_lines << 3 | tall_font << 2);
}

struct lcdterm_command lcdterm_cmd_cgram_address(u8 address)
{
	return encode(LCDTERM_CMD_INSTRUCTION, BIT(6) | (address & GENMASK(5, 0)));
}

struct lcdterm_command lcdterm_cmd_ddram_address(u8 address)
{
	return encode(LCDTERM_CMD_INSTRUCTION, BIT(7) | address);
}

struct lcdterm_command lcdterm_cmd_read_status(void)
{
	return encode(LCDTERM_CMD_READ_STATUS, 0);
}

struct lcdterm_command lcdterm_cmd_write(u8 byte)
{
	return encode(LCDTERM_CMD_WRITE, byte);
}

struct lcdterm_command lcdterm_cmd_read(void)
{
	return encode(LCDTERM_CMD_READ, 0);
}
