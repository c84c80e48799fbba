// SPDX-License-Identifier: GPL-2.0
/* /sys/kernel/config/lcdterm, where each directory describes a panel. */

#include <linux/configfs.h>
#include <linux/device.h>
#include <linux/kstrtox.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/slab.h>

#include "instance.h"
#include "setting.h"

/**
 * struct draft - one directory
 * @item: the directory
 * @lock: guards the rest
 * @instance: its device while it is live, or NULL
 * @settings: one for each &struct setting_attribute, fixed while it is live
 */
struct draft {
	struct config_item item;
	struct mutex lock; /* held across the probe */
	struct lcdterm_instance *instance;
	struct lcdterm_setting settings[];
};

struct setting_attribute {
	struct configfs_attribute attr;
	enum lcdterm_setting_kind kind;
};

static struct draft *to_draft(struct config_item *item)
{
	return container_of(item, struct draft, item);
}

static ssize_t show_setting(struct config_item *item, const char *name, char *page)
{
	struct draft *draft = to_draft(item);
	int ret;

	mutex_lock(&draft->lock);
	ret = lcdterm_setting_print(lcdterm_setting_find(draft->settings, name), page);
	mutex_unlock(&draft->lock);

	return ret;
}

static ssize_t store_setting(struct config_item *item, const char *name, const char *page,
			     size_t count)
{
	struct draft *draft = to_draft(item);
	struct lcdterm_setting *setting;
	int ret;

	mutex_lock(&draft->lock);
	setting = lcdterm_setting_find(draft->settings, name);
	ret = draft->instance ? -EBUSY : lcdterm_setting_parse(setting, page, count);
	mutex_unlock(&draft->lock);

	return ret ?: count;
}

/* configfs does not tell a function which attribute it is called for. */
#define SETTING_ATTR(_id, _name, _kind)							\
	static const char _id##_label[] = _name;					\
	static ssize_t _id##_show(struct config_item *item, char *page)			\
	{										\
		return show_setting(item, _id##_label, page);				\
	}										\
	static ssize_t _id##_store(struct config_item *item, const char *page,		\
				   size_t count)					\
	{										\
		return store_setting(item, _id##_label, page, count);			\
	}										\
	static struct setting_attribute _id##_setting = {				\
		.attr = {								\
			.ca_name = _id##_label, .ca_owner = THIS_MODULE,		\
			.ca_mode = 0644, .show = _id##_show, .store = _id##_store,	\
		},									\
		.kind = _kind,								\
	}

SETTING_ATTR(compatible, "compatible", LCDTERM_TEXT);
SETTING_ATTR(gpio_chip, "gpio-chip", LCDTERM_TEXT);
SETTING_ATTR(i2c_bus, "i2c-bus", LCDTERM_NUMBER);
SETTING_ATTR(spi_device, "spi-device", LCDTERM_TEXT);
SETTING_ATTR(reg, "reg", LCDTERM_NUMBER);
SETTING_ATTR(number, "lcdterm,number", LCDTERM_NUMBER);
SETTING_ATTR(greeting, "lcdterm,greeting", LCDTERM_TEXT);
SETTING_ATTR(backlight, "lcdterm,backlight", LCDTERM_NUMBER);
SETTING_ATTR(timeout, "lcdterm,backlight-timeout-ms", LCDTERM_NUMBER);
SETTING_ATTR(scroll_step, "lcdterm,scroll-step-ms", LCDTERM_NUMBER);
SETTING_ATTR(halt_text, "lcdterm,halt-text", LCDTERM_TEXT);
SETTING_ATTR(halt_backlight, "lcdterm,halt-backlight", LCDTERM_NUMBER);
SETTING_ATTR(width, "display-width-chars", LCDTERM_NUMBER);
SETTING_ATTR(height, "display-height-chars", LCDTERM_NUMBER);
SETTING_ATTR(fold, "internal-buffer-width", LCDTERM_NUMBER);
SETTING_ATTR(split_row, "sitronix,split-row", LCDTERM_FLAG);
SETTING_ATTR(rom, "sitronix,character-rom", LCDTERM_TEXT);
SETTING_ATTR(oscillator, "sitronix,oscillator-hz", LCDTERM_NUMBER);
SETTING_ATTR(read_enable, "sitronix,read-enable", LCDTERM_FLAG);
SETTING_ATTR(controller, "lcdterm,controller", LCDTERM_TEXT);
SETTING_ATTR(contrast, "lcdterm,contrast", LCDTERM_NUMBER);
SETTING_ATTR(five_volts, "lcdterm,five-volts", LCDTERM_FLAG);
SETTING_ATTR(slots, "lcdterm,cgram-slots", LCDTERM_NUMBER);
SETTING_ATTR(segments, "lcdterm,sequential-segments", LCDTERM_FLAG);
SETTING_ATTR(ignore_nak, "lcdterm,ignore-nak", LCDTERM_FLAG);
SETTING_ATTR(active_low, "lcdterm,backlight-active-low", LCDTERM_FLAG);
SETTING_ATTR(single_bytes, "lcdterm,single-byte-messages", LCDTERM_FLAG);
SETTING_ATTR(light, "lcdterm,light", LCDTERM_TEXT);
SETTING_ATTR(keycodes, "linux,keycodes", LCDTERM_NUMBERS);
SETTING_ATTR(data_gpios, "data-gpios", LCDTERM_GPIOS);
SETTING_ATTR(rs_gpios, "rs-gpios", LCDTERM_GPIOS);
SETTING_ATTR(enable_gpios, "enable-gpios", LCDTERM_GPIOS);
SETTING_ATTR(rw_gpios, "rw-gpios", LCDTERM_GPIOS);
SETTING_ATTR(backlight_gpios, "backlight-gpios", LCDTERM_GPIOS);
SETTING_ATTR(reset_gpios, "reset-gpios", LCDTERM_GPIOS);
SETTING_ATTR(rs_pin, "lcdterm,rs-pin", LCDTERM_NUMBER);
SETTING_ATTR(rw_pin, "lcdterm,rw-pin", LCDTERM_NUMBER);
SETTING_ATTR(enable_pin, "lcdterm,enable-pin", LCDTERM_NUMBER);
SETTING_ATTR(enable2_pin, "lcdterm,enable2-pin", LCDTERM_NUMBER);
SETTING_ATTR(db4_pin, "lcdterm,db4-pin", LCDTERM_NUMBER);
SETTING_ATTR(db5_pin, "lcdterm,db5-pin", LCDTERM_NUMBER);
SETTING_ATTR(db6_pin, "lcdterm,db6-pin", LCDTERM_NUMBER);
SETTING_ATTR(db7_pin, "lcdterm,db7-pin", LCDTERM_NUMBER);
SETTING_ATTR(backlight_pin, "lcdterm,backlight-pin", LCDTERM_NUMBER);

static int set_live(struct draft *draft, bool live)
{
	struct lcdterm_instance *instance;
	int ret = 0;

	mutex_lock(&draft->lock);
	if (live && !draft->instance) {
		instance = lcdterm_instance_create(draft->settings);
		ret = PTR_ERR_OR_ZERO(instance);
		draft->instance = ret ? NULL : instance;
	} else if (!live && draft->instance) {
		lcdterm_instance_destroy(draft->instance);
		draft->instance = NULL;
	}
	mutex_unlock(&draft->lock);

	return ret;
}

static ssize_t draft_live_show(struct config_item *item, char *page)
{
	return scnprintf(page, PAGE_SIZE, "%d\n", !!READ_ONCE(to_draft(item)->instance));
}

static ssize_t draft_live_store(struct config_item *item, const char *page, size_t count)
{
	bool live;

	if (kstrtobool(page, &live))
		return -EINVAL;

	return set_live(to_draft(item), live) ?: count;
}
CONFIGFS_ATTR(draft_, live);

static ssize_t draft_dev_name_show(struct config_item *item, char *page)
{
	struct draft *draft = to_draft(item);
	int ret;

	mutex_lock(&draft->lock);
	ret = scnprintf(page, PAGE_SIZE, "%s\n",
			draft->instance && device_is_registered(draft->instance->dev) ?
			dev_name(draft->instance->dev) : "");
	mutex_unlock(&draft->lock);

	return ret;
}
CONFIGFS_ATTR_RO(draft_, dev_name);

#define OTHER_ATTRS	2

static struct configfs_attribute *draft_attrs[] = {
	&draft_attr_live, &draft_attr_dev_name,
	&compatible_setting.attr, &gpio_chip_setting.attr, &i2c_bus_setting.attr,
	&reg_setting.attr, &number_setting.attr, &width_setting.attr, &height_setting.attr,
	&fold_setting.attr, &split_row_setting.attr, &rom_setting.attr,
	&oscillator_setting.attr, &read_enable_setting.attr, &active_low_setting.attr,
	&single_bytes_setting.attr, &light_setting.attr, &data_gpios_setting.attr,
	&rs_gpios_setting.attr, &enable_gpios_setting.attr, &rw_gpios_setting.attr,
	&backlight_gpios_setting.attr, &rs_pin_setting.attr, &rw_pin_setting.attr,
	&enable_pin_setting.attr, &enable2_pin_setting.attr, &db4_pin_setting.attr,
	&db5_pin_setting.attr, &db6_pin_setting.attr, &db7_pin_setting.attr,
	&backlight_pin_setting.attr, &greeting_setting.attr, &backlight_setting.attr,
	&timeout_setting.attr, &scroll_step_setting.attr, &halt_text_setting.attr,
	&halt_backlight_setting.attr, &keycodes_setting.attr, &spi_device_setting.attr,
	&controller_setting.attr, &contrast_setting.attr, &five_volts_setting.attr,
	&slots_setting.attr, &segments_setting.attr, &ignore_nak_setting.attr,
	&reset_gpios_setting.attr,
	NULL
};

static void release_draft(struct config_item *item)
{
	struct draft *draft = to_draft(item);
	struct lcdterm_setting *setting;

	for (setting = draft->settings; setting->name; setting++)
		kfree(setting->text);
	kfree(draft);
}

static struct configfs_item_operations draft_ops = {
	.release = release_draft,
};

static const struct config_item_type draft_type = {
	.ct_owner = THIS_MODULE,
	.ct_item_ops = &draft_ops,
	.ct_attrs = draft_attrs,
};

static struct config_item *make_draft(struct config_group *group, const char *name)
{
	struct configfs_attribute **attr = &draft_attrs[OTHER_ATTRS];
	struct lcdterm_setting *setting;
	struct draft *draft;

	draft = kzalloc(struct_size(draft, settings, ARRAY_SIZE(draft_attrs) - OTHER_ATTRS),
			GFP_KERNEL);
	if (!draft)
		return ERR_PTR(-ENOMEM);

	for (setting = draft->settings; *attr; attr++, setting++) {
		setting->name = (*attr)->ca_name;
		setting->kind = container_of(*attr, struct setting_attribute, attr)->kind;
	}
	mutex_init(&draft->lock);
	config_item_init_type_name(&draft->item, name, &draft_type);

	return &draft->item;
}

/* No write can follow this, not even to a file that is still open. */
static void drop_draft(struct config_group *group, struct config_item *item)
{
	set_live(to_draft(item), false);
	config_item_put(item);
}

static struct configfs_group_operations root_ops = {
	.make_item = make_draft,
	.drop_item = drop_draft,
};

static const struct config_item_type root_type = {
	.ct_owner = THIS_MODULE,
	.ct_group_ops = &root_ops,
};

static struct configfs_subsystem subsystem;

static int __init lcdterm_configfs_init(void)
{
	config_group_init_type_name(&subsystem.su_group, "lcdterm", &root_type);
	mutex_init(&subsystem.su_mutex);

	return configfs_register_subsystem(&subsystem);
}
module_init(lcdterm_configfs_init);

static void __exit lcdterm_configfs_exit(void)
{
	configfs_unregister_subsystem(&subsystem);
}
module_exit(lcdterm_configfs_exit);

MODULE_DESCRIPTION("Character LCDs described through configfs");
MODULE_LICENSE("GPL");
