// SPDX-License-Identifier: GPL-2.0
/* The driver of a panel behind a PCF8574 or MCP23008 backpack. */

#include <linux/err.h>
#include <linux/property.h>

#include "../transport/board_table.h"
#include "../transport/mcp23008.h"
#include "../transport/pcf8574.h"
#include "i2c.h"
#include "wiring.h"

struct backpack {
	const struct lcdterm_expander_chip *chip;
	struct lcdterm_wiring usual;
};

enum { PCF8574, MCP23008 };

static const struct backpack backpacks[] = {
	[PCF8574] = {
		.chip = &lcdterm_pcf8574,
		.usual.pins = LCDTERM_PCF8574_PINS,
	},
	[MCP23008] = {
		.chip = &lcdterm_mcp23008,
		.usual.pins = LCDTERM_MCP23008_PINS,
	},
};

static const struct of_device_id backpack_of_match[] = {
	{ .compatible = "lcdterm,pcf8574-backpack", .data = &backpacks[PCF8574] },
	{ .compatible = "lcdterm,mcp23008-backpack", .data = &backpacks[MCP23008] },
	{ }
};
MODULE_DEVICE_TABLE(of, backpack_of_match);

static const struct i2c_device_id backpack_ids[] = {
	{ .name = "pcf8574-backpack", .driver_data = PCF8574 },
	{ .name = "mcp23008-backpack", .driver_data = MCP23008 },
	{ }
};
MODULE_DEVICE_TABLE(i2c, backpack_ids);

static const struct backpack *find_backpack(struct i2c_client *client)
{
	const struct i2c_device_id *id = i2c_match_id(backpack_ids, client);

	return id ? &backpacks[id->driver_data] : device_get_match_data(&client->dev);
}

/* Return: NULL, or a sentence that names the property and the remedy. */
static const char *check_options(const struct backpack *backpack,
				 const struct lcdterm_wiring *wiring, bool readable,
				 bool single_bytes)
{
	if (backpack->chip != &lcdterm_pcf8574 && readable)
		return "this board cannot be read: remove sitronix,read-enable";
	if (backpack->chip != &lcdterm_pcf8574 && single_bytes)
		return "lcdterm,single-byte-messages is for a PCF8574: remove it";
	if (readable && !wiring->pins[LCDTERM_LINE_RW])
		return "sitronix,read-enable needs lcdterm,rw-pin: add that, or remove this";

	return NULL;
}

static int backpack_probe(struct i2c_client *client)
{
	const struct backpack *backpack = find_backpack(client);
	struct device *dev = &client->dev;
	bool single_bytes = device_property_present(dev, "lcdterm,single-byte-messages");
	struct lcdterm_description description;
	struct lcdterm_expander *expander;
	struct lcdterm_wiring wiring;
	struct lcdterm_i2c i2c;
	const char *fault;
	int ret;

	if (!backpack)
		return -ENODEV;

	ret = lcdterm_read_wiring(dev, &backpack->usual, &wiring);
	if (ret)
		return ret;

	ret = lcdterm_describe(dev, wiring.pins[LCDTERM_LINE_E2] ? 2 : 1, LCDTERM_FOUR_LINES,
			       LCDTERM_ST7066U, &description);
	if (ret)
		return ret;

	fault = check_options(backpack, &wiring, description.readable, single_bytes);
	if (fault)
		return dev_err_probe(dev, -EINVAL, "%s\n", fault);

	/* A PCF8574 powers up with E high, and only a read can tell such a controller's step. */
	if (backpack->chip == &lcdterm_pcf8574 && wiring.pins[LCDTERM_LINE_RW] &&
	    description.config.chip == LCDTERM_US2066)
		description.readable = true;

	ret = lcdterm_i2c_init(&i2c, client);
	if (ret)
		return ret;
	if (single_bytes)
		i2c.longest = 1;

	expander = devm_lcdterm_expander(&i2c, backpack->chip, &wiring, description.readable);
	if (IS_ERR(expander))
		return PTR_ERR(expander);
	expander->light.on = !description.dark;

	return devm_lcdterm_add(dev, &description, &expander->transport);
}

module_lcdterm_i2c_driver("lcdterm-backpack", backpack);

MODULE_DESCRIPTION("Character LCDs behind PCF8574 and MCP23008 backpacks");
MODULE_LICENSE("GPL");
