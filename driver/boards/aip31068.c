// SPDX-License-Identifier: GPL-2.0
/*
 * The driver of controllers with I2C of their own: the ST7032, the US2066, and the
 * AiP31068 of Grove's, Waveshare's and DFRobot's modules.
 */

#include <linux/err.h>
#include <linux/property.h>

#include "../transport/aip31068.h"
#include "i2c.h"
#include "led.h"

#define LIGHT	"lcdterm,light"

/* An AiP31068 has the instructions and the times of an ST7066U. */
static const struct of_device_id aip31068_of_match[] = {
	{ .compatible = "icore,aip31068", .data = (void *)LCDTERM_ST7066U },
	{ .compatible = "sitronix,st7032", .data = (void *)LCDTERM_ST7032 },
	{ .compatible = "wisechip,us2066", .data = (void *)LCDTERM_US2066 },
	{ }
};
MODULE_DEVICE_TABLE(of, aip31068_of_match);

static const struct i2c_device_id aip31068_ids[] = {
	{ .name = "aip31068", .driver_data = LCDTERM_ST7066U },
	{ .name = "st7032", .driver_data = LCDTERM_ST7032 },
	{ .name = "us2066", .driver_data = LCDTERM_US2066 },
	{ }
};
MODULE_DEVICE_TABLE(i2c, aip31068_ids);

static enum lcdterm_chip_id find_chip(struct i2c_client *client)
{
	const struct i2c_device_id *id = i2c_match_id(aip31068_ids, client);

	return id ? id->driver_data : (uintptr_t)device_get_match_data(&client->dev);
}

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
	enum lcdterm_chip_id chip = find_chip(client);
	struct lcdterm_description description;
	struct lcdterm_transport *transport;
	struct device *dev = &client->dev;
	struct lcdterm_lamp *lamp;
	struct lcdterm_i2c i2c;
	int ret;

	ret = lcdterm_describe_unreadable(dev, LCDTERM_I2C, chip, &description);
	if (ret)
		return ret;

	ret = lcdterm_i2c_init(&i2c, client);
	if (!ret && device_property_present(dev, "lcdterm,ignore-nak"))
		ret = lcdterm_i2c_ignore_nak(&i2c);
	if (ret)
		return ret;

	lamp = devm_get_lamp(client);
	if (IS_ERR(lamp))
		return PTR_ERR(lamp);

	transport = devm_lcdterm_aip31068(&i2c, lamp, chip != LCDTERM_ST7066U);
	if (IS_ERR(transport))
		return PTR_ERR(transport);

	ret = devm_lcdterm_add(dev, &description, transport);
	if (ret || !lamp)
		return ret;

	return devm_lcdterm_led(dev, lamp->chip->channels > 1 || lamp->chip->takes_colour, U8_MAX);
}

module_lcdterm_i2c_driver("lcdterm-aip31068", aip31068);

MODULE_DESCRIPTION("AiP31068, ST7032 and US2066 character displays on I2C, and their lights");
MODULE_LICENSE("GPL");
