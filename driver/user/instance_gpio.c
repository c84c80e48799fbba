// SPDX-License-Identifier: GPL-2.0
/* An instance's lines on a GPIO chip, and an instance that has nothing else. */

#include <linux/gpio/machine.h>
#include <linux/idr.h>
#include <linux/kmod.h>
#include <linux/overflow.h>
#include <linux/platform_device.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "instance.h"
#include "instance_gpio.h"
#include "setting.h"

#define DRIVER	"lcdterm"

static const struct {
	const char *setting;
	const char *function;
	bool active_low;
} functions[] = {
	{ "data-gpios", "data" },
	{ "rs-gpios", "rs" },
	{ "enable-gpios", "enable" },
	{ "rw-gpios", "rw" },
	{ "backlight-gpios", "backlight" },
	{ "reset-gpios", "reset", true },
};

static DEFINE_IDA(ids);

/* A software node can name lines only from Linux 6.2, and how it does so has changed since. */
static int list_lines(struct gpiod_lookup *line, struct lcdterm_setting *settings)
{
	bool active_low = lcdterm_setting_find(settings, "lcdterm,backlight-active-low")->count;
	const char *chip = lcdterm_setting_find(settings, "gpio-chip")->text;
	const struct lcdterm_setting *setting;
	unsigned long flags;
	int i, index;

	for (i = 0; i < ARRAY_SIZE(functions); i++) {
		setting = lcdterm_setting_find(settings, functions[i].setting);
		flags = functions[i].active_low ||
			(active_low && !strcmp(functions[i].function, "backlight")) ?
			GPIO_ACTIVE_LOW : GPIO_ACTIVE_HIGH;

		for (index = 0; index < setting->count; index++) {
			if (setting->numbers[index] >= U16_MAX)
				return -EINVAL;

			*line++ = (struct gpiod_lookup) {
				.key = chip,
				.chip_hwnum = setting->numbers[index],
				.con_id = functions[i].function,
				.idx = index,
				.flags = flags,
			};
		}
	}

	return 0;
}

/* Give the lines of @settings to the device that is, or will be, called @name. */
int lcdterm_instance_add_lines(struct lcdterm_instance *instance, struct lcdterm_setting *settings,
			       const char *name)
{
	size_t most = ARRAY_SIZE(functions) * LCDTERM_MAX_NUMBERS + 1;
	struct gpiod_lookup_table *lines;
	int ret;

	if (!lcdterm_setting_find(settings, "gpio-chip")->count)
		return 0;

	lines = kzalloc(struct_size(lines, table, most), GFP_KERNEL);
	if (!lines)
		return -ENOMEM;

	lines->dev_id = kstrdup(name, GFP_KERNEL);
	ret = lines->dev_id ? list_lines(lines->table, settings) : -ENOMEM;
	if (ret) {
		kfree(lines->dev_id);
		kfree(lines);
		return ret;
	}

	gpiod_add_lookup_table(lines);
	instance->lines = lines;

	return 0;
}

void lcdterm_instance_remove_lines(struct lcdterm_instance *instance)
{
	if (!instance->lines)
		return;

	gpiod_remove_lookup_table(instance->lines);
	kfree(instance->lines->dev_id);
	kfree(instance->lines);
	instance->lines = NULL;
}

/* The lines go before the number that they are found by. */
static void remove_from_gpio(struct lcdterm_instance *instance)
{
	if (instance->dev)
		platform_device_del(to_platform_device(instance->dev));
	lcdterm_instance_remove_lines(instance);
	ida_free(&ids, instance->id);
}

int lcdterm_instance_add_gpio(struct lcdterm_instance *instance, struct lcdterm_setting *settings)
{
	struct platform_device_info info = { .name = DRIVER, .fwnode = instance->node };
	const char *compatible = lcdterm_setting_find(settings, "compatible")->text;
	char name[sizeof(DRIVER ".2147483647")];
	struct platform_device *pdev;
	int ret;

	/* The device is matched by its name, so nothing else would look at this. */
	if (strcmp(compatible, "sitronix,st7066u") && strcmp(compatible, "hit,hd44780"))
		return -EINVAL;

	instance->id = ida_alloc(&ids, GFP_KERNEL);
	if (instance->id < 0)
		return instance->id;
	instance->remove = remove_from_gpio;

	scnprintf(name, sizeof(name), DRIVER ".%d", instance->id);
	ret = lcdterm_instance_add_lines(instance, settings, name);
	if (ret)
		return ret;

	request_module(DRIVER);
	info.id = instance->id;
	pdev = platform_device_register_full(&info);
	if (IS_ERR(pdev))
		return PTR_ERR(pdev);
	instance->dev = &pdev->dev;

	return 0;
}
