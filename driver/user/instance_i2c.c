// SPDX-License-Identifier: GPL-2.0
/*
 * An instance on an I2C bus.
 *
 * An adapter that goes away removes its clients itself, and waits for every
 * reference, so none is kept. It goes when the driver of its host, such as a USB
 * interface, is unbound. The driver core holds the host's lock for that, and we
 * take the same lock to add or remove a client.
 *
 * A multiplexer does not tell which device made it, so its channels have the host
 * of the root bus. That covers unplugging. Against a multiplexer that is unbound by
 * itself the I2C core offers no lock: the checks below only narrow that race.
 */

#include <linux/i2c.h>
#include <linux/kmod.h>
#include <linux/string.h>

#include "instance.h"
#include "instance_gpio.h"
#include "instance_i2c.h"
#include "setting.h"

#define LAST_ADDRESS	0x7f

/* Return: the host of that bus, with a reference, or NULL. */
static struct device *get_host(int bus)
{
	struct i2c_adapter *adapter = i2c_get_adapter(bus);
	struct device *host;

	if (!adapter)
		return NULL;

	host = &adapter->dev;
	while (host && host->bus == &i2c_bus_type)
		host = host->parent;
	get_device(host);
	i2c_put_adapter(adapter);

	return host;
}

/* The caller must hold no adapter: whoever has the lock may be waiting for it. */
static void lock_host(struct lcdterm_instance *instance)
{
	if (instance->host)
		device_lock(instance->host);
}

static void unlock_host(struct lcdterm_instance *instance)
{
	if (instance->host)
		device_unlock(instance->host);
}

/* While we waited for the lock, the number may have passed to another host's bus. */
static bool has_host(struct lcdterm_instance *instance, int bus)
{
	struct device *host = get_host(bus);

	put_device(host);

	return host == instance->host;
}

/* Whoever unregisters a client takes its software node away first. */
static bool has_client(struct lcdterm_instance *instance)
{
	return instance->dev && dev_fwnode(instance->dev) == instance->node;
}

static void remove_from_i2c(struct lcdterm_instance *instance)
{
	lock_host(instance);
	/* The slow part. Meanwhile an adapter that leaves still sees the client, and waits. */
	if (has_client(instance))
		device_release_driver(instance->dev);
	if (has_client(instance))
		i2c_unregister_device(to_i2c_client(instance->dev));
	unlock_host(instance);
	put_device(instance->host);
}

/* An adapter gives up its number before it removes its clients. */
static bool is_leaving(struct i2c_adapter *adapter)
{
	struct i2c_adapter *found = i2c_get_adapter(adapter->nr);

	i2c_put_adapter(found);

	return found != adapter;
}

static int add_client(struct lcdterm_instance *instance, int bus, const struct i2c_board_info *info)
{
	struct i2c_adapter *adapter = i2c_get_adapter(bus);
	struct i2c_client *client;
	int ret;

	if (!adapter)
		return -ENODEV;

	client = i2c_new_client_device(adapter, info);
	if (!IS_ERR(client))
		instance->dev = get_device(&client->dev);
	ret = is_leaving(adapter) ? -ENODEV : PTR_ERR_OR_ZERO(client);
	i2c_put_adapter(adapter);

	return ret;
}

int lcdterm_instance_add_i2c(struct lcdterm_instance *instance, struct lcdterm_setting *settings)
{
	const char *model = strchr(lcdterm_setting_find(settings, "compatible")->text, ',');
	u32 address = lcdterm_setting_find(settings, "reg")->numbers[0];
	u32 bus = lcdterm_setting_find(settings, "i2c-bus")->numbers[0];
	struct i2c_board_info info = {
		.addr = address,
		.swnode = to_software_node(instance->node),
	};
	char name[sizeof("2147483647-007f")];
	int ret;

	if (!address || address > LAST_ADDRESS || bus > INT_MAX || !model ||
	    strscpy(info.type, model + 1, sizeof(info.type)) < 0)
		return -EINVAL;

	scnprintf(name, sizeof(name), "%u-%04x", bus, address);
	ret = lcdterm_instance_add_lines(instance, settings, name);
	if (ret)
		return ret;

	request_module(I2C_MODULE_PREFIX "%s", info.type);

	instance->host = get_host(bus);
	instance->remove = remove_from_i2c;

	lock_host(instance);
	ret = has_host(instance, bus) ? add_client(instance, bus, &info) : -ENODEV;
	unlock_host(instance);

	return ret;
}
