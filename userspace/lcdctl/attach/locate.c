// SPDX-License-Identifier: GPL-2.0
/* Where a line's panel is on this machine, and whether its wires are free. */
#include <fcntl.h>
#include <linux/gpio.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "../cli.h"
#include "../host/pinmux.h"
#include "../spec/slips.h"
#include "../sysfile.h"
#include "locate.h"

#define CLIENT	"/sys/bus/i2c/devices/%d-%04x"

struct kind {
	const char *what, *parameter, *lister;
	int (*list)(struct bus **buses);
};

static const struct kind i2c = { "I2C bus", "bus", "i2cdetect -l", list_i2c_buses };
static const struct kind gpio = { "GPIO chip", "chip", "gpiodetect", list_gpio_chips };

static const struct kind *kind_of(const struct line *line)
{
	return line_on_i2c(line) ? &i2c : &gpio;
}

int place_list(const struct line *line, struct place **places)
{
	int wire = line_on_i2c(line) ? line->address : line->pins[SIGNAL_E1];
	struct bus *buses;
	int count = kind_of(line)->list(&buses), found = 0;

	*places = resize(NULL, count * sizeof(**places));
	for (int i = 0; i < count; i++) {
		struct place place = { .bus = buses[i] };

		place.match = bus_match(&place.bus, line->where);
		snprintf(place.key, sizeof(place.key), PLACE_KEY_PREFIX "%s%d-%d",
			 place.bus.prefix, place.bus.number, wire);
		if (place.match != BUS_OTHER)
			(*places)[found++] = place;
	}
	free(buses);
	return found;
}

static bool explain_absence(const struct kind *kind, const char *where, struct reason *reason)
{
	if (!line_check_where(where, reason))
		return false;
	if (*where && !(is_header_name(where) && is_raspberry_pi()))
		return refuse_as(reason, REASON_ABSENT, "there is no %s '%s'; '%s' lists them",
				 kind->what, where, kind->lister);
	if (!is_raspberry_pi())
		return refuse(reason, "this is no Raspberry Pi, so add %s=; '%s' lists them",
			      kind->parameter, kind->lister);
	return refuse_as(reason, REASON_ABSENT, "the header's %s is off; %s", kind->what,
			 kind == &i2c ? "put dtparam=i2c_arm=on in config.txt and reboot" :
					"name another with chip=");
}

/* The kernel is told the label, and would take the first chip that has it. */
static bool label_is_unique(const struct bus *chip, struct reason *reason)
{
	struct bus *chips;
	int count = list_gpio_chips(&chips), matches = 0;

	for (int i = 0; i < count; i++)
		matches += !strcmp(chips[i].name, chip->name);
	free(chips);
	return matches <= 1 ||
	       refuse(reason,
		      "%d GPIO chips have the label '%s', and the kernel cannot tell them apart; use a device tree, or lcdterm-i2c for a backpack",
		      matches, chip->name);
}

bool place_find(const struct line *line, struct place *place, struct reason *reason)
{
	const struct kind *kind = kind_of(line);
	struct place *places, *found = NULL;
	int count = place_list(line, &places), named = 0;

	for (int i = 0; i < count; i++) {
		named += places[i].match >= BUS_NAMED;
		if (places[i].match >= BUS_NAMED || (!found && places[i].bus.on_header))
			found = memcpy(place, &places[i], sizeof(*place));
	}
	free(places);

	if (!found)
		return explain_absence(kind, line->where, reason);
	if (kind == &gpio && !label_is_unique(&place->bus, reason))
		return false;
	return named <= 1 ||
	       refuse(reason, "more than one %s is called '%s'; give its number from '%s'",
		      kind->what, line->where, kind->lister);
}

void place_word(const struct line *line, const struct place *place, char *word, size_t size)
{
	const struct kind *kind = kind_of(line);
	const char *port = strrchr(line->where, '@');
	char name[WHERE_SIZE];
	struct bus *buses;
	int count = kind->list(&buses);

	bus_lasting_name(&place->bus, buses, count, name, sizeof(name));
	free(buses);

	/* A user who names the port wants no other. */
	snprintf(word, size, "%s=%s", kind->parameter,
		 port && !strcmp(port + 1, place->bus.port) ? line->where : name);
}

static bool address_is_free(int bus, int address, const char *remedy, struct reason *reason)
{
	int panel = sysfile_find_number(CLIENT "/lcdterm/lcd*", bus, address);
	const char *holder = sysfile_read(CLIENT "/name", bus, address);

	if (panel >= 0)
		return refuse(reason, "lcd%d has address %#x on bus %d; detach it, or %s", panel,
			      address, bus, remedy);
	return !*holder || refuse(reason, "'%s' has address %#x on bus %d; remove it, or %s",
				  holder, address, bus, remedy);
}

static bool pin_is_free(const struct bus *chip, int pin, const char *parameter,
			struct reason *reason)
{
	struct gpio_v2_line_info info = { .offset = pin };
	char path[32];
	bool used;
	int fd;

	if (pin >= chip->lines)
		return refuse(reason, "%s has GPIOs 0 to %d, so %s cannot be %d; %s", chip->name,
			      chip->lines - 1, parameter, pin,
			      chip->on_header ? "give GPIO numbers, not header pins" : "change it");

	snprintf(path, sizeof(path), "/dev/gpiochip%d", chip->number);
	fd = open(path, O_RDONLY | O_CLOEXEC);
	used = fd >= 0 && !ioctl(fd, GPIO_V2_GET_LINEINFO_IOCTL, &info) &&
	       info.flags & GPIO_V2_LINE_FLAG_USED;
	if (fd >= 0)
		close(fd);

	if (!(used && *info.consumer) && pinmux_find_owner(path, pin, parameter, reason))
		return false;
	return !used || refuse(reason, "GPIO %d (%s) is held by '%s'; free it, or use another pin",
			       pin, parameter, *info.consumer ? info.consumer : "the kernel");
}

bool place_is_free(const struct line *line, const struct place *place, struct reason *reason)
{
	const struct board *board = line->board;
	int bus = place->bus.number;

	if (line_on_i2c(line))
		return address_is_free(bus, line->address, "change addr", reason) &&
		       (!board->light ||
			address_is_free(bus, board->light_address,
					"say aip31068 to do without the light", reason));

	for (int signal = 0; signal < SIGNALS; signal++)
		if (line->pins[signal] != UNSET &&
		    !pin_is_free(&place->bus, line->pins[signal], signals[signal].parameter,
				 reason))
			return false;
	return true;
}
