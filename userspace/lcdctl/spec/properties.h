/* SPDX-License-Identifier: GPL-2.0 */
/* A line in the words of docs/ABI/configfs-lcdterm. */
#ifndef LCDCTL_SPEC_PROPERTIES_H
#define LCDCTL_SPEC_PROPERTIES_H

#include "../host/buses.h"
#include "description.h"

#define MAX_PROPERTIES	40

/* Each value is as the kernel prints it. */
struct properties {
	int count;
	struct {
		const char *name;
		char value[HALT_TEXT_SIZE];
	} list[MAX_PROPERTIES];
};

void properties_of(const struct line *line, const struct bus *bus, int number,
		   struct properties *properties);

#endif
