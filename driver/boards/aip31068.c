// SPDX-License-Identifier: GPL-2.0
/* The driver of the AiP31068 modules of Grove, Waveshare and DFRobot. */

#include <linux/err.h>
#include <linux/property.h>

#include "../transport/aip31068.h"
#include "i2c.h"
#include "led.h"

#define LIGHT	"lcdterm,light"

/*
 * The light chip is never probed for, as a write could upset some other chip.
 * Return: the lamp, NULL if none is named, or an error that has been logged.
 */
static struct lcdterm_lamp *devm_get_lamp(struct i2c_client *client)
{
	struct device *dev = &client->dev;
	struct lcdterm_lamp *lamp;
	const char *name = "";
	int ret;

	if (!device_property_present(dev, LIGHT))
		return NULL;

	lamp = devm_kzalloc(dev, sizeof(*lamp), GFP_KERNEL);
	if (!lamp)
		return ERR_PTR(-ENOMEM);

	device_property_read_string(dev, LIGHT, &name);
	lamp->chip = lcdterm_lamp_find(name);
	if (!lamp->chip)
		return ERR_PTR(dev_err_probe(dev, -EINVAL,
					     "%s must name a module, such as \"grove-v5\"\n",
					     LIGHT));

	client = devm_i2c_new_dummy_device(dev, client->adapter, lamp->chip->address);
	if (IS_ERR(client))
		return ERR_PTR(dev_err_probe(dev, PTR_ERR(client),
					     "cannot have the light's address, %#x: check %s\n",
					     lamp->chip->address, LIGHT));

	ret = lcdterm_i2c_init(&lamp->i2c, client);

	return ret ? ERR_PTR(ret) : lamp;
}

static int aip31068_probe(struct i2c_client *client)
{
	struct lcdterm_description description;
	struct lcdterm_transport *transport;
	struct device *dev = &client->dev;
	struct lcdterm_lamp *lamp;
	struct lcdterm_i2c i2c;
	int ret;

	ret = lcdterm_describe_unreadable(dev, &description);
	if (ret)
		return ret;

	ret = lcdterm_i2c_init(&i2c, client);
	if (ret)
		return ret;

	lamp = devm_get_lamp(client);
	if (IS_ERR(lamp))
		return PTR_ERR(lamp);

	transport = devm_lcdterm_aip31068(&i2c, lamp);
	if (IS_ERR(transport))
		return PTR_ERR(transport);

	ret = devm_lcdterm_add(dev, &description, transport);
	if (ret || !lamp)
		return ret;

	return devm_lcdterm_led(dev, lamp->chip->channels > 1 || lamp->chip->takes_colour, U8_MAX);
}

static const struct of_device_id aip31068_of_match[] = {
	{ .compatible = "icore,aip31068" },
	{ }
};
MODULE_DEVICE_TABLE(of, aip31068_of_match);

static const struct i2c_device_id aip31068_ids[] = {
	{ .name = "aip31068" },
	{ }
};
MODULE_DEVICE_TABLE(i2c, aip31068_ids);

module_lcdterm_i2c_driver("lcdterm-aip31068", aip31068);

MODULE_DESCRIPTION("AiP31068 character LCD modules and their lights");
MODULE_LICENSE("GPL");
