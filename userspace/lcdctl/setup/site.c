// SPDX-License-Identifier: GPL-2.0
/* Where a panel may be, and which of those places the user means. */
#include <stdio.h>
#include <stdlib.h>

#include "../ask.h"
#include "../cli.h"
#include "../host/i2c.h"
#include "../host/module.h"
#include "steps.h"

/* The PCF8574 and the MCPs; then the PCF8574A, and the controllers with I2C of their own. */
static const int first_addresses[] = { 0x20, 0x38 };
#define ADDRESS_RUN	8

struct sites {
	struct site *list;
	int count;
	bool with_monitors;	/* only to count them, so nothing is said */
};

static void add_site(struct sites *sites, const struct site *site)
{
	sites->list = resize(sites->list, (sites->count + 1) * sizeof(*site));
	sites->list[sites->count++] = *site;
}

static void look_at(struct sites *sites, const struct bus *bus, int address)
{
	bool may_read = address != AIP31068_ADDRESS;
	enum i2c_presence presence = i2c_look_for(bus->number, address, may_read);
	struct site site = { *bus, address, NO_PANEL,
			     presence == I2C_UNKNOWN || presence == I2C_FEIGNED };

	if (presence == I2C_TAKEN)
		site.panel = next_attached_panel(&site, NO_PANEL);
	if (presence == I2C_TAKEN && site.panel == NO_PANEL && !sites->with_monitors)
		printf("A driver has the chip at %#x on i2c-%d, so it is left out.\n\n", address,
		       bus->number);
	if (presence == I2C_PRESENT || site.panel != NO_PANEL ||
	    (site.is_unchecked && address == AIP31068_ADDRESS))
		add_site(sites, &site);
}

/* A panel that someone has attached to a monitor's bus can still be set up anew. */
static void add_if_attached(struct sites *sites, const struct bus *bus, int address)
{
	struct site site = { .bus = *bus, .address = address };

	site.panel = next_attached_panel(&site, NO_PANEL);
	if (site.panel != NO_PANEL)
		add_site(sites, &site);
}

static void scan_bus(struct sites *sites, const struct bus *bus)
{
	bool may_look = sites->with_monitors || !i2c_serves_monitor(bus);
	int before = sites->count;

	for (size_t i = 0; i < ARRAY_SIZE(first_addresses); i++)
		for (int offset = 0; offset < ADDRESS_RUN; offset++)
			(may_look ? look_at : add_if_attached)(sites, bus,
							       first_addresses[i] + offset);

	/* A data line that is stuck low acknowledges everything. */
	if (sites->count - before != ADDRESS_RUN * ARRAY_SIZE(first_addresses))
		return;
	if (!sites->with_monitors)
		printf("Every address answers on i2c-%d (%s), so it is left out.\n", bus->number,
		       bus->name);
	sites->count = before;
}

static bool has_header(const struct bus *buses, int count)
{
	while (count--)
		if (buses[count].on_header)
			return true;
	return false;
}

/* On a Pi, what answers on its other buses, such as a camera's, is no sign of a panel. */
static void hint_at_wiring(const struct sites *sites, const struct bus *buses, int count)
{
	bool is_pi = is_raspberry_pi(), has_bus = false, any_answers = false;

	for (int i = 0; i < count; i++)
		has_bus |= is_pi ? buses[i].on_header : !i2c_serves_monitor(&buses[i]);
	for (const struct site *site = sites->list; site < sites->list + sites->count; site++)
		any_answers |= !site->is_unchecked && (!is_pi || site->bus.on_header);

	if (!has_bus && is_pi)
		puts("The header's I2C bus is off. For a panel with four wires, turn it on with\n"
		     "'sudo raspi-config nonint do_i2c 0', or with dtparam=i2c_arm=on in config.txt\n"
		     "and a reboot. Then run setup again.\n");
	else if (!has_bus)
		puts("This machine has no I2C bus. A panel with four wires needs an adapter.\n");
	else if (!any_answers)
		printf("No new panel answers on %s. If yours has four wires, check them:\n"
		       "GND, VCC, SDA and SCL, on a Raspberry Pi to header pins 6, 2, 3 and 5.\n"
		       "An AQM0802 or another ST7032 takes pin 1, not 2, and may answer too weakly:\n"
		       "see ignore_nak in 'man lcdctl'.\n\n",
		       is_pi ? "the header's I2C bus" : "I2C");
}

static void add_i2c_sites(struct sites *sites)
{
	struct bus *buses;
	int count = list_i2c_buses(&buses);
	struct reason reason;

	if (count && !load_module("i2c-dev", &reason)) {
		printf("I2C is left out: %s\n\n", reason.text);
		free(buses);
		return;
	}
	for (int i = 0; i < count; i++)
		scan_bus(sites, &buses[i]);
	if (!sites->with_monitors)
		hint_at_wiring(sites, buses, count);
	free(buses);
}

/* A Pi has further chips, for its own lights and supplies. */
static void add_gpio_sites(struct sites *sites)
{
	struct bus *chips;
	int count = list_gpio_chips(&chips);

	for (int i = 0; i < count; i++) {
		struct site site = { .bus = chips[i], .panel = NO_PANEL };

		while ((site.panel = next_attached_panel(&site, site.panel)) != NO_PANEL)
			add_site(sites, &site);
		if (chips[i].on_header || !has_header(chips, count))
			add_site(sites, &site);
	}
	free(chips);
}

static struct sites find_sites(bool with_monitors)
{
	struct sites sites = { .with_monitors = with_monitors };

	add_i2c_sites(&sites);
	add_gpio_sites(&sites);
	return sites;
}

static void describe(const struct site *site)
{
	if (site->address)
		printf("%s at %#x on i2c-%d", site->is_unchecked ? "perhaps a module" : "the chip",
		       site->address, site->bus.number);
	else
		printf("wires to the GPIOs of gpiochip%d", site->bus.number);
	printf(" (%s)", site->bus.on_header ? "the Pi's header" : site->bus.name);
	if (site->panel != NO_PANEL)
		printf(": set lcd%d up anew", site->panel);
	putchar('\n');
}

/*
 * Scripts may number the places as lcdterm did when it listed the monitors' buses, and so
 * count past the end of @sites. Returns the number in @sites, or else @choice.
 */
static int renumber(const struct sites *sites, int choice)
{
	struct sites all = find_sites(true);
	int number = choice;

	for (int i = 0; choice <= all.count && i < sites->count; i++) {
		const struct site *site = &sites->list[i], *chosen = &all.list[choice - 1];

		if (site->bus.number == chosen->bus.number && site->address == chosen->address &&
		    site->panel == chosen->panel)
			number = i + 1;
	}
	free(all.list);
	return number;
}

/* The number that was chosen, which may be none of the list's. */
static int offer(const struct sites *sites)
{
	int choice;

	puts("A panel could be at:");
	for (int i = 0; i < sites->count; i++) {
		printf("  %d  ", i + 1);
		describe(&sites->list[i]);
	}
	puts("  0  none of these\n"
	     "Setup will switch the pins of the one that you choose, and Ctrl-C cannot undo\n"
	     "that. So leave out any that may be something else, such as a relay board. If\n"
	     "in doubt, unplug the panel and see which is gone from this list.");
	if (split_numbers(ask("Which is your panel?"), &choice, 1) != 1)
		return -1;
	return choice > sites->count && is_unattended() ? renumber(sites, choice) : choice;
}

struct site ask_for_site(void)
{
	static bool has_chosen;
	struct sites sites;
	struct site site;
	int choice;

	mention_fixed_panels();
	sites = find_sites(false);
	if (!sites.count)
		die("found no place where a new panel could be");

	while ((choice = offer(&sites)) < 0 || choice > sites.count)
		printf("That is no number from 0 to %d.\n", sites.count);
	if (!choice)
		die(has_chosen ? "nothing was saved" : "nothing was written or changed");
	has_chosen = true;
	site = sites.list[choice - 1];
	free(sites.list);
	return site;
}
