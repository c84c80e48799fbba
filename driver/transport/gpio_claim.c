// SPDX-License-Identifier: GPL-2.0
/* Claims the GPIO lines that a device describes. */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>

#include "gpio_claim.h"
#include "gpio_lines.h"

/*
 * The panel must be unbound before its GPIO chip is. The driver core sees to that
 * only where firmware names the chip.
 */
static int link_to_chip(struct device *dev, struct gpio_desc *line)
{
	struct device *supplier;
	struct device_link *link;
	struct gpio_chip *chip;

	if (!is_software_node(dev_fwnode(dev)))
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

/* The link comes before the first transfer, as Linux 6.1 lets a chip go in the middle of one. */
static int claim(struct device *dev, struct lcdterm_lines *lines, const char *name, int first,
		 int count)
{
	struct gpio_desc *desc;
	int i, ret;

	for (i = 0; i < count; i++) {
		desc = devm_gpiod_get_index(dev, name, i, GPIOD_ASIS);
		ret = PTR_ERR_OR_ZERO(desc) ?: link_to_chip(dev, desc);
		if (!ret)
			ret = lcdterm_lines_add(lines, first + i, desc);
		if (ret)
			return dev_err_probe(dev, ret,
					     "cannot have line %d of %s-gpios: check that it exists and that nothing else uses it\n",
					     i, name);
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
