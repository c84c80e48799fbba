// SPDX-License-Identifier: GPL-2.0 OR MIT
/* The controller's eleven instructions, and how long each keeps it busy. */

#include <linux/math64.h>
#include <linux/minmax.h>

#include "command.h"

/* These do not depend on the clock. */
#define SECOND_WAKE_NS		100000U
#define SLOW_NS			500000U
#define POWER_ON_NS		200000000U

static u32 scale(const struct lcdterm_times *times, u32 nominal_ns, u32 oscillator_hz)
{
	return DIV_ROUND_UP_ULL((u64)nominal_ns * times->nominal_hz, oscillator_hz);
}

/**
 * lcdterm_timing_init() - work out the execution times for a clock
 * @timing: the result, with no time yet for the bus
 * @times: those of the controller's datasheet
 * @oscillator_hz: the slowest that the clock may run
 * @polled: whether the busy flag will cut a long wait short
 */
void lcdterm_timing_init(struct lcdterm_timing *timing, const struct lcdterm_times *times,
			 u32 oscillator_hz, bool polled)
{
	u32 instruction = scale(times, times->instruction_ns, oscillator_hz);
	u32 data = scale(times, times->data_ns, oscillator_hz);
	u32 strobe = scale(times, times->strobe_ns, oscillator_hz);
	u32 home = scale(times, times->home_ns, oscillator_hz);
	/* A panel with a slow clock may start only thanks to a long Clear, so Home gets as much. */
	u32 longest = max(home, times->least_home_ns);

	*timing = (struct lcdterm_timing) {
		.busy_ns = {
			[LCDTERM_CMD_INSTRUCTION] = instruction,
			[LCDTERM_CMD_CLEAR] = longest,
			[LCDTERM_CMD_HOME] = longest,
			[LCDTERM_CMD_SLOW] = max(strobe, SLOW_NS),
			[LCDTERM_CMD_POWER_ON] = POWER_ON_NS,
			[LCDTERM_CMD_WRITE] = data,
			[LCDTERM_CMD_READ] = data,
			[LCDTERM_CMD_STROBE] = strobe,
			/* This strobe may complete a Home. */
			[LCDTERM_CMD_FIRST_WAKE] = longest,
			[LCDTERM_CMD_SECOND_WAKE] = max(strobe, SECOND_WAKE_NS),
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
	return encode(LCDTERM_CMD_SLOW, lcdterm_cmd_shift(false, true).byte | GENMASK(1, 0));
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
