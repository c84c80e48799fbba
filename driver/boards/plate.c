// SPDX-License-Identifier: GPL-2.0
/* The driver of Adafruit's LCD plate for the Raspberry Pi, and of its clones. */

#include <linux/err.h>

#include "../transport/plate.h"
#include "buttons.h"
#include "i2c.h"
#include "led.h"

static int plate_probe(struct i2c_client *client)
{
	struct lcdterm_description description;
	struct device *dev = &client->dev;
	u32 keys[LCDTERM_PLATE_BUTTONS];
	struct lcdterm_expander *plate;
	struct lcdterm_i2c i2c;
	int ret;

	ret = lcdterm_describe_unreadable(dev, LCDTERM_FOUR_LINES, LCDTERM_ST7066U, &description);
	if (ret)
		return ret;

	ret = lcdterm_read_keycodes(dev, keys);
	if (ret)
		return ret;

	ret = lcdterm_i2c_init(&i2c, client);
	if (ret)
		return ret;

	plate = devm_lcdterm_plate(&i2c);
	if (IS_ERR(plate))
		return PTR_ERR(plate);
	plate->light.on = !description.dark;

	ret = devm_lcdterm_add(dev, &description, &plate->transport);
	if (ret)
		return ret;

	/* Each colour is either on or off. */
	ret = devm_lcdterm_led(dev, true, 1);
	if (ret)
		return ret;

	return devm_lcdterm_buttons(dev, plate, keys);
}

static const struct of_device_id plate_of_match[] = {
	{ .compatible = "adafruit,lcd-pi-plate" },
	{ }
};
MODULE_DEVICE_TABLE(of, plate_of_match);

static const struct i2c_device_id plate_ids[] = {
	{ .name = "lcd-pi-plate" },
	{ }
};
MODULE_DEVICE_TABLE(i2c, plate_ids);

module_lcdterm_i2c_driver("lcdterm-plate", plate);

MODULE_DESCRIPTION("Adafruit's character LCD plate, with its colour light and buttons");
MODULE_LICENSE("GPL");
