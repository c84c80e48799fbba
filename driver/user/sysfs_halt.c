// SPDX-License-Identifier: GPL-2.0
/* The attributes for what a panel shows once the system has gone down. */

#include <linux/kstrtox.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "../text/value.h"
#include "attribute.h"
#include "device.h"

/* struct bin_attribute, which is const from Linux 6.16 on. */
#define bin_attribute_t	typeof(**lcdterm_halt_group.bin_attrs)

static ssize_t halt_text_read(struct file *file, struct kobject *kobj, bin_attribute_t *attr,
			      char *buf, loff_t offset, size_t count)
{
	struct lcdterm_panel *panel = lcdterm_dev_panel(kobj_to_dev(kobj));
	const char *text;
	char *shown;
	ssize_t ret;

	ret = lcdterm_lock(panel);
	if (ret)
		return ret;

	text = panel->halt_text ?: "";
	shown = kasprintf(GFP_KERNEL, "%.*s\n", lcdterm_value_text(text, strlen(text)), text);
	lcdterm_unlock(panel);
	if (!shown)
		return -ENOMEM;

	ret = memory_read_from_buffer(buf, count, &offset, shown, strlen(shown));
	kfree(shown);

	return ret;
}

/* The new halt text is the first @kept bytes of the old one, and then @piece. */
static int set_halt_text(struct lcdterm_panel *panel, size_t kept, const char *piece, size_t length)
{
	char *text = kzalloc(kept + length + 1, GFP_KERNEL);
	int ret;

	if (!text)
		return -ENOMEM;

	memcpy(text, panel->halt_text ?: "", kept);
	memcpy(text + kept, piece, length);
	ret = lcdterm_value_text(text, kept + length);
	if (ret >= 0)
		swap(panel->halt_text, text);
	kfree(text);

	return ret < 0 ? ret : 0;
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
		kept = strlen(panel->halt_text);
	ret = set_halt_text(panel, kept, buf, count);
	if (!ret)
		lcdterm_pieces_note(&lcd->halt_pieces,
				    buf[count - 1] == '\n' || lcdterm_piece_is_cut_off(buf, count));
	lcdterm_unlock(panel);

	return ret ?: count;
}

static BIN_ATTR_RW(halt_text, 0);

static int halt_backlight_show(const struct lcdterm_request *request, char *buf)
{
	return sysfs_emit(buf, "%d\n", !request->panel->halt_dark);
}

static int halt_backlight_store(const struct lcdterm_request *request)
{
	bool on;

	if (kstrtobool(request->text, &on))
		return -EINVAL;
	request->panel->halt_dark = !on;

	return 0;
}

static struct attribute *halt_attrs[] = {
	ATTR_RW(halt_backlight),
	NULL
};

static bin_attribute_t *halt_bin_attrs[] = { &bin_attr_halt_text, NULL };

const struct attribute_group lcdterm_halt_group = {
	.attrs = halt_attrs,
	.bin_attrs = halt_bin_attrs,
};
