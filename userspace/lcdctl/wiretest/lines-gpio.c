// SPDX-License-Identifier: GPL-2.0
/* A GPIO chip's lines. */
#include <errno.h>
#include <glob.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../cli.h"
#include "../host/buses.h"
#include "../host/gpio.h"
#include "../host/pinmux.h"
#include "lines.h"

/* Lines are taken in this order, so that an E that was left high falls before the rest move. */
static const enum signal order[SIGNALS] = {
	SIGNAL_E1, SIGNAL_E2, SIGNAL_RW, SIGNAL_RS,
	SIGNAL_DB0, SIGNAL_DB0 + 1, SIGNAL_DB0 + 2, SIGNAL_DB0 + 3,
	SIGNAL_DB4, SIGNAL_DB4 + 1, SIGNAL_DB4 + 2, SIGNAL_DB4 + 3,
	SIGNAL_BACKLIGHT,
};

static char chip_path[PATH_MAX], denied_path[PATH_MAX];
/* Some chips have only outputs. */
static bool can_read_back;

/* A driver's lines bear the names of its properties, and not its own. */
static bool is_panel_property(const char *holder)
{
	static const char *const names[] = { "data", "rs", "rw", "enable" };

	for (size_t i = 0; i < ARRAY_SIZE(names); i++)
		if (!strcmp(holder, names[i]))
			return true;
	return false;
}

static void suggest_unloading(const char *driver)
{
	char pattern[64];
	glob_t devices;

	snprintf(pattern, sizeof(pattern), "/sys/bus/platform/drivers/%s/*/driver", driver);
	if (!glob(pattern, 0, NULL, &devices))
		warnx("the %s driver names its lines so; 'sudo modprobe -r %s' makes it let go",
		      driver, driver);
	globfree(&devices);
}

static void refuse_busy_lines(const struct wiring *wiring)
{
	bool busy = false, by_driver = false;

	for (int signal = 0; signal < SIGNALS; signal++) {
		const char *holder, *name = signals[signal].label;
		unsigned int line = wiring->pins[signal];

		if (!is_wired(wiring, signal))
			continue;

		holder = gpio_holder(line);
		busy |= !!holder;
		if (holder && *holder)
			warnx("GPIO %u (%s) is held by '%s'", line, name, holder);
		if (holder && is_panel_property(holder))
			by_driver = true;
		else if (pinmux_report_owner(chip_path, line, name))
			busy = true;
		else if (holder && !*holder)
			warnx("GPIO %u (%s) is held by the kernel, for I2C, SPI or the like", line,
			      name);
	}
	if (by_driver) {
		suggest_unloading("lcdterm");
		suggest_unloading("hd44780");
	}
	if (busy)
		die("stop the holder, or use other pins");
}

static void set_lines(const struct wiring *wiring, unsigned int high)
{
	unsigned int levels = 0;
	int count = 0;

	for (int i = 0; i < SIGNALS; i++)
		if (is_wired(wiring, order[i]))
			levels |= (high >> order[i] & 1) << count++;
	if (!gpio_set(levels))
		err(1, "cannot set the lines of %s", gpio_label());
	/*
	 * On a Pi 5 the writes may still be on their way, and a read waits for them.
	 * It also fails if an expander has gone, which with many drivers no write does.
	 */
	if (can_read_back && !gpio_read_back())
		err(1, "%s does not answer", gpio_label());
}

static void take_lines(const struct wiring *wiring)
{
	unsigned int offsets[SIGNALS];
	int count = 0;

	wiring_check_pins(wiring, gpio_label(), gpio_line_count());
	refuse_busy_lines(wiring);
	for (int i = 0; i < SIGNALS; i++)
		if (is_wired(wiring, order[i]))
			offsets[count++] = wiring->pins[order[i]];

	/*
	 * An expander's driver may skip a write that changes nothing in its cache,
	 * though the chip has since lost power or missed a write. Turning one line,
	 * and then raising it, has it write all directions and all levels.
	 */
	gpio_float(wiring->pins[SIGNAL_DB4]);
	if (!gpio_request(offsets, count))
		err(1, "cannot take the lines of %s", gpio_label());
	can_read_back = gpio_read_back();
	set_lines(wiring, BIT(SIGNAL_DB4));
	set_lines(wiring, 0);
}

static bool is_called(const char *path, const char *name)
{
	return !strcmp(name, path) || !strcmp(name, path + strlen("/dev/")) ||
	       !strcmp(name, path + strlen("/dev/gpiochip")) || !strcmp(name, gpio_label());
}

/* The I2C address of the open chip if it is a backpack's expander, or 0. */
static int backpack_address(const char *path)
{
	char link[PATH_MAX], parent[PATH_MAX];
	const char *dash;

	snprintf(link, sizeof(link), "/sys/bus/gpio/devices/%s/..", basename(path));
	if (!strcasestr(gpio_label(), "pcf8574") || !realpath(link, parent))
		return 0;
	dash = strrchr(parent, '-');
	return dash ? strtol(dash + 1, NULL, 16) : 0;
}

const struct lines *lines_find_gpio(const char *name)
{
	static struct lines lines = { .take = take_lines, .set = set_lines, .close = gpio_close };
	glob_t chips = {};
	bool found = false;

	glob("/dev/gpiochip*", 0, NULL, &chips);
	for (size_t i = 0; i < chips.gl_pathc && !found; i++) {
		snprintf(chip_path, sizeof(chip_path), "%s", chips.gl_pathv[i]);
		if (!gpio_open(chip_path)) {
			if (errno == EACCES)
				memcpy(denied_path, chip_path, sizeof(denied_path));
			continue;
		}
		found = name ? is_called(chip_path, name) : is_pi_header_label(gpio_label());
		if (!found)
			gpio_close();
	}
	globfree(&chips);
	if (!found)
		return NULL;

	lines.is_pi_header = is_pi_header_label(gpio_label());
	lines.backpack_address = backpack_address(chip_path);
	return &lines;
}

void lines_die_without_gpio(const char *name)
{
	gpio_need_library();
	if (*denied_path)
		die("no permission for %s; use sudo, or join the group that owns it", denied_path);
	if (name)
		die("there is no GPIO chip '%s'; 'gpiodetect' lists them", name);
	die("found no Raspberry Pi header; name a chip with --chip ('gpiodetect' lists them)");
}
