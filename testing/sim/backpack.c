// SPDX-License-Identifier: GPL-2.0
/*
 * The boards: which chip each has, and how that is wired to the panel.
 *
 * "lcdterm,sim-i2c" is an adapter, named after its node, with one board on it. The node takes
 * a child for the driver under test, the properties of panel.c, and these:
 *
 *   lcdterm,wiring		a name in i2c_boards[]; else "common"
 *   lcdterm,address		if it is not the chip's usual one
 *   lcdterm,light		an AiP31068's light, as light.c names it; else it is always on
 *   lcdterm,adapter-name	in place of the node's
 *   clock-frequency		else 100000
 *   lcdterm,untold-frequency	the same, but a driver cannot see it
 *   lcdterm,smbus		SMBus only, up to "byte" data, "word" data or I2C "block"
 *   lcdterm,max-write-len, lcdterm,no-repeated-start	a transfer that breaks one is refused
 *   lcdterm,no-empty-messages	those are refused, as by mainline's i2c-designware
 *   lcdterm,skips-empty-messages	they succeed and are never sent, as with i2c-brcmstb
 *   lcdterm,can-ignore-nak	I2C_M_IGNORE_NAK is honoured, as by i2c-gpio
 *   gpio-controller		adds gpio.c's chip, for the lines RESET and VDD
 *   lcdterm,first-byte-only	a PCF8574 that ignores the rest of a message
 *   lcdterm,silent		starts unplugged
 *
 * "lcdterm,sim-spi" is an SPI controller with Adafruit's 74HC595, or with an ST7036 and gpio.c's
 * chip if lcdterm,wiring is "st7036". The 74HC595 and the PCF8574 power up with E high, and
 * nothing is a breach until that pulse has ended, as no host can help it.
 */
#include <linux/device.h>
#include <linux/err.h>
#include <linux/property.h>
#include <linux/string.h>

#include "backpack.h"

#define PLATE_PINS(a5) { \
	SIM_KEY(SIM_SELECT), SIM_KEY(SIM_RIGHT), SIM_KEY(SIM_DOWN), SIM_KEY(SIM_UP), \
	SIM_KEY(SIM_LEFT), (a5), SIM_LED(SIM_RED), SIM_LED(SIM_GREEN), \
	SIM_LED(SIM_BLUE), SIM_DB7, SIM_DB6, SIM_DB5, SIM_DB4, SIM_E1, SIM_RW, SIM_RS, \
}

struct sim_i2c_board {
	const char *name;
	struct sim_i2c_chip *(*create)(struct device *dev, const struct sim_wiring *wiring);
	struct sim_wiring wiring;
};

static const struct sim_i2c_board i2c_boards[] = {
	{ "common", sim_pcf8574_create, {
		.pins = { SIM_RS, SIM_RW, SIM_E1, SIM_BL, SIM_DB4, SIM_DB5, SIM_DB6, SIM_DB7 },
		.nr_controllers = 1,
	} },
	{ "lcm1602", sim_pcf8574_create, {
		.pins = { SIM_RS, SIM_RW, SIM_E1, SIM_BL, SIM_DB4, SIM_DB5, SIM_DB6, SIM_DB7 },
		.nr_controllers = 1,
		.backlight_active_low = true,
	} },
	{ "mjkdz", sim_pcf8574_create, {
		.pins = { SIM_DB4, SIM_DB5, SIM_DB6, SIM_DB7, SIM_E1, SIM_RW, SIM_RS, SIM_BL },
		.nr_controllers = 1,
		.backlight_active_low = true,
	} },
	{ "lcdxio", sim_pcf8574_create, {
		.pins = { SIM_DB4, SIM_DB5, SIM_DB6, SIM_DB7, SIM_RS, SIM_RW, SIM_E1, SIM_BL },
		.nr_controllers = 1,
		.backlight_active_low = true,
	} },
	{ "dual", sim_pcf8574_create, {
		.pins = { SIM_RS, SIM_E2, SIM_E1, SIM_BL, SIM_DB4, SIM_DB5, SIM_DB6, SIM_DB7 },
		.nr_controllers = 2,
	} },
	{ "mcp23008", sim_mcp23008_create, {
		.pins = { SIM_SPARE, SIM_RS, SIM_E1, SIM_DB4, SIM_DB5, SIM_DB6, SIM_DB7, SIM_BL },
		.nr_controllers = 1,
	} },
	{ "wide-hk", sim_mcp23008_create, {
		.pins = { SIM_DB4, SIM_DB5, SIM_DB6, SIM_DB7, SIM_RS, SIM_RW, SIM_BL, SIM_E1 },
		.nr_controllers = 1,
	} },
	{ "jeelabs", sim_mcp23008_create, {
		.pins = { SIM_DB4, SIM_DB5, SIM_DB6, SIM_DB7, SIM_RS, SIM_SPARE, SIM_E1, SIM_BL },
		.nr_controllers = 1,
	} },
	{ "elecfreaks", sim_mcp23008_create, {
		.pins = { SIM_SPARE, SIM_BL, SIM_DB7, SIM_DB6, SIM_DB5, SIM_DB4, SIM_E1, SIM_RS },
		.nr_controllers = 1,
	} },
	{ "mlt-blue", sim_mcp23008_create, {
		.pins = { SIM_BL, SIM_RS, SIM_SPARE, SIM_E1, SIM_DB4, SIM_DB5, SIM_DB6, SIM_DB7 },
		.nr_controllers = 1,
	} },
	{ "plate", sim_mcp23017_create, {
		.pins = PLATE_PINS(SIM_SPARE),
		.nr_controllers = 1,
	} },
	{ "sainsmart", sim_mcp23017_create, {
		.pins = PLATE_PINS(SIM_BL),
		.nr_controllers = 1,
		.backlight_active_low = true,
	} },
	/* No backpack, but some other board that a search for one may meet. */
	{ "pca9554", sim_pca9554_create, {
		.pins = { [0 ... 7] = SIM_SPARE },
		.nr_controllers = 1,
	} },
	{ "aip31068", sim_aip31068_create },
	{ "st7032", sim_st7032_create },
	{ "us2066", sim_us2066_create },
	{ "ssd1306", sim_ssd1306_create },
};

static const struct sim_wiring spi_wiring = {
	.pins = { SIM_SPARE, SIM_RS, SIM_E1, SIM_DB7, SIM_DB6, SIM_DB5, SIM_DB4, SIM_BL },
	.nr_controllers = 1,
};

static const struct sim_i2c_board *find_i2c_board(struct device *dev)
{
	const char *name = i2c_boards[0].name;

	device_property_read_string(dev, "lcdterm,wiring", &name);
	for (unsigned int i = 0; i < ARRAY_SIZE(i2c_boards); i++)
		if (!strcmp(name, i2c_boards[i].name))
			return &i2c_boards[i];
	return NULL;
}

int sim_backpack_probe(struct device *dev)
{
	const struct sim_i2c_board *board = find_i2c_board(dev);
	struct sim_i2c_chip *chip, *light;
	int ret;

	if (!board)
		return dev_err_probe(dev, -EINVAL, "bad lcdterm,wiring\n");

	chip = board->create(dev, &board->wiring);
	if (IS_ERR(chip))
		return PTR_ERR(chip);
	device_property_read_u32(dev, "lcdterm,address", &chip->address);

	light = sim_light_create(dev, chip->panel);
	if (IS_ERR(light))
		return PTR_ERR(light);

	if (device_property_present(dev, "gpio-controller")) {
		ret = sim_gpio_add(dev, chip->panel);
		if (ret)
			return ret;
	}

	return sim_adapter_add(dev, chip, light);
}

int sim_spi_backpack_probe(struct device *dev)
{
	if (device_property_match_string(dev, "lcdterm,wiring", "st7036") >= 0)
		return sim_st7036_add(dev);
	return sim_74hc595_add(dev, &spi_wiring);
}
