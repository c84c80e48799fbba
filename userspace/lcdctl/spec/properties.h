/* SPDX-License-Identifier: GPL-2.0 */
/* A line in the words of docs/ABI/configfs-lcdterm. */
#ifndef LCDCTL_SPEC_PROPERTIES_H
#define LCDCTL_SPEC_PROPERTIES_H

#include "../host/buses.h"
#include "description.h"

#define MAX_PROPERTIES	48

/* Each value is as the kernel prints it. */
struct properties {
	int count;
	struct {
		const char *name;
		char value[HALT_TEXT_SIZE];
		bool is_unset;	/* as in a new directory */
	} list[MAX_PROPERTIES];
};

/* @chip is the label of the line's GPIO chip, or "" if it has no GPIOs. */
void properties_of(const struct line *line, const struct bus *bus, const char *chip, int number,
		   struct properties *properties);

#endif
