// SPDX-License-Identifier: GPL-2.0
/* The encoder and the execution times, against the datasheets' instruction table. */

#include "cases.h"
#include "chip/command.h"
#include "chip/table.h"

#define ST7066U_TIMES	(&lcdterm_chips[LCDTERM_ST7066U].times)

enum instruction {
	CLEAR, HOME, ENTRY_MODE, DISPLAY, SHIFT, FUNCTION, CGRAM_ADDRESS, DDRAM_ADDRESS,
	READ_STATUS, WRITE_DATA, READ_DATA,
};

/* A row of the table: RS, R/W, DB7 to DB0, and the time at 270 kHz. */
struct encoding_case {
	const char *name;
	enum instruction instruction;
	u8 args[3];
	bool rs, rw;
	u8 byte;
	u32 us;
};

static const struct encoding_case encoding_cases[] = {
	{ "Clear Display", CLEAR, {}, 0, 0, 0x01, 1530 },
	{ "Return Home", HOME, {}, 0, 0, 0x02, 1530 },
	{ "Entry Mode Set", ENTRY_MODE, { 0, 0 }, 0, 0, 0x04, 39 },
	{ "Entry Mode Set, I/D", ENTRY_MODE, { 1, 0 }, 0, 0, 0x06, 39 },
	{ "Entry Mode Set, S", ENTRY_MODE, { 0, 1 }, 0, 0, 0x05, 39 },
	{ "Display Control", DISPLAY, { 0, 0, 0 }, 0, 0, 0x08, 39 },
	{ "Display Control, D", DISPLAY, { 1, 0, 0 }, 0, 0, 0x0c, 39 },
	{ "Display Control, C", DISPLAY, { 0, 1, 0 }, 0, 0, 0x0a, 39 },
	{ "Display Control, B", DISPLAY, { 0, 0, 1 }, 0, 0, 0x09, 39 },
	{ "Shift, the cursor left", SHIFT, { 0, 0 }, 0, 0, 0x10, 39 },
	{ "Shift, the cursor right", SHIFT, { 0, 1 }, 0, 0, 0x14, 39 },
	{ "Shift, the display left", SHIFT, { 1, 0 }, 0, 0, 0x18, 39 },
	{ "Shift, the display right", SHIFT, { 1, 1 }, 0, 0, 0x1c, 39 },
	{ "Function Set", FUNCTION, { 0, 0, 0 }, 0, 0, 0x20, 39 },
	{ "Function Set, DL", FUNCTION, { 1, 0, 0 }, 0, 0, 0x30, 39 },
	{ "Function Set, N", FUNCTION, { 0, 1, 0 }, 0, 0, 0x28, 39 },
	{ "Function Set, F", FUNCTION, { 0, 0, 1 }, 0, 0, 0x24, 39 },
	{ "Set CGRAM Address, the first", CGRAM_ADDRESS, { 0x00 }, 0, 0, 0x40, 39 },
	{ "Set CGRAM Address, the last", CGRAM_ADDRESS, { 0x3f }, 0, 0, 0x7f, 39 },
	{ "Set CGRAM Address, too high", CGRAM_ADDRESS, { 0x81 }, 0, 0, 0x41, 39 },
	{ "Set DDRAM Address, the first", DDRAM_ADDRESS, { 0x00 }, 0, 0, 0x80, 39 },
	{ "Set DDRAM Address, the last", DDRAM_ADDRESS, { 0x67 }, 0, 0, 0xe7, 39 },
	{ "Read Busy Flag and Address", READ_STATUS, {}, 0, 1, 0x00, 0 },
	{ "Write Data", WRITE_DATA, { 0xdf }, 1, 0, 0xdf, 43 },
	{ "Write Data that looks like Clear", WRITE_DATA, { 0x01 }, 1, 0, 0x01, 43 },
	{ "Read Data", READ_DATA, {}, 1, 1, 0x00, 43 },
};

NAMED_CASES(encoding);

static struct lcdterm_command encode(enum instruction instruction, const u8 *args)
{
	switch (instruction) {
	case CLEAR:
		return lcdterm_cmd_clear();
	case HOME:
		return lcdterm_cmd_home();
	case ENTRY_MODE:
		return lcdterm_cmd_entry_mode(args[0], args[1]);
	case DISPLAY:
		return lcdterm_cmd_display(args[0], args[1], args[2]);
	case SHIFT:
		return lcdterm_cmd_shift(args[0], args[1]);
	case FUNCTION:
		return lcdterm_cmd_function(args[0], args[1], args[2]);
	case CGRAM_ADDRESS:
		return lcdterm_cmd_cgram_address(args[0]);
	case DDRAM_ADDRESS:
		return lcdterm_cmd_ddram_address(args[0]);
	case READ_STATUS:
		return lcdterm_cmd_read_status();
	case WRITE_DATA:
		return lcdterm_cmd_write(args[0]);
	default:
		return lcdterm_cmd_read();
	}
}

static void command_encodes(struct kunit *test)
{
	const struct encoding_case *c = test->param_value;
	struct lcdterm_command command = encode(c->instruction, c->args);
	bool reads = command.kind == LCDTERM_CMD_READ || command.kind == LCDTERM_CMD_READ_STATUS;
	struct lcdterm_timing timing;

	lcdterm_timing_init(&timing, ST7066U_TIMES, 270000, true);
	KUNIT_EXPECT_EQ(test, lcdterm_command_rs(command), c->rs);
	KUNIT_EXPECT_EQ(test, reads, c->rw);
	KUNIT_EXPECT_EQ(test, command.byte, c->byte);
	KUNIT_EXPECT_EQ(test, lcdterm_command_cost(&timing, command), c->us * 1000);
	KUNIT_EXPECT_FALSE(test, lcdterm_command_is_strobe(command));
}

/* In ns, rounded up. All that may be a Clear or a Home get the 6.2 ms of Winstar's OLEDs. */
struct clock_case {
	const char *name;
	u32 hz;
	u32 instruction, data, longest, second_wake;
};

static const struct clock_case clock_cases[] = {
	{ "the datasheets' clock", 270000, 39000, 43000, 6200000, 100000 },
	{ "the default", LCDTERM_DEFAULT_HZ, 55422, 61106, 6200000, 100000 },
	{ "the datasheets' fastest", 350000, 30086, 33172, 6200000, 100000 },
	{ "the slowest allowed", LCDTERM_MIN_HZ, 210600, 232200, 8262000, 232200 },
};

NAMED_CASES(clock);

static void command_waits(struct kunit *test)
{
	const struct clock_case *c = test->param_value;
	struct lcdterm_timing timing;

	lcdterm_timing_init(&timing, ST7066U_TIMES, c->hz, false);
	KUNIT_EXPECT_EQ(test, timing.busy_ns[LCDTERM_CMD_INSTRUCTION], c->instruction);
	KUNIT_EXPECT_EQ(test, timing.busy_ns[LCDTERM_CMD_WRITE], c->data);
	KUNIT_EXPECT_EQ(test, timing.busy_ns[LCDTERM_CMD_READ], c->data);
	KUNIT_EXPECT_EQ(test, timing.busy_ns[LCDTERM_CMD_STROBE], c->data);
	KUNIT_EXPECT_EQ(test, timing.busy_ns[LCDTERM_CMD_HOME], c->longest);
	KUNIT_EXPECT_EQ(test, timing.busy_ns[LCDTERM_CMD_CLEAR], c->longest);
	KUNIT_EXPECT_EQ(test, timing.busy_ns[LCDTERM_CMD_FIRST_WAKE], c->longest);
	KUNIT_EXPECT_EQ(test, timing.busy_ns[LCDTERM_CMD_SECOND_WAKE], c->second_wake);
	KUNIT_EXPECT_EQ(test, lcdterm_command_cost(&timing, lcdterm_cmd_clear()), c->longest);
}

static void command_waits_in_full_for_a_stuck_flag(struct kunit *test)
{
	struct lcdterm_timing timing;

	lcdterm_timing_init(&timing, ST7066U_TIMES, 270000, true);
	KUNIT_EXPECT_EQ(test, timing.busy_ns[LCDTERM_CMD_CLEAR], 6200000);
}

static void command_costs_what_a_slow_bus_takes(struct kunit *test)
{
	struct lcdterm_timing timing;

	lcdterm_timing_init(&timing, ST7066U_TIMES, 270000, false);
	lcdterm_timing_add_bus(&timing, 800000);
	KUNIT_EXPECT_EQ(test, timing.busy_ns[LCDTERM_CMD_HOME], 7000000);
	KUNIT_EXPECT_EQ(test, timing.busy_ns[LCDTERM_CMD_CLEAR], 6200000);
	KUNIT_EXPECT_EQ(test, lcdterm_command_cost(&timing, lcdterm_cmd_write('a')), 800000);
	KUNIT_EXPECT_EQ(test, lcdterm_command_cost(&timing, lcdterm_cmd_clear()), 7000000);
}

static struct kunit_case command_tests[] = {
	KUNIT_CASE_PARAM(command_encodes, encoding_gen_params),
	KUNIT_CASE_PARAM(command_waits, clock_gen_params),
	KUNIT_CASE(command_waits_in_full_for_a_stuck_flag),
	KUNIT_CASE(command_costs_what_a_slow_bus_takes),
	{ }
};

static struct kunit_suite command_suite = {
	.name = "lcdterm-command",
	.test_cases = command_tests,
};

kunit_test_suite(command_suite);
