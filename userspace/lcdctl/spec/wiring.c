// SPDX-License-Identifier: GPL-2.0
/* How a panel is wired, and the lines of config.txt that say so. */
#include <stdio.h>
#include <string.h>

#include "../cli.h"
#include "line.h"
#include "size.h"
#include "wiring.h"

/* Twice what every parameter at once takes. */
#define CONFIG_SIZE	512

static const struct signal_info {
	const char *name;
	const char *parameter;
	int default_pin;
	int backpack_pin;
} signals[SIGNALS] = {
	[SIGNAL_RS]		= { "RS", "pin_rs", 20, 0 },
	[SIGNAL_E1]		= { "E", "pin_en", 21, 2 },
	[SIGNAL_E2]		= { "E2", "pin_en2", NO_PIN, NO_PIN },
	[SIGNAL_RW]		= { "R/W", "pin_rw", NO_PIN, 1 },
	[SIGNAL_DB0]		= { "DB0", "pin_d0", NO_PIN, NO_PIN },
	[SIGNAL_DB0 + 1]	= { "DB1", "pin_d1", NO_PIN, NO_PIN },
	[SIGNAL_DB0 + 2]	= { "DB2", "pin_d2", NO_PIN, NO_PIN },
	[SIGNAL_DB0 + 3]	= { "DB3", "pin_d3", NO_PIN, NO_PIN },
	[SIGNAL_DB4]		= { "DB4", "pin_d4", 6, 4 },
	[SIGNAL_DB4 + 1]	= { "DB5", "pin_d5", 13, 5 },
	[SIGNAL_DB4 + 2]	= { "DB6", "pin_d6", 19, 6 },
	[SIGNAL_DB4 + 3]	= { "DB7", "pin_d7", 26, 7 },
	[SIGNAL_BACKLIGHT]	= { "backlight", "pin_bl", NO_PIN, 3 },
};

const char *signal_name(enum signal signal)
{
	return signals[signal].name;
}

const char *signal_parameter(enum signal signal)
{
	return signals[signal].parameter;
}

int signal_usual_gpio(enum signal signal)
{
	return signals[signal].default_pin;
}

static int default_pin(const struct wiring *wiring, enum signal signal)
{
	if (!wiring->backpack_address)
		return signals[signal].default_pin;
	/* A backpack has no pin to spare, so E2 takes that of R/W. */
	if (signal == SIGNAL_RW && is_wired(wiring, SIGNAL_E2))
		return NO_PIN;
	return signals[signal].backpack_pin;
}

static void check_geometry(const struct wiring *wiring)
{
	struct size size = {
		wiring->columns, wiring->rows, is_wired(wiring, SIGNAL_E2), wiring->split_row, -1,
	};
	enum size_fault fault = size_check(&size);

	if (fault == SIZE_SPARE_ENABLE)
		die_usage("two enable lines are for three or four rows; add --size, such as 40x4");
	if (fault == SIZE_LACKS_ENABLE)
		die_usage("a %dx%d has two enable lines; give both, as in --enable 21,16",
			  wiring->columns, wiring->rows);
	if (fault == SIZE_CANNOT_SPLIT)
		die_usage("--split-row is for one row of even width, as in --size 16x1");
	if (wiring->backlight_active_low && !is_wired(wiring, SIGNAL_BACKLIGHT))
		die_usage("--active-low is about the backlight; give its pin with --backlight");
}

void wiring_complete(struct wiring *wiring)
{
	for (int signal = 0; signal < SIGNALS; signal++) {
		if (!is_wired(wiring, signal))
			wiring->pins[signal] = default_pin(wiring, signal);
		for (int other = 0; other < signal && is_wired(wiring, signal); other++)
			if (wiring->pins[other] == wiring->pins[signal])
				die_usage("GPIO %d is both %s and %s; --help lists the defaults",
					  wiring->pins[signal], signal_name(other),
					  signal_name(signal));
	}
	check_geometry(wiring);
}

void wiring_check_pins(const struct wiring *wiring, const char *chip, int count)
{
	for (int signal = 0; signal < SIGNALS; signal++)
		if (wiring->pins[signal] >= count)
			die("%s has GPIOs 0 to %d, so %s cannot be on %d", chip, count - 1,
			    signal_name(signal), wiring->pins[signal]);
}

void print_config(char *line)
{
	int length = printf("dtoverlay=%s", strsep(&line, ","));

	while (line) {
		const char *parameter = strsep(&line, ",");

		if (length + 1 + strlen(parameter) <= CONFIG_LINE_MAX)
			length += printf(",%s", parameter);
		else
			length = printf("\ndtparam=%s", parameter) - 1;
	}
	putchar('\n');
}

void wiring_print_config(const struct wiring *wiring)
{
	char line[CONFIG_SIZE], *end = stpcpy(line, "lcdterm");
	struct reason reason;
	struct line parsed;

	if (wiring->backpack_address)
		end += sprintf(end, "-i2c,addr=%#x", wiring->backpack_address);
	end += sprintf(end, ",display_width=%d,display_height=%d", wiring->columns, wiring->rows);
	for (int signal = 0; signal < SIGNALS; signal++)
		if (wiring->pins[signal] != default_pin(wiring, signal))
			end += sprintf(end, ",%s=%d", signals[signal].parameter,
				       wiring->pins[signal]);
	if (wiring->backlight_active_low)
		end = stpcpy(end, ",bl_active_low");
	if (wiring->split_row)
		stpcpy(end, ",split_row");
	if (!line_parse(line, &parsed, &reason))
		die_usage("%s", reason.text);
	print_config(line);
}
