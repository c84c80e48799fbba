// SPDX-License-Identifier: GPL-2.0
/*
 * What the firmware says of a panel, checked before any line is touched.
 *
 * Each step returns NULL, or a sentence that names the property and the remedy.
 */

#include <linux/device.h>
#include <linux/export.h>
#include <linux/gpio/consumer.h>
#include <linux/property.h>
#include <linux/string.h>
#include <linux/stringify.h>

#include "../chip/command.h"
#include "../text/value.h"
#include "description.h"

/* One that is there but is no number reads as 0, which no property allows. */
static u32 read_number(struct device *dev, const char *name, u32 fallback)
{
	u32 number;

	if (!device_property_present(dev, name))
		return fallback;

	return device_property_read_u32(dev, name, &number) ? 0 : number;
}

static const char *read_geometry(struct device *dev, struct lcdterm_geometry *geometry)
{
	geometry->columns = read_number(dev, "display-width-chars", 0);
	geometry->rows = read_number(dev, "display-height-chars", 0);
	geometry->fold = read_number(dev, "internal-buffer-width", geometry->columns);
	geometry->split_row = device_property_present(dev, "sitronix,split-row");

	return lcdterm_geometry_check(geometry);
}

static const char *check_backlight(struct device *dev)
{
	if (gpiod_count(dev, "backlight") > 0 && device_property_present(dev, "backlight"))
		return "backlight-gpios and backlight are both given: remove one";

	return NULL;
}

static const char *read_rom(struct device *dev, struct lcdterm_description *description)
{
	const char *name = "0a";
	int rom;

	if (device_property_present(dev, "sitronix,character-rom") &&
	    device_property_read_string(dev, "sitronix,character-rom", &name))
		name = "";

	rom = lcdterm_value_rom(name, strlen(name));
	if (rom < 0)
		return LCDTERM_WRONG_ROM;
	description->rom = rom;

	return NULL;
}

static const char *read_oscillator(struct device *dev, struct lcdterm_description *description)
{
	description->oscillator_hz = read_number(dev, "sitronix,oscillator-hz", LCDTERM_DEFAULT_HZ);
	if (description->oscillator_hz < LCDTERM_MIN_HZ ||
	    description->oscillator_hz > LCDTERM_MAX_HZ)
		return "sitronix,oscillator-hz must be " __stringify(LCDTERM_MIN_HZ) " to "
		       __stringify(LCDTERM_MAX_HZ);

	return NULL;
}

/* One with no value at all is as empty as "". */
static const char *read_greeting(struct device *dev)
{
	const char *greeting = "";

	if (!device_property_present(dev, "lcdterm,greeting"))
		return NULL;
	device_property_read_string(dev, "lcdterm,greeting", &greeting);

	return greeting;
}

/* For a property that allows 0. Whatever is not one cell reads as U32_MAX. */
static u32 read_cell(struct device *dev, const char *name, u32 fallback)
{
	if (device_property_present(dev, name) && device_property_count_u32(dev, name) != 1)
		return U32_MAX;

	return read_number(dev, name, fallback);
}

static const char *read_lights(struct device *dev, struct lcdterm_description *description)
{
	u32 at_start = read_cell(dev, "lcdterm,backlight", 1);
	u32 at_halt = read_cell(dev, "lcdterm,halt-backlight", 1);

	if (at_start > 1)
		return "lcdterm,backlight must be 0 or 1";
	if (at_halt > 1)
		return "lcdterm,halt-backlight must be 0 or 1";
	description->dark = !at_start;
	description->halt_dark = !at_halt;

	return NULL;
}

static const char *read_times(struct device *dev, struct lcdterm_description *description)
{
	description->backlight_timeout_ms = read_cell(dev, "lcdterm,backlight-timeout-ms", 0);
	if (description->backlight_timeout_ms > LCDTERM_MAX_MS)
		return "lcdterm,backlight-timeout-ms must be 0 to " __stringify(LCDTERM_MAX_MS);

	description->scroll_step_ms = read_cell(dev, "lcdterm,scroll-step-ms", 0);
	if (description->scroll_step_ms > LCDTERM_MAX_MS)
		return "lcdterm,scroll-step-ms must be 0 to " __stringify(LCDTERM_MAX_MS);

	return NULL;
}

static const char *read_halt_text(struct device *dev, struct lcdterm_description *description)
{
	const char *name = "lcdterm,halt-text", *text = NULL;

	if (device_property_present(dev, name) &&
	    (device_property_string_array_count(dev, name) != 1 ||
	     device_property_read_string(dev, name, &text) ||
	     lcdterm_value_text(text, strlen(text)) < 0))
		return "lcdterm,halt-text must be one string, of up to "
		       __stringify(LCDTERM_MAX_TEXT_BYTES) " bytes";
	description->halt_text = text;

	return NULL;
}

/**
 * lcdterm_describe() - read the properties that every kind of board has
 * @dev: the device that is being probed
 * @controllers: how many enable lines it has
 * @description: the result
 *
 * Return: 0, or -EINVAL after one line in the log.
 */
int lcdterm_describe(struct device *dev, int controllers, struct lcdterm_description *description)
{
	const char *fault;

	*description = (struct lcdterm_description) {
		.geometry.controllers = controllers,
		.greeting = read_greeting(dev),
		.readable = device_property_present(dev, "sitronix,read-enable"),
	};

	fault = read_geometry(dev, &description->geometry);
	if (!fault)
		fault = check_backlight(dev);
	if (!fault)
		fault = read_rom(dev, description);
	if (!fault)
		fault = read_oscillator(dev, description);
	if (!fault)
		fault = read_lights(dev, description);
	if (!fault)
		fault = read_times(dev, description);
	if (!fault)
		fault = read_halt_text(dev, description);

	return fault ? dev_err_probe(dev, -EINVAL, "%s\n", fault) : 0;
}
EXPORT_SYMBOL_GPL(lcdterm_describe);
