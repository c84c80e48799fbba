/* SPDX-License-Identifier: GPL-2.0 */
/* The class, and a panel's device in it. */
#ifndef LCDTERM_DEVICE_H
#define LCDTERM_DEVICE_H

#include <linux/cdev.h>
#include <linux/container_of.h>
#include <linux/device.h>

#include "../panel/panel.h"
#include "pieces.h"

/**
 * struct lcdterm_device - one lcdN
 * @dev: the class device, whose release frees all this
 * @cdev: the character device; an open file keeps @dev through it
 * @debugfs: its directory
 * @line_pieces: the last write to each lineN
 * @halt_pieces: the last write to halt_text
 * @panel: the panel
 */
struct lcdterm_device {
	struct device dev;
	struct cdev cdev;
	struct dentry *debugfs;
	struct lcdterm_pieces line_pieces[LCDTERM_MAX_ROWS];
	struct lcdterm_pieces halt_pieces;
	struct lcdterm_panel panel;
};

static inline struct lcdterm_device *to_lcd(struct device *dev)
{
	return container_of(dev, struct lcdterm_device, dev);
}

static inline struct lcdterm_panel *lcdterm_dev_panel(struct device *dev)
{
	return &to_lcd(dev)->panel;
}

static inline struct lcdterm_panel *lcdterm_cdev_panel(struct cdev *cdev)
{
	return &container_of(cdev, struct lcdterm_device, cdev)->panel;
}

int lcdterm_class_init(void);
void lcdterm_class_exit(void);
struct lcdterm_panel *devm_lcdterm_device_add(struct device *parent,
					      const struct lcdterm_description *description,
					      struct lcdterm_transport *transport,
					      struct lcdterm_power *power);

#endif
