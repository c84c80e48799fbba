// SPDX-License-Identifier: GPL-2.0
/* What bus= and chip= may say. docs/saved-panels.md lists the forms. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "bus-name.h"

#define ONLY_AT		'@'
#define LAST_SEEN_AT	'~'

/* What follows @start in @text, or NULL if @text does not begin so. */
static const char *after(const char *text, const char *start)
{
	return strncmp(text, start, strlen(start)) ? NULL : text + strlen(start);
}

/* Of "1", "i2c-1" or "/dev/i2c-1"; otherwise -1. */
static long number_in(const struct bus *bus, const char *name)
{
	name = after(name, "/dev/") ?: name;
	name = after(name, bus->prefix) ?: name;
	return *name && !name[strspn(name, "0123456789")] ? strtol(name, NULL, 10) : -1;
}

bool is_header_name(const char *name)
{
	return is_pi_header_label(name) || !strcmp(name, "bcm2835 (i2c@7e804000)") ||
	       !strcmp(name, "Synopsys DesignWare I2C adapter");
}

static bool is_same_channel(const char *one, const char *other)
{
	int parent, first, second;

	return is_mux_name(one, &parent, &first) && is_mux_name(other, &parent, &second) &&
	       first == second;
}

enum bus_match bus_match(const struct bus *bus, const char *name)
{
	const char *tail = after(name, bus->route);
	size_t stem = bus_stem_length(bus->name);

	if (!*name)
		return bus->on_header ? BUS_NAMED : BUS_OTHER;
	if (number_in(bus, name) >= 0)
		return number_in(bus, name) == bus->number ? BUS_NAMED : BUS_OTHER;
	if (!strcmp(name, bus->name) || (strlen(name) == stem && !strncmp(name, bus->name, stem)))
		return BUS_NAMED;

	if (tail && !*tail)
		return BUS_NAMED;
	if (tail && (*tail == ONLY_AT || *tail == LAST_SEEN_AT) && !strcmp(tail + 1, bus->port))
		return BUS_AT_PORT;
	if (tail && *tail == ONLY_AT)
		return BUS_OTHER;

	if ((tail && *tail == LAST_SEEN_AT) || is_same_channel(name, bus->name) ||
	    (bus->on_header && is_header_name(name)))
		return BUS_LIKELY;
	return BUS_OTHER;
}

static bool is_its_alone(const char *name, const struct bus *bus, const struct bus *all, int count)
{
	for (int i = 0; i < count; i++)
		if (all[i].number != bus->number && bus_match(&all[i], name) >= BUS_NAMED)
			return false;
	return bus_match(bus, name) >= BUS_NAMED;
}

void bus_lasting_name(const struct bus *bus, const struct bus *all, int count, char *name,
		      size_t size)
{
	bool has_twin = !is_its_alone(bus->route, bus, all, count);

	if (bus->on_header) {
		*name = '\0';
		return;
	}

	/* One with no twin yet may get one, unless its name tells where it is. */
	if (!has_twin && strstr(bus->route, bus->port))
		snprintf(name, size, "%s", bus->route);
	else
		snprintf(name, size, "%s%c%s", bus->route, has_twin ? ONLY_AT : LAST_SEEN_AT,
			 bus->port);

	if (!is_its_alone(name, bus, all, count))
		snprintf(name, size, "%d", bus->number);
}
