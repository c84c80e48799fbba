// SPDX-License-Identifier: GPL-2.0
/* The driver of an ST7036 on SPI, as in EA's DOG-M modules and Pimoroni's Display-o-Tron. */

#include <linux/err.h>
#include <linux/module.h>
#include <linux/spi/spi.h>

#include "../transport/gpio_claim.h"
#include "../transport/spi.h"
#include "../user/instance_spi.h"
#include "core.h"

/* Modes 0 and 3 both do. A device that was spidev's may have been left in any. */
static int sample_on_rising_edge(struct spi_device *spi)
{
	if ((spi->mode & SPI_MODE_X_MASK) != SPI_MODE_3)
		spi->mode &= ~SPI_MODE_X_MASK;
	spi->mode &= ~SPI_LSB_FIRST;

	return spi_setup(spi);
}

static int st7036_probe(struct spi_device *spi)
{
	struct lcdterm_description description;
	struct lcdterm_transport *transport;
	struct device *dev = &spi->dev;
	struct gpio_desc *rs;
	int ret;

	ret = lcdterm_describe_unreadable(dev, LCDTERM_SPI, LCDTERM_ST7036, &description);
	if (ret)
		return ret;

	ret = sample_on_rising_edge(spi);
	if (ret)
		return dev_err_probe(dev, ret, "cannot set the SPI mode\n");

	rs = devm_lcdterm_claim_line(dev, "rs", 0);
	if (IS_ERR(rs))
		return PTR_ERR(rs);

	transport = devm_lcdterm_spi(spi, rs);
	if (IS_ERR(transport))
		return PTR_ERR(transport);

	return devm_lcdterm_add(dev, &description, transport);
}

static void st7036_shutdown(struct spi_device *spi)
{
	lcdterm_shutdown(&spi->dev);
}

static const struct of_device_id st7036_of_match[] = {
	{ .compatible = "sitronix,st7036" },
	{ }
};
MODULE_DEVICE_TABLE(of, st7036_of_match);

static const struct spi_device_id st7036_ids[] = {
	{ .name = "st7036" },
	{ }
};
MODULE_DEVICE_TABLE(spi, st7036_ids);

struct spi_driver lcdterm_spi_driver = {
	.probe = st7036_probe,
	.shutdown = st7036_shutdown,
	.id_table = st7036_ids,
	.driver = {
		.name = "lcdterm-spi",
		.of_match_table = st7036_of_match,
		.pm = pm_sleep_ptr(&lcdterm_pm_ops),
	},
};
EXPORT_SYMBOL_GPL(lcdterm_spi_driver);
module_spi_driver(lcdterm_spi_driver);

MODULE_DESCRIPTION("ST7036 character LCDs on SPI");
MODULE_LICENSE("GPL");
