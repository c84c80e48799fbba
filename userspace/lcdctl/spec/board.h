/* SPDX-License-Identifier: GPL-2.0 */
/* A panel's signals, and the boards that carry them. The tables come from data/boards.txt. */
#ifndef LCDCTL_SPEC_BOARD_H
#define LCDCTL_SPEC_BOARD_H

#include <stdbool.h>

#include "board_names.h"

#define NO_PIN		-1
#define BACKPACK_PINS	8

enum signal {
	SIGNAL_RS,
	SIGNAL_E1,
	SIGNAL_E2,
	SIGNAL_RW,	/* after E2, as the overlay drops a pin_rw that comes before */
	SIGNAL_DB0,
	SIGNAL_DB4 = SIGNAL_DB0 + 4,
	SIGNAL_BACKLIGHT = SIGNAL_DB0 + 8,
	SIGNALS
};

struct signal_names {
	const char *label;	/* on the panel */
	const char *parameter;	/* of the overlays */
	const char *property;	/* of a backpack, or NULL */
};

struct chip_driver {
	const char *compatible;
	const char *module;
	int address;		/* the usual one */
};

struct board {
	const char *name;
	enum chip chip;
	const char *parameters;	/* that tell the overlay of it, each after a comma */
	int pins[SIGNALS];	/* all NO_PIN where the wiring is fixed */
	const char *light;	/* lcdterm,light, or NULL */
	int light_address;
	bool active_low;
};

extern const struct signal_names signals[SIGNALS];
extern const struct chip_driver chip_drivers[];
extern const struct board boards[BOARDS];

/* The board that the overlay's parameter @word names, or NULL. */
const struct board *board_named(const char *word);

#endif
