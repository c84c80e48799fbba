// SPDX-License-Identifier: GPL-2.0
/*
 * An instance on an SPI device.
 *
 * SPI buses cannot be found by number, and a board that offers one has given each chip
 * select to spidev already. So an instance borrows such a device, and later gives it back.
 */

#include <linux/kmod.h>
#include <linux/module.h>
#include <linux/spi/spi.h>
#include <linux/string.h>

#include "instance.h"
#include "instance_gpio.h"
#include "instance_spi.h"
#include "setting.h"

static bool is_spare(struct device *dev)
{
	bool spare;

	device_lock(dev);
	spare = !dev->driver || !strcmp(dev->driver->name, "spidev");
	device_unlock(dev);

	return spare;
}

static void give_back(struct lcdterm_instance *instance)
{
	struct device *dev = instance->dev;

	/* A bus that has gone has taken the software node away itself. */
	if (!device_is_registered(dev))
		return;

	device_release_driver(dev);
	device_remove_software_node(dev);
	if (device_attach(dev) < 0)
		dev_warn(dev, "its own driver has not taken it back\n");
}

static int lend(struct lcdterm_instance *instance, struct lcdterm_setting *settings,
		struct spi_driver *driver)
{
	struct device *dev = instance->dev;
	int ret;

	if (!is_spare(dev))
		return -EBUSY;

	ret = device_add_software_node(dev, to_software_node(instance->node));
	if (ret)
		return ret;
	instance->remove = give_back;

	ret = lcdterm_instance_add_lines(instance, settings, dev_name(dev));
	if (ret)
		return ret;

	device_release_driver(dev);

	return device_driver_attach(&driver->driver, dev) ? -ENXIO : 0;
}

int lcdterm_instance_add_spi(struct lcdterm_instance *instance, struct lcdterm_setting *settings)
{
	const char *name = lcdterm_setting_find(settings, "spi-device")->text;
	struct spi_driver *driver;
	int ret;

	if (strcmp(lcdterm_setting_find(settings, "compatible")->text, "sitronix,st7036"))
		return -EINVAL;

	instance->dev = bus_find_device_by_name(&spi_bus_type, NULL, name);
	if (!instance->dev)
		return -ENODEV;

	request_module("lcdterm-spi");
	driver = symbol_get(lcdterm_spi_driver);
	if (!driver)
		return -ENXIO;

	ret = lend(instance, settings, driver);
	symbol_put(lcdterm_spi_driver);

	return ret;
}
