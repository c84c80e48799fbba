// SPDX-License-Identifier: GPL-2.0
/* The buses and GPIO chips of this machine. */
#include <ctype.h>
#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <linux/gpio.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "../cli.h"
#include "../sysfile.h"
#include "buses.h"
#include "tree.h"

#define ADAPTER	"/sys/bus/i2c/devices/i2c-"
#define SPI	"/sys/class/spi_master/spi"
#define CHIP	"/sys/bus/gpio/devices/gpiochip"

bool is_raspberry_pi(void)
{
	return strstr(tree_read(TREE_ROOT, "compatible").text, "raspberrypi,") ||
	       strstr(tree_read(TREE_ROOT, "model").text, "Raspberry Pi");
}

bool is_pi_header_label(const char *label)
{
	return !strcmp(label, "pinctrl-bcm2835") || !strcmp(label, "pinctrl-bcm2711") ||
	       !strcmp(label, "pinctrl-rp1");
}

/* An overlay's bus has a label, whatever number the kernel gave it. */
static bool is_header_bus(const char *path, const char *symbol, bool has_usual_number)
{
	char link[PATH_MAX], node[PATH_MAX];
	struct property labelled;

	if (!is_raspberry_pi())
		return false;
	labelled = tree_read(TREE_ROOT, symbol);
	if (!labelled.size)
		return has_usual_number;

	snprintf(link, sizeof(link), "%s/of_node", path);
	return realpath(link, node) && !strncmp(node, TREE_ROOT, strlen(TREE_ROOT)) &&
	       !strcmp(node + strlen(TREE_ROOT), labelled.text);
}

size_t bus_stem_length(const char *name)
{
	static const char *const tails[] = { " at bus ", " on hidraw", " USB bus " };

	for (size_t i = 0; i < ARRAY_SIZE(tails); i++)
		if (strstr(name, tails[i]))
			return strstr(name, tails[i]) - name;
	return strlen(name);
}

bool is_mux_name(const char *name, int *parent, int *channel)
{
	int end = 0;

	return sscanf(name, "i2c-%d-mux (chan_id %d)%n", parent, channel, &end) == 2 && end &&
	       !name[end];
}

/* Replace what a panel's line cannot hold, or what would look like a slip there. */
static void make_savable(char *name)
{
	for (char *at = name; *at; at++)
		if (strchr(",#=;\\\"'`<", *at) || iscntrl((unsigned char)*at) ||
		    (*at == ' ' && (at == name || !at[1])))
			*at = '_';
}

/* The last part of the path that @path leads to, or "". The next call overwrites it. */
static const char *real_name(const char *path, const char *below)
{
	static char real[PATH_MAX];
	char link[PATH_MAX];

	snprintf(link, sizeof(link), "%s/%s", path, below);
	return realpath(link, real) ? basename(real) : "";
}

/* The numbers of USB buses and devices change. Controllers and their sockets do not. */
static bool find_usb_port(const char *path, struct bus *bus)
{
	char real[PATH_MAX], *rest = real, sockets[32] = "";
	const char *part, *last = "", *controller = NULL;
	int number, interface = 0;

	if (!realpath(path, real))
		return false;
	for (; (part = strsep(&rest, "/")); last = part) {
		if (sscanf(part, "usb%d", &number) == 1)
			controller = last;
		else if (controller && strchr(part, ':'))
			sscanf(part, "%*d-%31[0-9.]:%*d.%d", sockets, &interface);
	}
	if (!*sockets)
		return false;
	snprintf(bus->port, sizeof(bus->port), "usb-%.24s-%.24s", controller, sockets);
	if (interface)
		sprintf(strchr(bus->port, '\0'), ":%hhu", (unsigned char)interface);
	return true;
}

static bool describe_bus(const char *path, struct bus *bus);

/* @device hangs on bus @parent. If it is a chip there, its name has that bus's number. */
static void extend_route(struct bus *bus, int parent, const char *device, const char *tail)
{
	char path[sizeof(ADAPTER) + 16], step[BUS_NAME_SIZE];
	struct bus above = { .number = parent };
	unsigned int address;

	if (sscanf(device, "%*d-%4x", &address) == 1)
		snprintf(step, sizeof(step), "%#x%s", address, tail);
	else
		snprintf(step, sizeof(step), "%.48s%s", device, tail);

	snprintf(path, sizeof(path), ADAPTER "%d", parent);
	describe_bus(path, &above);
	snprintf(bus->route, sizeof(bus->route), "%.*s/%s",
		 (int)(sizeof(bus->route) - strlen(step) - 2), above.route, step);
	memcpy(bus->port, above.port, sizeof(bus->port));
}

static bool describe_bus(const char *path, struct bus *bus)
{
	int parent, channel;
	char tail[16];

	snprintf(bus->name, sizeof(bus->name), "%s", sysfile_read("%s/name", path));
	bus->prefix = "i2c-";
	bus->on_header = is_header_bus(path, "__symbols__/i2c1", bus->number == 1);

	if (bus->on_header) {
		snprintf(bus->route, sizeof(bus->route), "header");
	} else if (is_mux_name(bus->name, &parent, &channel) && *real_name(path, "mux_device")) {
		snprintf(tail, sizeof(tail), ".%d", channel);
		extend_route(bus, parent, real_name(path, "mux_device"), tail);
	} else {
		memcpy(bus->route, bus->name, bus_stem_length(bus->name));
		if (!find_usb_port(path, bus) && strcmp(real_name(path, ".."), "devices"))
			snprintf(bus->port, sizeof(bus->port), "%s", real_name(path, ".."));
	}
	make_savable(bus->route);
	make_savable(bus->port);
	return true;
}

/* An SPI bus has no name but its controller's. */
static bool describe_spi_bus(const char *path, struct bus *bus)
{
	snprintf(bus->name, sizeof(bus->name), "%s", real_name(path, "device"));
	bus->prefix = "spi";
	bus->on_header = is_header_bus(path, "__symbols__/spi0", !bus->number);
	memcpy(bus->route, bus->name, sizeof(bus->name));
	make_savable(bus->route);
	return true;
}

/* Some expanders' drivers label a chip by its bus's number and its address. */
static void find_chip_route(struct bus *chip)
{
	char path[sizeof(CHIP) + 16];
	int parent, end = 0;

	snprintf(path, sizeof(path), CHIP "%d", chip->number);
	if (sscanf(chip->name, "%d-%*4x%n", &parent, &end) == 1 && end && !chip->name[end] &&
	    !strcmp(real_name(path, ".."), chip->name))
		extend_route(chip, parent, chip->name, "");
	else
		memcpy(chip->route, chip->name, sizeof(chip->name));
	make_savable(chip->route);
}

static bool describe_chip(const char *path, struct bus *chip)
{
	int fd = open(path, O_RDONLY | O_CLOEXEC);
	struct gpiochip_info info = {};
	bool ok;

	if (fd < 0)
		return false;
	ok = !ioctl(fd, GPIO_GET_CHIPINFO_IOCTL, &info);
	close(fd);

	snprintf(chip->name, sizeof(chip->name), "%s", info.label);
	chip->on_header = is_pi_header_label(chip->name);
	chip->lines = info.lines;
	chip->prefix = "gpiochip";
	find_chip_route(chip);
	return ok;
}

static int by_number(const void *a, const void *b)
{
	return ((const struct bus *)a)->number - ((const struct bus *)b)->number;
}

/* Raspberry Pi OS links gpiochip4 to gpiochip0, which must not count twice. */
static bool is_device_alias(const char *path)
{
	char target[PATH_MAX];

	return realpath(path, target) && strcmp(basename(target), basename(path));
}

static int list(const char *prefix, bool (*describe)(const char *, struct bus *),
		struct bus **buses)
{
	char pattern[PATH_MAX];
	glob_t found = {};
	int count = 0;

	snprintf(pattern, sizeof(pattern), "%s[0-9]*", prefix);
	glob(pattern, 0, NULL, &found);
	*buses = resize(NULL, found.gl_pathc * sizeof(**buses));
	for (size_t i = 0; i < found.gl_pathc; i++) {
		const char *path = found.gl_pathv[i];
		struct bus bus = { .number = atoi(path + strlen(prefix)) };

		if (!is_device_alias(path) && describe(path, &bus))
			(*buses)[count++] = bus;
	}
	globfree(&found);
	qsort(*buses, count, sizeof(**buses), by_number);
	return count;
}

int list_i2c_buses(struct bus **buses)
{
	return list(ADAPTER, describe_bus, buses);
}

int list_spi_buses(struct bus **buses)
{
	return list(SPI, describe_spi_bus, buses);
}

int list_gpio_chips(struct bus **chips)
{
	return list("/dev/gpiochip", describe_chip, chips);
}
