// SPDX-License-Identifier: GPL-2.0
/* How a panel is wired, and the lines of config.txt that say so. */
#include <stdio.h>
#include <string.h>

#include "../cli.h"
#include "../spec/line.h"
#include "wiring.h"

/* Twice what every parameter at once takes. */
#define CONFIG_SIZE	512

static int default_pin(const struct wiring *wiring, enum signal signal)
{
	/* A backpack has no pin to spare, so E2, which must be given, takes that of R/W. */
	if (signal == SIGNAL_E2 || (signal == SIGNAL_RW && is_wired(wiring, SIGNAL_E2)))
		return NO_PIN;
	return boards[wiring->backpack_address ? BOARD_PCF8574 : BOARD_GPIO].pins[signal];
}

struct lcdterm_geometry wiring_geometry(const struct wiring *wiring)
{
	return (struct lcdterm_geometry){
		.columns = wiring->columns,
		.rows = wiring->rows,
		.controllers = 1 + is_wired(wiring, SIGNAL_E2),
		.fold = wiring->columns,
		.split_row = wiring->split_row,
	};
}

/* Dies rather than give a line that the driver would refuse. */
static void spell_line(const struct wiring *wiring, char line[CONFIG_SIZE])
{
	char *end = stpcpy(line, "lcdterm");
	struct reason reason;
	struct line parsed;

	if (wiring->backpack_address)
		end += sprintf(end, "-i2c,addr=%#x", wiring->backpack_address);
	if (wiring->controller != LCDTERM_ST7066U)
		end += sprintf(end, ",controller=%s", lcdterm_chips[wiring->controller].name);
	if (wiring->five_volts)
		end = stpcpy(end, ",five_volts");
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
}

static void check_geometry(const struct wiring *wiring)
{
	struct lcdterm_geometry geometry = wiring_geometry(wiring);
	enum size_fault fault = size_check(&geometry);
	char line[CONFIG_SIZE];

	if (lcdterm_chips[wiring->controller].reach.rule)
		spell_line(wiring, line);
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
					  wiring->pins[signal], signals[other].label,
					  signals[signal].label);
	}
	check_geometry(wiring);
}

void wiring_check_pins(const struct wiring *wiring, const char *chip, int count)
{
	for (int signal = 0; signal < SIGNALS; signal++)
		if (wiring->pins[signal] >= count)
			die("%s has GPIOs 0 to %d, so %s cannot be on %d", chip, count - 1,
			    signals[signal].label, wiring->pins[signal]);
}

void wiring_print_config(const struct wiring *wiring)
{
	char line[CONFIG_SIZE];

	spell_line(wiring, line);
	print_config(line);
}
