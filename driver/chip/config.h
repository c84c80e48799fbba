/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* Which controller a module has, and how it is wired. */
#ifndef LCDTERM_CONFIG_H
#define LCDTERM_CONFIG_H

#include <linux/types.h>

#include "geometry.h"
#include "rom.h"

#define LCDTERM_MAX_CONTRAST	100
/* The setting that the module's maker gives. */
#define LCDTERM_USUAL_CONTRAST	50

#define LCDTERM_WRONG_CONTROLLER \
	"lcdterm,controller must be \"st7066u\", \"st7036\", \"us2066\", \"ws0010\" or \"ks0073\""

enum lcdterm_chip_id {
	LCDTERM_ST7066U,
	LCDTERM_ST7032,
	LCDTERM_ST7036,
	LCDTERM_US2066,
	LCDTERM_WS0010,
	LCDTERM_KS0073,
	LCDTERM_CHIPS
};

/* As the controller sees it: a backpack is four lines. */
enum lcdterm_bus {
	LCDTERM_FOUR_LINES,
	LCDTERM_EIGHT_LINES,
	LCDTERM_I2C,
	LCDTERM_SPI,
};

/**
 * struct lcdterm_config - a module's controller; all zero is an ST7066U on four lines
 * @chip: an &enum lcdterm_chip_id
 * @bus: an &enum lcdterm_bus
 * @missing_slots: how many of the eight CGRAM slots the module lacks
 * @five_volts: its supply is 5 V, not 3.3 V
 * @sequential_segments: an OLED's columns are wired in order, not alternately
 * @has_reset: the host has its reset pin
 * @switched: and its supply
 * @sets_contrast: the description gives a contrast
 */
struct lcdterm_config {
	u8 chip;
	u8 bus;
	u8 missing_slots;
	bool five_volts;
	bool sequential_segments;
	bool has_reset;
	bool switched;
	bool sets_contrast;
};

struct lcdterm_frame;

const char *lcdterm_config_check(const struct lcdterm_config *config,
				 struct lcdterm_geometry *geometry, enum lcdterm_rom rom);
int lcdterm_config_rom(const struct lcdterm_config *config, enum lcdterm_rom rom);
void lcdterm_fit_frame(struct lcdterm_frame *frame, const struct lcdterm_config *config,
		       const struct lcdterm_geometry *geometry, enum lcdterm_rom rom);

#endif
