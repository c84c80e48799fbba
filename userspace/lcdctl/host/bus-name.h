/* SPDX-License-Identifier: GPL-2.0 */
/* What bus= and chip= may say, and what is saved there. Nothing here does any I/O. */
#ifndef LCDCTL_HOST_BUS_NAME_H
#define LCDCTL_HOST_BUS_NAME_H

#include <stddef.h>

#include "buses.h"

enum bus_match {
	BUS_OTHER,
	BUS_LIKELY,	/* it may have been called so, on another port or another Pi */
	BUS_NAMED,
	BUS_AT_PORT,	/* named with its port, so that no twin can be meant */
};

/* Whether @name is what some Raspberry Pi calls its header's bus or chip. */
bool is_header_name(const char *name);

enum bus_match bus_match(const struct bus *bus, const char *name);

/* The best name for finding @bus among @all after a reboot. It is "" for the header. */
void bus_lasting_name(const struct bus *bus, const struct bus *all, int count, char *name,
		      size_t size);

#endif
