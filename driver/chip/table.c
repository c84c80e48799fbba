// SPDX-License-Identifier: GPL-2.0 OR MIT
/* The controllers, a row for each. */

#include <linux/bits.h>
#include <linux/errno.h>
#include <linux/string.h>

#include "script.h"
#include "table.h"

#define PARALLEL	(BIT(LCDTERM_FOUR_LINES) | BIT(LCDTERM_EIGHT_LINES))
#define ROM_RULE	"sitronix,character-rom must be "
#define SIZE_RULE	": lower display-width-chars or display-height-chars"

/* A strobe may find an ST7032 at its lowest frame rate, which slows it by 60%. */
#define SITRONIX_TIMES {							\
	.nominal_hz = 380000, .slowest_hz = 350000, .power_up_ms = 40,		\
	.instruction_ns = 26300, .data_ns = 26300, .strobe_ns = 2 * 26300,	\
	.home_ns = 1080000,							\
}

const struct lcdterm_chip lcdterm_chips[LCDTERM_CHIPS] = {
	[LCDTERM_ST7066U] = {
		.name = "st7066u",
		.buses = PARALLEL | BIT(LCDTERM_I2C),
		/*
		 * The slowest figures of any datasheet. Nothing tells an OLED clone apart, so
		 * allow for its Clear, which also covers the 4.1 ms after the first strobe.
		 */
		.times = {
			.nominal_hz = 270000, .slowest_hz = LCDTERM_DEFAULT_HZ, .power_up_ms = 40,
			.instruction_ns = 39000, .data_ns = 43000, .strobe_ns = 43000,
			.home_ns = 1530000, .least_home_ns = 6200000,
		},
		.roms = { LCDTERM_ROM_0A, LCDTERM_ROM_0B, LCDTERM_ROM_0T, LCDTERM_ROM_A02 },
		.rom_count = 4,
		.rom_rule = ROM_RULE "\"0a\", \"a00\", \"0b\", \"0t\" or \"a02\"",
		.has_modes = true,
		.shifts = true,
		.text_mode = true,
		.get_in_step = lcdterm_st7066u_get_in_step,
		.set_up = lcdterm_st7066u_set_up,
	},
	[LCDTERM_ST7032] = {
		.name = "st7032",
		.buses = BIT(LCDTERM_I2C),
		.times = SITRONIX_TIMES,
		.reach = {
			.columns = 16, .rows = 2,
			.rule = "an ST7032 drives up to 16x2" SIZE_RULE,
		},
		.roms = { LCDTERM_ROM_ST7032 },
		.rom_count = 1,
		.rom_rule = ROM_RULE "\"st7032\" on an ST7032",
		.wired_cgram = true,
		.has_reset = true,
		.get_in_step = lcdterm_script_get_in_step,
		.set_up = lcdterm_st703x_set_up,
		.set_contrast = lcdterm_st703x_set_contrast,
	},
	[LCDTERM_ST7036] = {
		.name = "st7036",
		.buses = PARALLEL | BIT(LCDTERM_SPI),
		.times = SITRONIX_TIMES,
		.reach = {
			.columns = 20, .rows = 3, .row_size = 16,
			.rule = "an ST7036 drives up to 20x2, or 16x3" SIZE_RULE,
		},
		.roms = { LCDTERM_ROM_ST7036 },
		.rom_count = 1,
		.rom_rule = ROM_RULE "\"st7036\" on an ST7036",
		.wired_cgram = true,
		.has_reset = true,
		.get_in_step = lcdterm_script_get_in_step,
		.set_up = lcdterm_st703x_set_up,
		.set_contrast = lcdterm_st703x_set_contrast,
	},
	[LCDTERM_US2066] = {
		.name = "us2066",
		.buses = PARALLEL | BIT(LCDTERM_I2C),
		/* Its datasheet has no times. These are what other drivers allow. */
		.times = {
			.nominal_hz = 454000, .slowest_hz = 454000, .power_up_ms = 40,
			.instruction_ns = 37000, .data_ns = 37000, .strobe_ns = 37000,
			.home_ns = 1520000,
		},
		.reach = {
			.columns = 20, .rows = 4, .row_size = 20,
			.rule = "a US2066 drives up to 20x4" SIZE_RULE,
		},
		.roms = { LCDTERM_ROM_US2066_A, LCDTERM_ROM_US2066_B, LCDTERM_ROM_US2066_C },
		.rom_count = 3,
		.rom_rule = ROM_RULE "\"us2066-a\", \"us2066-b\" or \"us2066-c\" on a US2066",
		.selects_rom = true,
		.has_reset = true,
		.fixed_width = true,
		.dummy_read = true,
		.dark_before_off = true,
		.get_in_step = lcdterm_us2066_get_in_step,
		.set_up = lcdterm_us2066_set_up,
		.set_contrast = lcdterm_us2066_set_contrast,
	},
	[LCDTERM_WS0010] = {
		.name = "ws0010",
		.buses = PARALLEL,
		/* Its datasheet gives all but Clear a time of 0. Other drivers allow 50 us. */
		.times = {
			.nominal_hz = 250000, .slowest_hz = 250000, .power_up_ms = 500,
			.instruction_ns = 50000, .data_ns = 50000, .strobe_ns = 50000,
			.home_ns = 6200000,
		},
		.roms = {
			LCDTERM_ROM_WS0010_JP, LCDTERM_ROM_WS0010_W1,
			LCDTERM_ROM_WS0010_RU, LCDTERM_ROM_WS0010_W2,
		},
		.rom_count = 4,
		.eight_line_roms = BIT(1) | BIT(3),
		.rom_rule = ROM_RULE "\"ws0010-jp\" or \"ws0010-ru\" on a WS0010; "
			    "\"ws0010-w1\" and \"ws0010-w2\" need eight data lines",
		.selects_rom = true,
		.text_mode = true,
		.get_in_step = lcdterm_ws0010_get_in_step,
		.set_up = lcdterm_ws0010_set_up,
	},
	[LCDTERM_KS0073] = {
		.name = "ks0073",
		.buses = PARALLEL,
		/* A strobe may find it in low-power mode, which is up to four times as slow. */
		.times = {
			.nominal_hz = 270000, .slowest_hz = 190000, .power_up_ms = 40,
			.instruction_ns = 39000, .data_ns = 43000, .strobe_ns = 4 * 43000,
			.home_ns = 1530000,
		},
		.reach = {
			.columns = 40, .rows = 4, .row_size = 20,
			.rule = "a KS0073 drives up to 40x2, or 20x4" SIZE_RULE,
		},
		.roms = { LCDTERM_ROM_KS0073 },
		.rom_count = 1,
		.rom_rule = ROM_RULE "\"ks0073\" on a KS0073",
		.has_reset = true,
		.get_in_step = lcdterm_script_get_in_step,
		.set_up = lcdterm_ks0073_set_up,
	},
};

/* Return: an &enum lcdterm_chip_id, or -EINVAL. */
int lcdterm_chip_find(const char *name)
{
	int id;

	for (id = 0; id < LCDTERM_CHIPS; id++)
		if (!strcmp(name, lcdterm_chips[id].name))
			return id;

	return -EINVAL;
}
