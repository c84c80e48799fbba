/* SPDX-License-Identifier: GPL-2.0 */
/* The chips that drive the backlights of AiP31068 modules. */
#ifndef LCDTERM_SIM_LIGHT_H
#define LCDTERM_SIM_LIGHT_H

#include <linux/types.h>

#define SIM_LIGHT_REGISTERS	0x30
#define SIM_LIGHT_OUTPUTS	3

struct sim_light_state {
	u8 reg[SIM_LIGHT_REGISTERS];
	u8 pointer;			/* a message's first byte, until the chip moves it */
	u8 latched[SIM_LIGHT_OUTPUTS];
	u64 deaf_until;
};

/*
 * @answers and @write return whether the chip acknowledges. One whose makers never read it
 * has no @read, and does not acknowledge one.
 */
struct sim_light_chip {
	struct sim_light_state power_on;
	bool (*answers)(const struct sim_light_state *s, bool addressed, u16 address);
	bool (*write)(struct sim_light_state *s, u8 value);
	u8 (*read)(struct sim_light_state *s);
	u8 (*brightness)(const struct sim_light_state *s, unsigned int output);
	u32 (*microamps)(const struct sim_light_state *s);
};

extern const struct sim_light_chip sim_pca9633, sim_sn3193, sim_sgm31323, sim_dfrobot_v2;

#endif
