// SPDX-License-Identifier: GPL-2.0
/* An SPI device that sends what is written to its file "send": the test kernel has no spidev. */
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/spi/spi.h>

static ssize_t send_store(struct device *dev, struct device_attribute *attr, const char *bytes,
			  size_t count)
{
	return spi_write(to_spi_device(dev), bytes, count) ?: (ssize_t)count;
}
static DEVICE_ATTR_WO(send);

static struct attribute *writer_attrs[] = { &dev_attr_send.attr, NULL };
ATTRIBUTE_GROUPS(writer);

static const struct spi_device_id writer_ids[] = { { .name = "spi-writer" }, { } };

static struct spi_driver writer_driver = {
	.driver = { .name = "lcdterm-spi-writer", .dev_groups = writer_groups },
	.id_table = writer_ids,
};
module_spi_driver(writer_driver);

MODULE_DESCRIPTION("Sends bytes over SPI, for testing");
MODULE_LICENSE("GPL");
