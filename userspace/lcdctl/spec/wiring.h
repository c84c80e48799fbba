/* SPDX-License-Identifier: GPL-2.0 */
/* How a panel is wired, and the lines of config.txt that say so. */
#ifndef LCDCTL_SPEC_WIRING_H
#define LCDCTL_SPEC_WIRING_H

#include <stdbool.h>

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

#define BIT(n)		(1U << (n))
#define BOTH_ENABLES	(BIT(SIGNAL_E1) | BIT(SIGNAL_E2))

#define NO_PIN		-1

/* The Pi's firmware ignores the rest of a longer line. */
#define CONFIG_LINE_MAX	98

struct wiring {
	int pins[SIGNALS];
	int columns;
	int rows;
	bool split_row;
	bool backlight_active_low;
	int backpack_address;	/* on I2C; 0 for the board's own GPIOs */
};

static inline bool is_wired(const struct wiring *wiring, enum signal signal)
{
	return wiring->pins[signal] != NO_PIN;
}

const char *signal_name(enum signal signal);

/* The overlay's parameter, and its default, which may be NO_PIN. */
const char *signal_parameter(enum signal signal);
int signal_usual_gpio(enum signal signal);

/* Fill in the overlay's defaults, and die if no panel can be wired so. */
void wiring_complete(struct wiring *wiring);

/* Die if a pin is not among the @count that @chip has. */
void wiring_check_pins(const struct wiring *wiring, const char *chip, int count);

/* Dies rather than print a line that the driver would refuse. */
void wiring_print_config(const struct wiring *wiring);

/* @line is what follows "dtoverlay=", however long. It is cut up. */
void print_config(char *line);

#endif
