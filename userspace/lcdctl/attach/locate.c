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
#include "../host/i2c.h"
#include "../host/pinmux.h"
#include "../spec/slips.h"
#include "../sysfile.h"
#include "locate.h"

#define CLIENT	"/sys/bus/i2c/devices/%d-%04x"
#define SELECTS	"/sys/bus/spi/devices"
#define SELECT	SELECTS "/" SPI_DEVICE

struct kind {
	const char *what, *parameter, *lister, *enabler;
	int (*list)(struct bus **buses);
};

static const struct kind i2c = {
	"I2C bus", "bus", "i2cdetect -l", "put dtparam=i2c_arm=on in config.txt and reboot",
	list_i2c_buses
};

static const struct kind spi = {
	"SPI bus", "bus", "ls /sys/class/spi_master", "put dtparam=spi=on in config.txt and reboot",
	list_spi_buses
};

static const struct kind gpio = {
	"GPIO chip", "chip", "gpiodetect", "name another with chip=", list_gpio_chips
};

static const struct kind *kind_of(const struct line *line)
{
	return line_on_i2c(line) ? &i2c : line_on_spi(line) ? &spi : &gpio;
}

/* The GPIOs beside a bus are found as those of a panel on GPIOs are. */
static struct line gpios_beside(const struct line *line)
{
	struct line gpios = { .board = &boards[BOARD_GPIO] };

	memcpy(gpios.where, line->chip, sizeof(gpios.where));
	return gpios;
}

int place_list(const struct line *line, struct place **places)
{
	int wire = line_on_gpios(line) ? line->pins[SIGNAL_E1] : line->address;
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
			 kind->enabler);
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

bool place_find_chip(const struct line *line, const struct place *place, struct bus *chip,
		     struct reason *reason)
{
	struct line gpios = gpios_beside(line);
	struct place beside = {};

	if (line_has_gpios_beside(line) && !place_find(&gpios, &beside, reason))
		return false;
	*chip = line_on_gpios(line) ? place->bus : beside.bus;
	return true;
}

static int place_word(const struct line *line, const struct place *place, char *word, size_t size)
{
	const struct kind *kind = kind_of(line);
	const char *port = strrchr(line->where, '@');
	char name[WHERE_SIZE];
	struct bus *buses;
	int count = kind->list(&buses);

	bus_lasting_name(&place->bus, buses, count, name, sizeof(name));
	free(buses);

	/* A user who names the port wants no other. */
	return snprintf(word, size, "%s=%s,", kind->parameter,
			port && !strcmp(port + 1, place->bus.port) ? line->where : name);
}

void place_words(const struct line *line, const struct place *place, char *words, size_t size)
{
	int length = place_word(line, place, words, size);
	struct line gpios = gpios_beside(line);
	struct reason ignored;
	struct place beside;

	if (line_has_gpios_beside(line) && place_find(&gpios, &beside, &ignored))
		place_word(&gpios, &beside, words + length, size - length);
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

static bool board_is_free(const struct line *line, int bus, struct reason *reason)
{
	const struct board *board = line->board;

	if (line->ignore_nak && i2c_is_offered(bus) && !i2c_can_ignore_nak(bus))
		return refuse(reason,
			      "bus %d cannot do without an acknowledge; for ignore_nak, make a bus with dtoverlay=i2c-gpio",
			      bus);
	return address_is_free(bus, line->address, "change addr", reason) &&
	       (!board->light || address_is_free(bus, board->light_address,
						 "say aip31068 to do without the light", reason));
}

/* The driver borrows a chip select that is there already, with no driver or spidev. */
static bool select_is_free(int bus, int select, struct reason *reason)
{
	int panel = sysfile_find_number(SELECT "/lcdterm/lcd*", bus, select);
	const char *facts = sysfile_read(SELECT "/uevent", bus, select);
	char driver[32];

	if (!*facts)
		return refuse_as(reason, REASON_ABSENT,
				 "there is no " SPI_DEVICE "; change cs, or see 'ls %s'",
				 bus, select, SELECTS);
	if (panel >= 0)
		return refuse(reason, "lcd%d has " SPI_DEVICE "; detach it, or change cs", panel,
			      bus, select);
	return sscanf(facts, "DRIVER=%31s", driver) != 1 || !strcmp(driver, "spidev") ||
	       refuse(reason, "'%s' has " SPI_DEVICE "; remove it, or change cs", driver, bus,
		      select);
}

static bool pin_is_free(const struct bus *chip, int pin, const char *parameter,
			struct reason *reason)
{
	struct gpio_v2_line_info info = { .offset = pin };
	char path[32];
	bool used;
	int fd;

	if (pin == UNSET)
		return true;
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
	struct bus chip;

	if (line_on_i2c(line) && !board_is_free(line, place->bus.number, reason))
		return false;
	if (line_on_spi(line) && !select_is_free(place->bus.number, line->address, reason))
		return false;
	if (!place_find_chip(line, place, &chip, reason))
		return false;

	for (int signal = 0; signal < SIGNALS && !line_on_i2c(line); signal++)
		if (!pin_is_free(&chip, line->pins[signal], signals[signal].parameter, reason))
			return false;
	return pin_is_free(&chip, line->reset_gpio, "pin_reset", reason);
}
