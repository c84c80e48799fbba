// SPDX-License-Identifier: GPL-2.0
/* The driver of a panel that is wired to GPIO lines. */

#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/minmax.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>

#include "../transport/gpio.h"
#include "core.h"
#include "gpio.h"

static int count_lines(struct device *dev, const char *name)
{
	int count = gpiod_count(dev, name);

	return max(count, 0);
}

/* Return: NULL, or a sentence that names the property and the remedy. */
static const char *check_wiring(struct device *dev, bool readable)
{
	int data_lines = count_lines(dev, "data");

	if (data_lines != 4 && data_lines != 8)
		return "data-gpios must list four lines (DB4 to DB7) or eight (DB0 to DB7)";
	if (count_lines(dev, "rs") != 1)
		return "rs-gpios must list one line, RS";
	if (readable && !count_lines(dev, "rw"))
		return "sitronix,read-enable needs rw-gpios: add that, or remove this";

	return NULL;
}

static int lcdterm_gpio_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	int controllers = count_lines(dev, "enable");
	bool eight_bits = count_lines(dev, "data") == 8;
	struct lcdterm_description description;
	struct lcdterm_transport *transport;
	const char *fault;
	int ret;

	ret = lcdterm_describe(dev, controllers,
			       eight_bits ? LCDTERM_EIGHT_LINES : LCDTERM_FOUR_LINES,
			       LCDTERM_ST7066U, &description);
	if (ret)
		return ret;
	description.charlcd =
		device_property_match_string(dev, "compatible", "sitronix,st7066u") < 0;

	fault = check_wiring(dev, description.readable);
	if (fault)
		return dev_err_probe(dev, -EINVAL, "%s\n", fault);

	transport = devm_lcdterm_gpio_transport(dev, controllers, eight_bits, description.readable);
	if (IS_ERR(transport))
		return PTR_ERR(transport);

	return devm_lcdterm_add(dev, &description, transport);
}

static void lcdterm_gpio_shutdown(struct platform_device *pdev)
{
	lcdterm_shutdown(&pdev->dev);
}

static const struct of_device_id lcdterm_of_match[] = {
	{ .compatible = "sitronix,st7066u" },
	{ .compatible = "hit,hd44780" },
	{ }
};

/* Installing this module must not take a working panel from the hd44780 driver. */
static const struct of_device_id lcdterm_of_aliases[] __maybe_unused = {
	{ .compatible = "sitronix,st7066u" },
	{ }
};
MODULE_DEVICE_TABLE(of, lcdterm_of_aliases);

struct platform_driver lcdterm_gpio_driver = {
	.probe = lcdterm_gpio_probe,
	.shutdown = lcdterm_gpio_shutdown,
	.driver = {
		.name = "lcdterm",
		.of_match_table = lcdterm_of_match,
		.pm = pm_sleep_ptr(&lcdterm_pm_ops),
	},
};
