/* SPDX-License-Identifier: GPL-2.0 */
/* A device made from settings, for the same probe as one from the device tree. */
#ifndef LCDTERM_INSTANCE_H
#define LCDTERM_INSTANCE_H

#include <linux/property.h>

struct device;
struct gpiod_lookup_table;
struct lcdterm_setting;

/**
 * struct lcdterm_instance - such a device, and what it needs while it lasts
 * @node: its properties
 * @dev: the device, with a reference, or NULL
 * @remove: undoes as much of its making as was done, or is NULL
 * @id: on GPIOs: its number among the platform devices
 * @lines: where its GPIO lines are, or NULL
 * @host: on I2C: the device whose driver made the bus, with a reference, or NULL
 */
struct lcdterm_instance {
	struct fwnode_handle *node;
	struct device *dev;
	void (*remove)(struct lcdterm_instance *instance);
	int id;
	struct gpiod_lookup_table *lines;
	struct device *host;
};

struct lcdterm_instance *lcdterm_instance_create(struct lcdterm_setting *settings);
void lcdterm_instance_destroy(struct lcdterm_instance *instance);

#endif
