// SPDX-License-Identifier: GPL-2.0
/* Each controller's row: its bytes, times, addresses and limits, against its datasheet. */

#include <linux/kernel.h>

#include "cases.h"
#include "chip/plan.h"
#include "chip/table.h"

#define ON(_chip, _bus, ...)	{ .chip = LCDTERM_##_chip, .bus = LCDTERM_##_bus, __VA_ARGS__ }
#define AT_5V			.five_volts = true

struct module_shape {
	struct lcdterm_config config;
	u32 columns, rows;
	int rom;
};

struct bench {
	struct lcdterm_timing timing;
	struct lcdterm_planner planner;
	struct lcdterm_frame frame;
	struct lcdterm_plan plan;
	char text[5 * LCDTERM_MAX_STEPS];
};

static struct lcdterm_geometry geometry_of(const struct module_shape *module)
{
	return (struct lcdterm_geometry) { module->columns, module->rows, 1, module->columns };
}

/* A blank frame at the usual contrast. @module's ROM is a place in its controller's row. */
static struct bench *bench_new(struct kunit *test, const struct module_shape *module)
{
	const struct lcdterm_chip *chip = lcdterm_chip_of(&module->config);
	struct lcdterm_geometry geometry = geometry_of(module);
	struct bench *bench = test_alloc(test, sizeof(*bench));
	enum lcdterm_rom rom = chip->roms[module->rom];

	KUNIT_ASSERT_NULL(test, lcdterm_config_check(&module->config, &geometry, rom));
	lcdterm_timing_init(&bench->timing, &chip->times, chip->times.slowest_hz, false);
	bench->planner.controllers = 1;
	bench->planner.config = module->config;
	bench->planner.eight_bits = module->config.bus != LCDTERM_FOUR_LINES;
	bench->planner.timing = &bench->timing;

	memset(bench->frame.ram[0].ddram, ' ', LCDTERM_DDRAM_SIZE);
	bench->frame.two_lines = module->rows > 1;
	bench->frame.display = true;
	bench->frame.contrast = LCDTERM_USUAL_CONTRAST;
	lcdterm_fit_frame(&bench->frame, &module->config, &geometry, rom);

	return bench;
}

/* "3." is half a byte, "d:" marks data, and "!" the wait for the glass's supply. */
static const char *spell(struct bench *bench)
{
	char *end = bench->text;
	int i;

	*end = '\0';
	for (i = 0; i < bench->plan.length; i++) {
		struct lcdterm_command command = bench->plan.steps[i][0];

		end += sprintf(end, "%s%s", i ? " " : "", lcdterm_command_rs(command) ? "d:" : "");
		if (lcdterm_command_is_strobe(command) && !bench->planner.eight_bits)
			end += sprintf(end, "%x.", command.byte >> 4);
		else
			end += sprintf(end, "%02x%s", command.byte,
				       command.kind == LCDTERM_CMD_POWER_ON ? "!" : "");
	}

	return bench->text;
}

static const char *update(struct bench *bench)
{
	lcdterm_plan_update(&bench->plan, &bench->planner, &bench->frame);

	return spell(bench);
}

static struct bench *bench_started(struct kunit *test, const struct module_shape *module)
{
	struct bench *bench = bench_new(test, module);

	lcdterm_plan_resync(&bench->plan, &bench->planner, &bench->frame, true);
	update(bench);

	return bench;
}

struct start_case {
	const char *name;
	struct module_shape module;
	bool cold;
	const char *bytes;
};

#define OLED(segments)	"79 81 7f d5 70 da " segments " dc 00 d9 f1 db 40 23 00 78"
#define D4		"d:00 d:00 d:00 d:00 "
#define NO_ICONS	"40 " D4 D4 D4 D4

static const struct start_case start_cases[] = {
	{ "ST7066U", { ON(ST7066U, FOUR_LINES), 16, 2 }, true,
	  "0. 0. 0. 0. 0. 3. 3. 3. 2. 28 08 17 01 06" },
	{ "ST7032", { ON(ST7032, I2C), 16, 2 }, true,
	  "38 38 38 39 14 70 56 6c! 38 08 01 06" },
	{ "ST7032 at 5 V", { ON(ST7032, I2C, AT_5V), 8, 2 }, true,
	  "38 38 38 39 14 74 52 69! 38 08 01 06" },
	{ "ST7032, repair", { ON(ST7032, I2C), 16, 2 }, false,
	  "80 38 80 80 38 80 39 14 70 56 6c 38 0c 02 06" },
	{ "DOGM081", { ON(ST7036, SPI), 8, 1 }, true,
	  "30 30 30 31 14 7c 55 6d! 30 08 01 06" },
	{ "DOGM081 at 5 V", { ON(ST7036, SPI, AT_5V), 8, 1 }, true,
	  "30 30 30 31 1c 74 51 6a! 30 08 01 06" },
	{ "DOGM162", { ON(ST7036, SPI), 16, 2 }, true,
	  "38 38 38 39 14 78 55 6d! 38 08 01 06" },
	{ "DOGM162 at 5 V", { ON(ST7036, SPI, AT_5V), 16, 2 }, true,
	  "38 38 38 39 1c 74 52 69! 38 08 01 06" },
	{ "DOGM163", { ON(ST7036, SPI), 16, 3 }, true,
	  "38 38 38 39 15 72 55 6e! 38 08 01 06" },
	{ "DOGM163 at 5 V", { ON(ST7036, SPI, AT_5V), 16, 3 }, true,
	  "38 38 38 39 1d 7c 50 6c! 38 08 01 06" },
	{ "DOGM162 on four lines", { ON(ST7036, FOUR_LINES), 16, 2 }, true,
	  "3. 3. 3. 2. 29 14 78 55 6d! 28 08 01 06" },
	{ "DOGM162 on four lines, repair", { ON(ST7036, FOUR_LINES), 16, 2 }, false,
	  "8. 3. 8. 2. 29 14 78 55 6d 28 0c 02 06" },
	{ "US2066", { ON(US2066, I2C), 16, 2 }, true,
	  "78 78 28 2a 71 d:00 08 06 80 72 d:00 " OLED("10") " 28 08 01 06" },
	{ "US2066, four rows, ROM C, 5 V", { ON(US2066, I2C, AT_5V), 20, 4, 2 }, true,
	  "78 78 28 2a 71 d:5c 09 06 80 72 d:08 " OLED("10") " 28 08 01 06" },
	{ "US2066, three rows, ROM B", { ON(US2066, EIGHT_LINES), 20, 3, 1 }, true,
	  "78 78 20 22 71 d:00 09 06 80 72 d:04 " OLED("10") " 20 08 01 06" },
	{ "NHD-0216AW, repair", { ON(US2066, FOUR_LINES, .sequential_segments = true), 16, 2 },
	  false,
	  "78 8. 3. 8. 2. 78 28 2a 71 d:00 08 06 80 72 d:00 " OLED("00") " 28 0c 02 06" },
	{ "WS0010", { ON(WS0010, FOUR_LINES), 16, 2 }, true,
	  "8. 8. 0. 0. 0. 0. 0. 2. 28 08 17 01 06" },
	{ "WS0010, Russian, repair", { ON(WS0010, FOUR_LINES), 20, 4, 2 }, false,
	  "8. 8. 0. 0. 0. 0. 0. 2. 2a 0c 17 02 06" },
	{ "WS0010, Western II", { ON(WS0010, EIGHT_LINES), 16, 2, 3 }, true,
	  "08 80 3b 80 80 3b 80 3b 08 17 01 06" },
	{ "KS0073", { ON(KS0073, EIGHT_LINES), 20, 4 }, true,
	  "38 38 38 3c 02 06 09 80 " NO_ICONS "38 08 01 06" },
	{ "KS0073, two rows, repair", { ON(KS0073, FOUR_LINES), 40, 2 }, false,
	  "8. 3. 8. 2. 2c 02 06 08 80 " NO_ICONS "28 0c 02 06" },
};

NAMED_CASES(start);

static void chip_starts(struct kunit *test)
{
	const struct start_case *c = test->param_value;
	struct bench *bench = bench_new(test, &c->module);

	lcdterm_plan_resync(&bench->plan, &bench->planner, &bench->frame, c->cold);
	KUNIT_EXPECT_STREQ(test, spell(bench), c->bytes);
}

struct contrast_case {
	const char *name;
	struct module_shape module;
	u8 contrast;
	const char *bytes;
};

/* At 100, one step more would take V0 past twice VDD, or at 5 V past VDD. */
static const struct contrast_case contrast_cases[] = {
	{ "ST7032, least", { ON(ST7032, I2C), 16, 2 }, 0, "39 70 54 38" },
	{ "ST7032, a quarter", { ON(ST7032, I2C), 16, 2 }, 25, "39 70 55 38" },
	{ "ST7032, most", { ON(ST7032, I2C), 16, 2 }, 100, "39 7f 57 38" },
	{ "ST7032 at 5 V, most", { ON(ST7032, I2C, AT_5V), 16, 2 }, 100, "39 7c 52 38" },
	{ "DOGM081, most", { ON(ST7036, SPI), 8, 1 }, 100, "31 7c 56 30" },
	{ "DOGM163, most", { ON(ST7036, SPI), 16, 3 }, 100, "39 7e 55 38" },
	{ "DOGM163 at 5 V, most", { ON(ST7036, FOUR_LINES, AT_5V), 16, 3 }, 100, "29 7e 50 28" },
	{ "US2066, least", { ON(US2066, I2C), 20, 4 }, 0, "2a 79 81 00 78 28" },
	{ "US2066, most", { ON(US2066, I2C), 20, 4 }, 100, "2a 79 81 ff 78 28" },
	{ "KS0073, which has none", { ON(KS0073, FOUR_LINES), 20, 4 }, 100, "" },
};

NAMED_CASES(contrast);

static void chip_sets_contrast(struct kunit *test)
{
	const struct contrast_case *c = test->param_value;
	struct bench *bench = bench_started(test, &c->module);

	bench->frame.contrast = c->contrast;
	KUNIT_EXPECT_STREQ(test, update(bench), c->bytes);
	KUNIT_EXPECT_STREQ(test, update(bench), "");
}

struct rows_case {
	const char *name;
	struct module_shape module;
	/* To write an "x" in the last column of each row, in the order of DDRAM. */
	const char *bytes;
	/* The data and the addresses of a whole redraw. */
	unsigned int redraw;
};

static const struct rows_case rows_cases[] = {
	{ "ST7032 with no CGRAM", { ON(ST7032, I2C, .missing_slots = 8), 16, 2 },
	  "8f d:78 cf d:78", 2 * 41 },
	{ "ST7036, 16x3, six slots", { ON(ST7036, SPI, .missing_slots = 2), 16, 3 },
	  "8f d:78 9f d:78 af d:78", 49 + 3 * 17 },
	{ "US2066, 20x3", { ON(US2066, I2C), 20, 3 }, "93 d:78 b3 d:78 d3 d:78", 65 + 3 * 21 },
	{ "US2066, 20x4", { ON(US2066, I2C), 20, 4 },
	  "93 d:78 b3 d:78 d3 d:78 f3 d:78", 65 + 4 * 21 },
	{ "KS0073, 16x4", { ON(KS0073, FOUR_LINES), 16, 4 },
	  "8f d:78 af d:78 cf d:78 ef d:78", 65 + 4 * 21 },
	{ "WS0010, 20x4", { ON(WS0010, FOUR_LINES), 20, 4 },
	  "93 d:78 a7 d:78 d3 d:78 e7 d:78", 65 + 2 * 41 },
};

NAMED_CASES(rows);

static void chip_addresses_rows(struct kunit *test)
{
	const struct rows_case *c = test->param_value;
	struct lcdterm_geometry geometry = geometry_of(&c->module);
	struct bench *bench = bench_started(test, &c->module);
	struct lcdterm_position at;
	int index;

	/* That redraw ends by switching the display on. */
	KUNIT_EXPECT_EQ(test, bench->plan.length, c->redraw + 1);

	geometry.row_size = bench->frame.row_size;
	for (index = 0; index < LCDTERM_DDRAM_SIZE; index++)
		if (lcdterm_geometry_locate(&geometry, true, 0, index, &at) &&
		    at.column == geometry.columns - 1)
			bench->frame.ram[0].ddram[index] = 'x';
	KUNIT_EXPECT_STREQ(test, update(bench), c->bytes);
}

static void chip_changes_rom_with_the_display_off(struct kunit *test)
{
	static const struct module_shape module = { ON(WS0010, FOUR_LINES), 16, 2 };
	struct bench *bench = bench_started(test, &module);
	const char *bytes;

	bench->frame.rom = 2;
	bytes = update(bench);
	KUNIT_EXPECT_TRUE_MSG(test, str_has_prefix(bytes, "08 2a 02 40 "), "%s", bytes);
	KUNIT_EXPECT_STREQ(test, strrchr(bytes, ' '), " 0c");
}

/* In ns at the slowest clock, rounded up. */
struct times_case {
	const char *name;
	u32 instruction, data, clear, power_up_ms;
};

static const struct times_case times_cases[] = {
	{ "st7032", 28555, 28555, 1172572, 40 },
	{ "st7036", 28555, 28555, 1172572, 40 },
	{ "us2066", 37000, 37000, 1520000, 40 },
	{ "ws0010", 50000, 50000, 6200000, 500 },
	{ "ks0073", 55422, 61106, 2174211, 40 },
};

NAMED_CASES(times);

static void chip_waits(struct kunit *test)
{
	const struct times_case *c = test->param_value;
	int id = lcdterm_chip_find(c->name);
	const struct lcdterm_times *times;
	struct lcdterm_timing timing;

	KUNIT_ASSERT_GE(test, id, 0);
	times = &lcdterm_chips[id].times;
	lcdterm_timing_init(&timing, times, times->slowest_hz, false);
	KUNIT_EXPECT_EQ(test, timing.busy_ns[LCDTERM_CMD_INSTRUCTION], c->instruction);
	KUNIT_EXPECT_EQ(test, timing.busy_ns[LCDTERM_CMD_WRITE], c->data);
	KUNIT_EXPECT_EQ(test, timing.busy_ns[LCDTERM_CMD_CLEAR], c->clear);
	KUNIT_EXPECT_EQ(test, times->power_up_ms, c->power_up_ms);
}

/* Here the module's ROM is an &enum lcdterm_rom. */
struct refusal_case {
	const char *name;
	struct module_shape module;
	const char *cause;
};

#define ROM(name)	LCDTERM_ROM_##name

static const struct refusal_case refusal_cases[] = {
	{ "ST7032, 17 columns", { ON(ST7032, I2C), 17, 2, ROM(ST7032) }, "up to 16x2" },
	{ "ST7032, 3 rows", { ON(ST7032, I2C), 8, 3, ROM(ST7032) }, "up to 16x2" },
	{ "ST7032, no columns", { ON(ST7032, I2C), 0, 2, ROM(ST7032) }, "display-width-chars" },
	{ "ST7036, 21 columns", { ON(ST7036, SPI), 21, 2, ROM(ST7036) }, "up to 20x2" },
	{ "ST7036, 17x3", { ON(ST7036, SPI), 17, 3, ROM(ST7036) }, "or 16x3" },
	{ "ST7036, 4 rows", { ON(ST7036, SPI), 16, 4, ROM(ST7036) }, "or 16x3" },
	{ "US2066, 21 columns", { ON(US2066, I2C), 21, 2, ROM(US2066_A) }, "up to 20x4" },
	{ "KS0073, 24x4", { ON(KS0073, FOUR_LINES), 24, 4, ROM(KS0073) }, "or 20x4" },
	{ "ST7032 on lines", { ON(ST7032, FOUR_LINES), 16, 2, ROM(ST7032) }, "lcdterm,controller" },
	{ "US2066 on SPI", { ON(US2066, SPI), 16, 2, ROM(US2066_A) }, "lcdterm,controller" },
	{ "ST7032, ROM 0a", { ON(ST7032, I2C), 16, 2, ROM(0A) }, "\"st7032\"" },
	{ "ST7066U, an OLED's ROM", { ON(ST7066U, I2C), 16, 2, ROM(US2066_A) }, "\"0a\"" },
	{ "WS0010, Western I", { ON(WS0010, FOUR_LINES), 16, 2, ROM(WS0010_W1) }, "eight data" },
	{ "WS0010, Western II", { ON(WS0010, FOUR_LINES), 16, 2, ROM(WS0010_W2) }, "eight data" },
	{ "WS0010, reset", { ON(WS0010, FOUR_LINES, .has_reset = true), 16, 2, ROM(WS0010_JP) },
	  "reset-gpios" },
	{ "KS0073, contrast", { ON(KS0073, FOUR_LINES, .sets_contrast = true), 20, 4, ROM(KS0073) },
	  "lcdterm,contrast" },
	{ "US2066, six slots", { ON(US2066, I2C, .missing_slots = 2), 16, 2, ROM(US2066_A) },
	  "lcdterm,cgram-slots" },
	{ "ST7032, segments", { ON(ST7032, I2C, .sequential_segments = true), 16, 2, ROM(ST7032) },
	  "lcdterm,sequential-segments" },
};

NAMED_CASES(refusal);

static void chip_refuses(struct kunit *test)
{
	const struct refusal_case *c = test->param_value;
	struct lcdterm_geometry geometry = geometry_of(&c->module);
	const char *fault = lcdterm_config_check(&c->module.config, &geometry, c->module.rom);

	KUNIT_ASSERT_NOT_NULL(test, fault);
	KUNIT_EXPECT_TRUE_MSG(test, strstr(fault, c->cause), "%s", fault);
}

static struct kunit_case chip_tests[] = {
	KUNIT_CASE_PARAM(chip_starts, start_gen_params),
	KUNIT_CASE_PARAM(chip_sets_contrast, contrast_gen_params),
	KUNIT_CASE_PARAM(chip_addresses_rows, rows_gen_params),
	KUNIT_CASE(chip_changes_rom_with_the_display_off),
	KUNIT_CASE_PARAM(chip_waits, times_gen_params),
	KUNIT_CASE_PARAM(chip_refuses, refusal_gen_params),
	{ }
};

static struct kunit_suite chip_suite = {
	.name = "lcdterm-chip",
	.test_cases = chip_tests,
};

kunit_test_suite(chip_suite);
