// SPDX-License-Identifier: GPL-2.0
/* The file halt_text, whose lines may come in several writes. */

#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "../state/attribute.h"
#include "device.h"
#include "sysfs.h"

/* struct bin_attribute, which is const from Linux 6.16 on. */
#define bin_attribute_t	typeof(**lcdterm_halt_group.bin_attrs)

static ssize_t halt_text_read(struct file *file, struct kobject *kobj, bin_attribute_t *attr,
			      char *buf, loff_t offset, size_t count)
{
	struct lcdterm_panel *panel = lcdterm_dev_panel(kobj_to_dev(kobj));
	char *shown = kmalloc(LCDTERM_VALUE_BYTES, GFP_KERNEL);
	ssize_t ret = shown ? lcdterm_lock(panel) : -ENOMEM;

	if (!ret) {
		ret = lcdterm_attribute_show(lcdterm_attribute_find(attr->attr.name), &panel->state,
					     shown);
		lcdterm_unlock(panel);
		ret = memory_read_from_buffer(buf, count, &offset, shown, ret);
	}
	kfree(shown);

	return ret;
}

/* Only a binary attribute learns its @offset, which tells a second line from a second echo. */
static ssize_t halt_text_write(struct file *file, struct kobject *kobj, bin_attribute_t *attr,
			       char *buf, loff_t offset, size_t count)
{
	struct lcdterm_device *lcd = to_lcd(kobj_to_dev(kobj));
	struct lcdterm_panel *panel = &lcd->panel;
	size_t kept = 0;
	int ret;

	ret = lcdterm_lock(panel);
	if (ret)
		return ret;

	if (offset && lcdterm_pieces_go_on(&lcd->halt_pieces))
		kept = strlen(panel->state.halt_text);
	ret = lcdterm_state_set_halt_text(&panel->state, kept, buf, count);
	if (!ret)
		lcdterm_pieces_note(&lcd->halt_pieces,
				    buf[count - 1] == '\n' || lcdterm_piece_is_cut_off(buf, count));
	lcdterm_unlock(panel);

	return ret ?: count;
}

static BIN_ATTR_RW(halt_text, 0);

static bin_attribute_t *halt_bin_attrs[] = { &bin_attr_halt_text, NULL };

const struct attribute_group lcdterm_halt_group = {
	.bin_attrs = halt_bin_attrs,
};
