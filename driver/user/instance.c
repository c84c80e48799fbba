// SPDX-License-Identifier: GPL-2.0
/* A device made from settings, for the same probe as one from the device tree. */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/slab.h>

#include "instance.h"
#include "instance_gpio.h"
#include "instance_i2c.h"
#include "instance_spi.h"
#include "setting.h"

static struct fwnode_handle *make_node(const struct lcdterm_setting *settings)
{
	struct property_entry *properties, *property;
	const struct lcdterm_setting *setting;
	struct fwnode_handle *node;
	int count = 0;

	while (settings[count].name)
		count++;

	properties = kcalloc(count + 1, sizeof(*properties), GFP_KERNEL);
	if (!properties)
		return ERR_PTR(-ENOMEM);

	for (property = properties, setting = settings; setting->name; setting++) {
		if (!setting->count)
			continue;

		if (setting->kind == LCDTERM_NUMBER || setting->kind == LCDTERM_NUMBERS)
			*property++ = PROPERTY_ENTRY_U32_ARRAY_LEN(setting->name, setting->numbers,
								   setting->count);
		else if (setting->kind == LCDTERM_FLAG)
			*property++ = PROPERTY_ENTRY_BOOL(setting->name);
		else if (setting->kind == LCDTERM_TEXT)
			*property++ = PROPERTY_ENTRY_STRING(setting->name, setting->text);
	}

	node = fwnode_create_software_node(properties, NULL);
	kfree(properties);

	return node;
}

/* The driver core keeps a probe's error to itself, and the log has the reason. */
static int check_bound(struct device *dev)
{
	bool bound;

	wait_for_device_probe();
	device_lock(dev);
	bound = dev->driver;
	device_unlock(dev);

	return bound ? 0 : -ENXIO;
}

static int add_device(struct lcdterm_instance *instance, struct lcdterm_setting *settings)
{
	bool has_lines = lcdterm_setting_find(settings, "gpio-chip")->count;
	bool has_reset = lcdterm_setting_find(settings, "reset-gpios")->count;
	bool on_i2c = lcdterm_setting_find(settings, "i2c-bus")->count;
	bool on_spi = lcdterm_setting_find(settings, "spi-device")->count;

	/* On I2C, it is only the reset pin that needs a GPIO chip. */
	if ((on_i2c && on_spi) || has_lines != (!on_i2c || has_reset) ||
	    !lcdterm_setting_find(settings, "compatible")->count)
		return -EINVAL;

	if (on_i2c)
		return IS_REACHABLE(CONFIG_I2C) ? lcdterm_instance_add_i2c(instance, settings) :
						  -ENODEV;
	if (on_spi)
		return IS_ENABLED(CONFIG_SPI_MASTER) ?
		       lcdterm_instance_add_spi(instance, settings) : -ENODEV;

	return lcdterm_instance_add_gpio(instance, settings);
}

/**
 * lcdterm_instance_create() - make a device, and have a driver take it
 * @settings: its description, which must not change while it lasts
 *
 * Return: the instance, or an error with nothing left behind.
 */
struct lcdterm_instance *lcdterm_instance_create(struct lcdterm_setting *settings)
{
	struct lcdterm_instance *instance;
	int ret;

	instance = kzalloc(sizeof(*instance), GFP_KERNEL);
	if (!instance)
		return ERR_PTR(-ENOMEM);

	instance->node = make_node(settings);
	ret = PTR_ERR_OR_ZERO(instance->node);
	if (ret) {
		kfree(instance);
		return ERR_PTR(ret);
	}

	ret = add_device(instance, settings);
	if (!ret)
		ret = check_bound(instance->dev);
	if (ret) {
		lcdterm_instance_destroy(instance);
		return ERR_PTR(ret);
	}

	return instance;
}

void lcdterm_instance_destroy(struct lcdterm_instance *instance)
{
	if (instance->remove)
		instance->remove(instance);
	lcdterm_instance_remove_lines(instance);
	put_device(instance->dev);
	fwnode_remove_software_node(instance->node);
	kfree(instance);
}
