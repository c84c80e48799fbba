/* SPDX-License-Identifier: GPL-2.0 */
/* A kind of controller. controller.c is an ST7066U, and models/ has how each other differs. */
#ifndef LCDTERM_SIM_MODEL_H
#define LCDTERM_SIM_MODEL_H

#include <linux/types.h>

struct sim_controller;

/* The highest bit that is set names the instruction: fls() gives these. */
enum sim_opcode {
	OP_NONE,
	OP_CLEAR,
	OP_HOME,
	OP_ENTRY_MODE,
	OP_DISPLAY_CONTROL,
	OP_SHIFT,
	OP_FUNCTION_SET,
	OP_CGRAM_ADDRESS,
	OP_DDRAM_ADDRESS,
};

/* Line N is the @length addresses from N * @stride. */
struct sim_layout {
	u8 lines;
	u8 stride;
	u8 length;
};

struct sim_model {
	const char *name;
	const char * const *roms;	/* as data/rom names them, by the chip's own number */
	u8 cells;
	u8 columns;			/* the most on two lines, if that is not half the cells */
	struct sim_layout short_lines;	/* its mode for more than two lines, if it has one */

	u32 nominal_hz;			/* at which the next four times hold */
	u32 instruction_ns;
	u32 data_ns;
	u32 home_ns;
	u32 clear_ns;
	u32 slowest_hz;

	u32 power_up_ns;
	u32 reset_pulse_ns;		/* or 0, with no reset pin */
	u32 reset_wait_ns;
	u32 first_poll_ns;
	u32 data_hold_ns;		/* these two where they are stricter than pins.c */
	u32 read_delay_ns;
	u8 init_waits;

	u8 part_id;			/* which every second status read gives, or 0 */
	bool dummy_read;		/* the first RAM read at an address is stale */
	bool syncs_on_zeros;
	bool makes_voltage;		/* for its glass, and so has no potentiometer */

	/* Each may be NULL. The last two return false to leave the byte to controller.c. */
	void (*reset)(struct sim_controller *c);
	bool (*execute)(struct sim_controller *c, u8 byte);
	bool (*take_data)(struct sim_controller *c, u8 byte);
};

extern const struct sim_model sim_st7066u, sim_st7032, sim_st7036, sim_us2066, sim_ws0010,
			      sim_ks0073;

#endif
