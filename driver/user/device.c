// SPDX-License-Identifier: GPL-2.0
/*
 * The class, and a panel's device in it. An unbind stops the panel and takes
 * its hardware away; the rest lasts until its last file is closed.
 */

#include <linux/debugfs.h>
#include <linux/err.h>
#include <linux/fs.h>
#include <linux/module.h>
#include <linux/slab.h>

#include "chardev.h"
#include "console.h"
#include "debugfs.h"
#include "device.h"
#include "number.h"
#include "sysfs.h"
#include "tty.h"

static struct class lcdterm_class = {
	.name = "lcdterm",
	.dev_groups = lcdterm_groups,
};

static dev_t first_devt;
static struct dentry *debugfs_root;

static void release_lcd(struct device *dev)
{
	struct lcdterm_device *lcd = to_lcd(dev);

	lcdterm_panel_destroy(&lcd->panel);
	kfree(lcd);
}

static void put_lcd(void *dev)
{
	put_device(dev);
}

static struct lcdterm_device *devm_alloc_lcd(struct device *parent)
{
	int number = devm_lcdterm_number(parent);
	struct lcdterm_device *lcd;
	int ret;

	if (number < 0)
		return ERR_PTR(number);

	lcd = kzalloc(sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return ERR_PTR(-ENOMEM);

	cdev_init(&lcd->cdev, &lcdterm_fops);
	lcd->cdev.owner = THIS_MODULE;

	device_initialize(&lcd->dev);
	lcd->dev.class = &lcdterm_class;
	lcd->dev.parent = parent;
	lcd->dev.devt = first_devt + number;
	lcd->dev.release = release_lcd;
	/* The parent suspends and resumes. */
	device_set_pm_not_required(&lcd->dev);

	ret = devm_add_action_or_reset(parent, put_lcd, &lcd->dev);
	if (ret)
		return ERR_PTR(ret);

	ret = dev_set_name(&lcd->dev, "lcd%d", number);
	if (ret)
		return ERR_PTR(ret);

	return lcd;
}

static void remove_lcd(void *data)
{
	struct lcdterm_device *lcd = data;

	lcdterm_panel_stop(&lcd->panel, false);
	debugfs_remove(lcd->debugfs);
	cdev_device_del(&lcd->cdev, &lcd->dev);
	lcdterm_panel_sleep(&lcd->panel);
}

/**
 * devm_lcdterm_device_add() - make a panel, and show it to users
 * @parent: the device that is being probed
 * @description: the panel
 * @transport: its wires
 * @power: its supply and backlight
 *
 * Return: the panel, or an error.
 */
struct lcdterm_panel *devm_lcdterm_device_add(struct device *parent,
					      const struct lcdterm_description *description,
					      struct lcdterm_transport *transport,
					      struct lcdterm_power *power)
{
	struct lcdterm_device *lcd = devm_alloc_lcd(parent);
	int ret;

	if (IS_ERR(lcd))
		return ERR_CAST(lcd);

	lcd->panel.status_changed = lcdterm_sysfs_notify_status;
	ret = lcdterm_panel_init(&lcd->panel, &lcd->dev, description, transport, power);
	if (ret)
		return ERR_PTR(ret);

	ret = cdev_device_add(&lcd->cdev, &lcd->dev);
	if (ret) {
		/* The character device was there for a moment, and may be open. */
		lcdterm_panel_stop(&lcd->panel, false);
		lcdterm_panel_sleep(&lcd->panel);
		return ERR_PTR(ret);
	}

	lcd->debugfs = debugfs_create_dir(dev_name(&lcd->dev), debugfs_root);
	lcdterm_debugfs_fill(lcd->debugfs, &lcd->panel);

	ret = devm_add_action_or_reset(parent, remove_lcd, lcd);
	if (ret)
		return ERR_PTR(ret);

	ret = devm_lcdterm_tty_add(parent, &lcd->panel, MINOR(lcd->dev.devt));
	if (ret)
		return ERR_PTR(ret);

	ret = devm_lcdterm_console_add(parent, &lcd->panel, MINOR(lcd->dev.devt));
	if (ret)
		return ERR_PTR(ret);

	return &lcd->panel;
}

int lcdterm_class_init(void)
{
	int ret;

	ret = lcdterm_sysfs_init();
	if (ret)
		return ret;

	ret = alloc_chrdev_region(&first_devt, 0, LCDTERM_MAX_PANELS, lcdterm_class.name);
	if (ret)
		goto exit_sysfs;

	ret = class_register(&lcdterm_class);
	if (ret)
		goto unregister_region;

	debugfs_root = debugfs_create_dir(lcdterm_class.name, NULL);

	return 0;

unregister_region:
	unregister_chrdev_region(first_devt, LCDTERM_MAX_PANELS);
exit_sysfs:
	lcdterm_sysfs_exit();

	return ret;
}

void lcdterm_class_exit(void)
{
	debugfs_remove(debugfs_root);
	class_unregister(&lcdterm_class);
	lcdterm_sysfs_exit();
	unregister_chrdev_region(first_devt, LCDTERM_MAX_PANELS);
}
