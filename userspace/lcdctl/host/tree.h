/* SPDX-License-Identifier: GPL-2.0 */
/* The properties of the running device tree. A node is a folder in sysfs. */
#ifndef LCDCTL_HOST_TREE_H
#define LCDCTL_HOST_TREE_H

#include <linux/types.h>
#include <stdbool.h>
#include <stddef.h>

#define TREE_ROOT	"/sys/firmware/devicetree/base"
#define PROPERTY_CELLS	256

struct property {
	size_t size;
	union {
		__be32 cells[PROPERTY_CELLS];
		char text[PROPERTY_CELLS * sizeof(__be32) + 1];
	};
};

/* One that is missing is empty. */
struct property tree_read(const char *node, const char *name);

/* Its first number, or -1. */
long long tree_number(const char *node, const char *name);

bool tree_has_number(const char *node, const char *name, unsigned int value);

/* The place of @value in the list, or -1. */
int tree_find_string(const char *node, const char *name, const char *value);

#endif
