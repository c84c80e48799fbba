// SPDX-License-Identifier: GPL-2.0
/*
 * Usage: describe-line LINE
 * Prints what lcdctl attach would write to configfs, with a NUL after each value, or its refusal.
 */
#include <stdio.h>

#include "../../userspace/lcdctl/spec/line.h"
#include "../../userspace/lcdctl/spec/properties.h"

int main(int argc, char **argv)
{
	struct properties properties;
	struct bus bus = {};
	struct reason reason;
	struct line line;

	if (argc != 2)
		return 2;
	if (!line_parse(argv[1], &line, &reason)) {
		puts(reason.text);
		return 1;
	}

	properties_of(&line, &bus, "", line.number == UNSET ? 0 : line.number, &properties);
	for (int i = 0; i < properties.count; i++)
		printf("%s=%s%c", properties.list[i].name, properties.list[i].value, 0);
	return 0;
}
