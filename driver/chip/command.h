/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* The controller's eleven instructions, and how long each keeps it busy. */
#ifndef LCDTERM_COMMAND_H
#define LCDTERM_COMMAND_H

#include <linux/bits.h>
#include <linux/types.h>

#define LCDTERM_DEFAULT_HZ	190000
#define LCDTERM_MIN_HZ		50000
#define LCDTERM_MAX_HZ		1000000

/* In the answer to lcdterm_cmd_read_status(); the rest is the address counter. */
#define LCDTERM_BUSY_FLAG	BIT(7)

enum lcdterm_command_kind {
	LCDTERM_CMD_NONE,
	LCDTERM_CMD_INSTRUCTION,
	LCDTERM_CMD_CLEAR,
	LCDTERM_CMD_HOME,
	/* An instruction that takes long, or that may find the clock slowed down. */
	LCDTERM_CMD_SLOW,
	/* One that starts the supply of the glass. */
	LCDTERM_CMD_POWER_ON,
	LCDTERM_CMD_WRITE,
	LCDTERM_CMD_READ,
	LCDTERM_CMD_READ_STATUS,
	/* One strobe on any bus, for a controller whose state is unknown. */
	LCDTERM_CMD_STROBE,
	LCDTERM_CMD_FIRST_WAKE,
	LCDTERM_CMD_SECOND_WAKE,
	LCDTERM_CMD_KINDS
};

/**
 * struct lcdterm_command - one transfer to or from a controller
 * @kind: an &enum lcdterm_command_kind, which decides RS, R/W and the wait
 * @byte: DB7 to DB0
 */
struct lcdterm_command {
	u8 kind;
	u8 byte;
};

/**
 * struct lcdterm_times - how long one kind of controller takes
 * @nominal_hz: the clock that the next four times are given for
 * @instruction_ns: most instructions
 * @data_ns: a write or a read of RAM
 * @strobe_ns: a write or an instruction, in the slowest state that it can be caught in
 * @home_ns: Clear and Home
 * @least_home_ns: the least that those two are allowed, whatever the clock
 * @slowest_hz: the slowest that the clock may run
 * @power_up_ms: from power-up or a reset to the first command
 */
struct lcdterm_times {
	u32 nominal_hz;
	u32 instruction_ns;
	u32 data_ns;
	u32 strobe_ns;
	u32 home_ns;
	u32 least_home_ns;
	u32 slowest_hz;
	u32 power_up_ms;
};

/**
 * struct lcdterm_timing - what commands cost on one panel
 * @busy_ns: by kind, the longest that the controller may take
 * @clear_ns: what a Clear or a Home is likely to cost, which is less if it can be polled
 * @transfer_ns: what the bus takes to carry a command, if that is worth counting
 */
struct lcdterm_timing {
	u32 busy_ns[LCDTERM_CMD_KINDS];
	u32 clear_ns;
	u32 transfer_ns;
};

void lcdterm_timing_init(struct lcdterm_timing *timing, const struct lcdterm_times *times,
			 u32 oscillator_hz, bool polled);
void lcdterm_timing_add_bus(struct lcdterm_timing *timing, u32 transfer_ns);
u32 lcdterm_command_cost(const struct lcdterm_timing *timing, struct lcdterm_command command);

struct lcdterm_command lcdterm_cmd_clear(void);
struct lcdterm_command lcdterm_cmd_home(void);
struct lcdterm_command lcdterm_cmd_entry_mode(bool increment, bool shift);
struct lcdterm_command lcdterm_cmd_display(bool on, bool cursor, bool blink);
struct lcdterm_command lcdterm_cmd_shift(bool display, bool right);
struct lcdterm_command lcdterm_cmd_text_mode(void);
struct lcdterm_command lcdterm_cmd_function(bool eight_bits, bool two_lines, bool tall_font);
struct lcdterm_command lcdterm_cmd_cgram_address(u8 address);
struct lcdterm_command lcdterm_cmd_ddram_address(u8 address);
struct lcdterm_command lcdterm_cmd_read_status(void);
struct lcdterm_command lcdterm_cmd_write(u8 byte);
struct lcdterm_command lcdterm_cmd_read(void);

/* Whether it is the bus that sets the pace, and not the controller. */
static inline bool lcdterm_timing_bus_is_slow(const struct lcdterm_timing *timing)
{
	return timing->transfer_ns > timing->busy_ns[LCDTERM_CMD_WRITE];
}

static inline bool lcdterm_command_rs(struct lcdterm_command command)
{
	return command.kind == LCDTERM_CMD_WRITE || command.kind == LCDTERM_CMD_READ;
}

static inline bool lcdterm_command_is_long(struct lcdterm_command command)
{
	return command.kind == LCDTERM_CMD_CLEAR || command.kind == LCDTERM_CMD_HOME;
}

static inline bool lcdterm_command_is_strobe(struct lcdterm_command command)
{
	return command.kind >= LCDTERM_CMD_STROBE;
}

static inline bool lcdterm_command_equal(struct lcdterm_command a, struct lcdterm_command b)
{
	return a.kind == b.kind && a.byte == b.byte;
}

#endif
