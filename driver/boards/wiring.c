// SPDX-License-Identifier: GPL-2.0
/* A backpack's wiring: the usual one, and what its properties say otherwise. */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/property.h>

#include "wiring.h"

static const char *const properties[LCDTERM_LINES] = {
	[LCDTERM_LINE_DB4] = "lcdterm,db4-pin",
	[LCDTERM_LINE_DB5] = "lcdterm,db5-pin",
	[LCDTERM_LINE_DB6] = "lcdterm,db6-pin",
	[LCDTERM_LINE_DB7] = "lcdterm,db7-pin",
	[LCDTERM_LINE_RS] = "lcdterm,rs-pin",
	[LCDTERM_LINE_E1] = "lcdterm,enable-pin",
	[LCDTERM_LINE_E2] = "lcdterm,enable2-pin",
	[LCDTERM_LINE_RW] = "lcdterm,rw-pin",
	[LCDTERM_LINE_LIGHT] = "lcdterm,backlight-pin",
};

static bool has_lower_rows(struct device *dev)
{
	u32 rows = 0;

	device_property_read_u32(dev, "display-height-chars", &rows);

	return rows > 2;
}

static bool needs_two_controllers(struct device *dev)
{
	u32 columns = 0, rows = 0;

	device_property_read_u32(dev, "display-width-chars", &columns);
	device_property_read_u32(dev, "display-height-chars", &rows);

	return lcdterm_size_needs_two_controllers(columns, rows);
}

static bool has_other_light(struct device *dev)
{
	return device_property_present(dev, "backlight") || gpiod_count(dev, "backlight") > 0;
}

/* A panel can do without R/W and a light, and a backpack has no pin to spare for E2. */
static bool yields(int line, int other, unsigned int named)
{
	if (line == LCDTERM_LINE_RW && other == LCDTERM_LINE_E2)
		return true;

	return (line == LCDTERM_LINE_RW || line == LCDTERM_LINE_LIGHT) && !(named & BIT(line));
}

static int settle_clashes(struct device *dev, u8 *pins, unsigned int named)
{
	int line, other;

	for (line = 0; line < LCDTERM_LINES; line++) {
		for (other = 0; other < line; other++) {
			if (!(pins[line] & pins[other]))
				continue;

			if (yields(line, other, named))
				pins[line] = 0;
			else if (yields(other, line, named))
				pins[other] = 0;
			else
				return dev_err_probe(dev, -EINVAL,
						     "%s and %s are both %d: change one\n",
						     properties[other], properties[line],
						     ffs(pins[line]) - 1);
		}
	}

	return 0;
}

/* Return: 0, or -EINVAL after one line in the log. */
int lcdterm_read_wiring(struct device *dev, const struct lcdterm_wiring *usual,
			struct lcdterm_wiring *wiring)
{
	unsigned int named = 0;
	int line;
	u32 pin;

	*wiring = *usual;
	wiring->light_active_low = device_property_present(dev, "lcdterm,backlight-active-low");
	if (!needs_two_controllers(dev))
		wiring->pins[LCDTERM_LINE_E2] = 0;
	if (has_other_light(dev))
		wiring->pins[LCDTERM_LINE_LIGHT] = 0;

	for (line = 0; line < LCDTERM_LINES; line++) {
		if (!device_property_present(dev, properties[line]))
			continue;
		if (device_property_count_u32(dev, properties[line]) != 1 ||
		    device_property_read_u32(dev, properties[line], &pin) || pin >= BITS_PER_BYTE)
			return dev_err_probe(dev, -EINVAL, "%s must be one number, from 0 to 7\n",
					     properties[line]);

		wiring->pins[line] = BIT(pin);
		named |= BIT(line);
	}

	if (needs_two_controllers(dev) && !wiring->pins[LCDTERM_LINE_E2])
		return dev_err_probe(dev, -EINVAL, "this size has two controllers: add %s\n",
				     properties[LCDTERM_LINE_E2]);
	if (!has_lower_rows(dev) && wiring->pins[LCDTERM_LINE_E2])
		return dev_err_probe(dev, -EINVAL,
				     "%s is for row 3 on: remove it or raise display-height-chars\n",
				     properties[LCDTERM_LINE_E2]);

	return settle_clashes(dev, wiring->pins, named);
}
