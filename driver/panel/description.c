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

#include "../chip/table.h"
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

/* For a property that allows 0. Whatever is not one cell reads as U32_MAX. */
static u32 read_cell(struct device *dev, const char *name, u32 fallback)
{
	if (device_property_present(dev, name) && device_property_count_u32(dev, name) != 1)
		return U32_MAX;

	return read_number(dev, name, fallback);
}

/* One that is there but is no string reads as "", which no property allows. */
static const char *read_name(struct device *dev, const char *property)
{
	const char *name;

	return device_property_read_string(dev, property, &name) ? "" : name;
}

/* Only on data lines can the controller be any other than the compatible says. */
static const char *read_chip(struct device *dev, struct lcdterm_config *config)
{
	int id;

	if (!device_property_present(dev, "lcdterm,controller"))
		return NULL;
	if (config->bus == LCDTERM_I2C || config->bus == LCDTERM_SPI)
		return "compatible names this board's controller: remove lcdterm,controller";

	id = lcdterm_chip_find(read_name(dev, "lcdterm,controller"));
	if (id < 0)
		return LCDTERM_WRONG_CONTROLLER;
	config->chip = id;

	return NULL;
}

static const char *read_config(struct device *dev, struct lcdterm_description *description)
{
	u32 contrast = read_cell(dev, "lcdterm,contrast", LCDTERM_USUAL_CONTRAST);
	u32 slots = read_cell(dev, "lcdterm,cgram-slots", 8);
	struct lcdterm_config *config = &description->config;

	if (contrast > LCDTERM_MAX_CONTRAST)
		return "lcdterm,contrast must be 0 to " __stringify(LCDTERM_MAX_CONTRAST);
	if (slots != 0 && slots != 6 && slots != 8)
		return "lcdterm,cgram-slots must be 0, 6 or 8";

	description->contrast = contrast;
	config->sets_contrast = device_property_present(dev, "lcdterm,contrast");
	config->missing_slots = 8 - slots;
	config->five_volts = device_property_present(dev, "lcdterm,five-volts");
	config->sequential_segments = device_property_present(dev, "lcdterm,sequential-segments");
	config->has_reset = gpiod_count(dev, "reset") > 0;
	config->switched = device_property_present(dev, "vdd-supply");

	return read_chip(dev, config);
}

static void read_geometry(struct device *dev, struct lcdterm_geometry *geometry)
{
	geometry->columns = read_number(dev, "display-width-chars", 0);
	geometry->rows = read_number(dev, "display-height-chars", 0);
	geometry->fold = read_number(dev, "internal-buffer-width", geometry->columns);
	geometry->split_row = device_property_present(dev, "sitronix,split-row");
}

static const char *check_backlight(struct device *dev)
{
	if (gpiod_count(dev, "backlight") > 0 && device_property_present(dev, "backlight"))
		return "backlight-gpios and backlight are both given: remove one";

	return NULL;
}

static const char *read_rom(struct device *dev, struct lcdterm_description *description)
{
	const struct lcdterm_chip *chip = lcdterm_chip_of(&description->config);
	int rom = chip->roms[0];
	const char *name;

	if (device_property_present(dev, "sitronix,character-rom")) {
		name = read_name(dev, "sitronix,character-rom");
		rom = lcdterm_value_rom(name, strlen(name));
	}
	if (rom < 0)
		return chip->rom_rule;
	description->rom = rom;

	return NULL;
}

static const char *read_oscillator(struct device *dev, struct lcdterm_description *description)
{
	u32 slowest_hz = lcdterm_chip_of(&description->config)->times.slowest_hz;

	description->oscillator_hz = read_number(dev, "sitronix,oscillator-hz", slowest_hz);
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

static const char *describe(struct device *dev, int controllers, enum lcdterm_bus bus,
			    enum lcdterm_chip_id chip, struct lcdterm_description *description)
{
	const char *fault;

	*description = (struct lcdterm_description) {
		.geometry.controllers = controllers,
		.config = { .chip = chip, .bus = bus },
		.greeting = read_greeting(dev),
		.readable = device_property_present(dev, "sitronix,read-enable"),
	};
	read_geometry(dev, &description->geometry);

	fault = read_config(dev, description);
	if (!fault)
		fault = read_rom(dev, description);
	if (!fault)
		fault = lcdterm_config_check(&description->config, &description->geometry,
					     description->rom);
	if (!fault)
		fault = check_backlight(dev);
	if (!fault)
		fault = read_oscillator(dev, description);
	if (!fault)
		fault = read_lights(dev, description);
	if (!fault)
		fault = read_times(dev, description);
	if (!fault)
		fault = read_halt_text(dev, description);

	return fault;
}

/**
 * lcdterm_describe() - read the properties that every kind of board has
 * @dev: the device that is being probed
 * @controllers: how many enable lines it has
 * @bus: what reaches its controller
 * @chip: that controller, unless a property names another
 * @description: the result
 *
 * Return: 0, or -EINVAL after one line in the log.
 */
int lcdterm_describe(struct device *dev, int controllers, enum lcdterm_bus bus,
		     enum lcdterm_chip_id chip, struct lcdterm_description *description)
{
	const char *fault = describe(dev, controllers, bus, chip, description);

	return fault ? dev_err_probe(dev, -EINVAL, "%s\n", fault) : 0;
}
EXPORT_SYMBOL_GPL(lcdterm_describe);

/* The same for a board that has one controller, and no way to read it. */
int lcdterm_describe_unreadable(struct device *dev, enum lcdterm_bus bus,
				enum lcdterm_chip_id chip, struct lcdterm_description *description)
{
	const char *fault = describe(dev, 1, bus, chip, description);
	const struct lcdterm_geometry *geometry = &description->geometry;

	if (!lcdterm_chip_of(&description->config)->reach.rule &&
	    lcdterm_size_needs_two_controllers(geometry->columns, geometry->rows))
		return dev_err_probe(dev, -EINVAL,
				     "this board has one controller: lower display-width-chars or display-height-chars\n");
	if (!fault && description->readable)
		fault = "this board cannot be read: remove sitronix,read-enable";

	return fault ? dev_err_probe(dev, -EINVAL, "%s\n", fault) : 0;
}
EXPORT_SYMBOL_GPL(lcdterm_describe_unreadable);
