// SPDX-License-Identifier: GPL-2.0
/* Claims the GPIO lines that a device describes. */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/export.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>
#include <linux/property.h>

#include "gpio_claim.h"
#include "gpio_lines.h"

/*
 * The panel must be unbound before its GPIO chip is. The driver core sees to that
 * only where firmware names the chip.
 */
static int link_to_chip(struct device *dev, struct gpio_desc *line)
{
	struct fwnode_handle *node = dev_fwnode(dev);
	struct device *supplier;
	struct device_link *link;
	struct gpio_chip *chip;

	if (!is_software_node(node) && !(node && is_software_node(node->secondary)))
		return 0;

	chip = gpiod_to_chip(line);
	if (!chip)
		return -ENODEV;

	supplier = chip->parent;
	while (supplier && !supplier->driver)
		supplier = supplier->parent;
	if (!supplier)
		return 0;

	link = device_link_add(dev, supplier, DL_FLAG_AUTOREMOVE_CONSUMER);

	return link && READ_ONCE(link->status) != DL_STATE_SUPPLIER_UNBIND ? 0 : -ENODEV;
}

static int refuse(struct device *dev, int error, const char *name, int index)
{
	return dev_err_probe(dev, error,
			     "cannot have line %d of %s-gpios: check that it exists and that nothing else uses it\n",
			     index, name);
}

/**
 * devm_lcdterm_claim_line() - claim one line, and leave its direction as it is
 * @dev: the device that describes it
 * @name: its property, less "-gpios"
 * @index: its place there
 *
 * The link comes before the first transfer, as Linux 6.1 lets a chip go in the middle of one.
 *
 * Return: the line, or an error that has been logged.
 */
struct gpio_desc *devm_lcdterm_claim_line(struct device *dev, const char *name, int index)
{
	struct gpio_desc *desc = devm_gpiod_get_index(dev, name, index, GPIOD_ASIS);
	int ret = PTR_ERR_OR_ZERO(desc) ?: link_to_chip(dev, desc);

	return ret ? ERR_PTR(refuse(dev, ret, name, index)) : desc;
}
EXPORT_SYMBOL_GPL(devm_lcdterm_claim_line);

static int claim(struct device *dev, struct lcdterm_lines *lines, const char *name, int first,
		 int count)
{
	struct gpio_desc *desc;
	int i, ret;

	for (i = 0; i < count; i++) {
		desc = devm_lcdterm_claim_line(dev, name, i);
		if (IS_ERR(desc))
			return PTR_ERR(desc);

		ret = lcdterm_lines_add(lines, first + i, desc);
		if (ret)
			return refuse(dev, ret, name, i);
	}

	return 0;
}

/* A PCF8574 starts all high, so the panel drives the data until E and R/W fall. */
int devm_lcdterm_claim_lines(struct device *dev, struct lcdterm_lines *lines, int controllers)
{
	int first_data = __ffs(lines->data);
	int ret;

	ret = claim(dev, lines, "enable", LINE_E, controllers);
	if (ret)
		return ret;

	ret = claim(dev, lines, "rw", LINE_RW, gpiod_count(dev, "rw") > 0);
	if (ret)
		return ret;

	ret = claim(dev, lines, "rs", LINE_RS, 1);
	if (ret)
		return ret;

	ret = claim(dev, lines, "data", first_data, LINE_RS - first_data);
	if (ret)
		return ret;

	return lcdterm_lines_find_floatable(lines);
}
