// SPDX-License-Identifier: GPL-2.0
/* The simulator's module and platform driver. */
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "sim.h"

static const struct of_device_id sim_of_match[] = {
	{ .compatible = "lcdterm,sim", .data = sim_gpio_probe },
	{ .compatible = "lcdterm,sim-i2c", .data = sim_backpack_probe },
	{ .compatible = "lcdterm,sim-spi", .data = sim_spi_backpack_probe },
	{ }
};
MODULE_DEVICE_TABLE(of, sim_of_match);

/* The core's own matching passes over a software node. */
static int sim_probe(struct platform_device *pdev)
{
	for (const struct of_device_id *id = sim_of_match; id->data; id++) {
		int (*probe)(struct device *dev) = id->data;

		if (device_property_match_string(&pdev->dev, "compatible", id->compatible) >= 0)
			return probe(&pdev->dev);
	}
	return -ENODEV;
}

static struct platform_driver sim_driver = {
	.driver = {
		.name = "lcdterm-sim",
		.of_match_table = sim_of_match,
		.groups = sim_driver_groups,
	},
	.probe = sim_probe,
};

static int __init sim_init(void)
{
	int ret;

	sim_debugfs_init();
	ret = platform_driver_register(&sim_driver);
	if (ret)
		sim_debugfs_exit();
	return ret;
}
module_init(sim_init);

static void __exit sim_exit(void)
{
	platform_driver_unregister(&sim_driver);
	sim_remove_new_devices();
	sim_debugfs_exit();
}
module_exit(sim_exit);

MODULE_DESCRIPTION("Simulated character LCDs, for testing");
MODULE_LICENSE("GPL");
