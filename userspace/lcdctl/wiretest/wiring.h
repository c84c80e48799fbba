/* SPDX-License-Identifier: GPL-2.0 */
/* How a panel is wired, and the lines of config.txt that say so. */
#ifndef LCDCTL_WIRETEST_WIRING_H
#define LCDCTL_WIRETEST_WIRING_H

#include "../spec/board.h"
#include "../spec/controller.h"

#define BOTH_ENABLES	(BIT(SIGNAL_E1) | BIT(SIGNAL_E2))

struct wiring {
	int pins[SIGNALS];
	int columns;
	int rows;
	enum lcdterm_chip_id controller;
	bool five_volts;
	bool split_row;
	bool backlight_active_low;
	int backpack_address;	/* on I2C; 0 for the board's own GPIOs */
};

static inline bool is_wired(const struct wiring *wiring, enum signal signal)
{
	return wiring->pins[signal] != NO_PIN;
}

struct lcdterm_geometry wiring_geometry(const struct wiring *wiring);

/* Fill in the overlay's defaults, and die if no panel can be wired so. */
void wiring_complete(struct wiring *wiring);

/* Die if a pin is not among the @count that @chip has. */
void wiring_check_pins(const struct wiring *wiring, const char *chip, int count);

/* Dies rather than print a line that the driver would refuse. */
void wiring_print_config(const struct wiring *wiring);

#endif
