// SPDX-License-Identifier: GPL-2.0
/* A PCF8574 backpack's lines, through its I2C bus. */
#include <errno.h>
#include <glob.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "../cli.h"
#include "../host/i2c.h"
#include "../sysfile.h"
#include "lines.h"

#define ALL_HIGH	0xff

static char client[32];
static int bus, chip;

static unsigned char pins_of(const struct wiring *wiring, unsigned int wanted)
{
	unsigned char pins = 0;

	for (int signal = 0; signal < SIGNALS; signal++)
		if (is_wired(wiring, signal) && wanted & BIT(signal))
			pins |= BIT(wiring->pins[signal]);
	return pins;
}

static void die_unanswered(void)
{
	err(1, "pcf8574 does not answer as %s", client);
}

static void write_pins(unsigned char levels)
{
	if (!i2c_write_byte(chip, levels))
		die_unanswered();
}

/* Spare pins stay high, which on this chip is an input. */
static void set_lines(const struct wiring *wiring, unsigned int high)
{
	write_pins(ALL_HIGH & ~pins_of(wiring, ~high));
}

static void take_lines(const struct wiring *wiring)
{
	unsigned char levels;

	wiring_check_pins(wiring, "pcf8574", BACKPACK_PINS);
	chip = i2c_open(bus, wiring->backpack_address);
	if (chip < 0 && errno == EBUSY)
		die("a driver has the backpack %s; 'sudo modprobe -r lcdterm' makes it let go",
		    client);
	if (chip < 0)
		err(1, "cannot have the backpack %s", client);

	/* E is high after power-up, and must fall before the rest move. */
	if (!i2c_read_byte(chip, &levels))
		die_unanswered();
	write_pins((levels | ~pins_of(wiring, ~0U)) & ~pins_of(wiring, BOTH_ENABLES));
	set_lines(wiring, 0);
}

static void close_chip(void)
{
	close(chip);
}

/* @path is that of an I2C client's "name", which is its compatible less the vendor. */
static bool is_backpack(const char *path)
{
	return !strcmp(sysfile_read("%s", path),
		       strchr(chip_drivers[CHIP_PCF8574].compatible, ',') + 1);
}

const struct lines *lines_find_pcf8574(const char *name)
{
	static struct lines lines = { .take = take_lines, .set = set_lines, .close = close_chip };
	glob_t names = {};
	bool found = false;

	if (!name)
		return NULL;

	glob("/sys/bus/i2c/devices/*/name", 0, NULL, &names);
	for (size_t i = 0; i < names.gl_pathc && !found; i++)
		found = is_backpack(names.gl_pathv[i]) &&
			sscanf(names.gl_pathv[i], "/sys/bus/i2c/devices/%31[^/]", client) == 1 &&
			sscanf(client, "%d-%x", &bus, &lines.backpack_address) == 2 &&
			(!strcmp(name, "pcf8574") || !strcmp(name, client));
	globfree(&names);
	return found ? &lines : NULL;
}
