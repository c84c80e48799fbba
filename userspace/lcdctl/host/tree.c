// SPDX-License-Identifier: GPL-2.0
/* The properties of the running device tree. */
#include <arpa/inet.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "tree.h"

struct property tree_read(const char *node, const char *name)
{
	struct property property = {};
	char path[PATH_MAX];
	FILE *file;

	if (snprintf(path, sizeof(path), "%s/%s", node, name) >= (int)sizeof(path))
		return property;
	file = fopen(path, "re");
	if (file) {
		property.size = fread(property.cells, 1, sizeof(property.cells), file);
		fclose(file);
	}
	return property;
}

long long tree_number(const char *node, const char *name)
{
	struct property list = tree_read(node, name);

	return list.size < sizeof(*list.cells) ? -1LL : ntohl(list.cells[0]);
}

bool tree_has_number(const char *node, const char *name, unsigned int value)
{
	struct property list = tree_read(node, name);

	for (size_t i = 0; i < list.size / sizeof(*list.cells); i++)
		if (ntohl(list.cells[i]) == value)
			return true;
	return false;
}

int tree_find_string(const char *node, const char *name, const char *value)
{
	struct property list = tree_read(node, name);
	int index = 0;

	for (size_t at = 0; at < list.size; at += strlen(list.text + at) + 1, index++)
		if (!strcmp(list.text + at, value))
			return index;
	return -1;
}
