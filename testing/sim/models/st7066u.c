// SPDX-License-Identifier: GPL-2.0
/* The ST7066U, with the strictest figure of any datasheet for it or the HD44780. */
#include "../sim.h"

const struct sim_model sim_st7066u = {
	.name = "st7066u",
	.cells = 80,
	.nominal_hz = 270000,
	.instruction_ns = 39000,
	.data_ns = 43000,
	.home_ns = 1530000,
	.clear_ns = 1530000,
	.slowest_hz = 190000,
	.power_up_ns = 40000000,
	.first_poll_ns = 80000,
	.init_waits = 2,
};
