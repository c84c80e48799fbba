// SPDX-License-Identifier: GPL-2.0
/* /sys/class/lcdterm/lcdN: a file for each of the panel's attributes. */

#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/slab.h>
#include <linux/sysfs.h>

#include "../state/attribute.h"
#include "device.h"
#include "sysfs.h"

struct attribute_file {
	struct device_attribute dev_attr;
	const struct lcdterm_attribute *attribute;
};

static struct attribute_file *files;

static const struct lcdterm_attribute *attribute_of(const struct attribute *attr)
{
	return container_of(attr, struct attribute_file, dev_attr.attr)->attribute;
}

static ssize_t show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcdterm_panel *panel = lcdterm_dev_panel(dev);
	int ret = lcdterm_lock(panel);

	if (ret)
		return ret;

	ret = lcdterm_attribute_show(attribute_of(&attr->attr), &panel->state, buf);
	lcdterm_unlock(panel);

	return ret;
}

static ssize_t store(struct device *dev, struct device_attribute *attr, const char *buf,
		     size_t count)
{
	struct lcdterm_panel *panel = lcdterm_dev_panel(dev);
	int ret = lcdterm_lock(panel);

	if (ret)
		return ret;

	ret = lcdterm_attribute_store(attribute_of(&attr->attr), &panel->state, buf, count);
	if (ret) {
		lcdterm_unlock(panel);
		return ret;
	}

	return lcdterm_commit_and_wait(panel) ?: count;
}

/*
 * The row keeps the start of a text that comes in pieces. The last piece gets an error,
 * as it could also be a new value. An earlier one must not: its writer would give up
 * there, and the next value would be taken for the rest.
 */
static ssize_t store_row(struct device *dev, struct device_attribute *attr, const char *buf,
			 size_t count)
{
	struct lcdterm_pieces *pieces = &to_lcd(dev)->line_pieces[attribute_of(&attr->attr)->index];
	bool cut_off = lcdterm_piece_is_cut_off(buf, count);
	ssize_t ret;

	if (lcdterm_pieces_go_on(pieces))
		ret = cut_off ? count : -EFBIG;
	else
		ret = store(dev, attr, buf, count);
	lcdterm_pieces_note(pieces, cut_off && ret > 0);

	return ret;
}

static umode_t is_visible(struct kobject *kobj, struct attribute *attr, int n)
{
	struct lcdterm_panel *panel = lcdterm_dev_panel(kobj_to_dev(kobj));

	return lcdterm_attribute_exists(attribute_of(attr), &panel->state) ? attr->mode : 0;
}

static struct attribute_group group = {
	.is_visible = is_visible,
};

const struct attribute_group *lcdterm_groups[] = { &group, &lcdterm_halt_group, NULL };

static struct attribute *make_file(struct attribute_file *file,
				   const struct lcdterm_attribute *attribute)
{
	file->attribute = attribute;
	sysfs_attr_init(&file->dev_attr.attr);
	file->dev_attr.attr.name = attribute->name;
	file->dev_attr.attr.mode = lcdterm_attribute_mode(attribute);
	file->dev_attr.show = show;
	file->dev_attr.store = attribute->is_row ? store_row : store;

	return &file->dev_attr.attr;
}

int lcdterm_sysfs_init(void)
{
	const struct lcdterm_attribute *attribute;
	int n, count = 0;

	while (lcdterm_attribute_at(count))
		count++;

	files = kcalloc(count, sizeof(*files), GFP_KERNEL);
	group.attrs = kcalloc(count + 1, sizeof(*group.attrs), GFP_KERNEL);
	if (!files || !group.attrs) {
		lcdterm_sysfs_exit();
		return -ENOMEM;
	}

	/* One of several lines needs a binary file, as sysfs_halt.c has. */
	for (n = 0, count = 0; (attribute = lcdterm_attribute_at(n)); n++)
		if (!attribute->has_lines)
			group.attrs[count++] = make_file(&files[n], attribute);

	return 0;
}

void lcdterm_sysfs_exit(void)
{
	kfree(group.attrs);
	kfree(files);
}

/* Wake those who poll "status". */
void lcdterm_sysfs_notify_status(struct device *dev)
{
	sysfs_notify(&dev->kobj, NULL, "status");
}
