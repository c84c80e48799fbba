// SPDX-License-Identifier: GPL-2.0
/*
 * A panel from its device-tree node, whose properties are:
 *
 *   lcdterm,model		a name from models/; else "st7066u"
 *   display-width-chars, display-height-chars	the glass
 *   internal-buffer-width	where rows 3 and 4 start on one controller; else the width
 *   lcdterm,split-row		a one-row glass that is wired as two halves
 *   lcdterm,controllers	1 or 2; else 2 for more than 80 cells
 *   lcdterm,bus-width		8; else 4, and DB0-DB3 are unconnected and read as ones
 *   lcdterm,oscillator-hz	else the model's slowest
 *   lcdterm,contrast		where the potentiometer starts; else 50, which is right
 *   lcdterm,supply-mv		else 3300
 *   lcdterm,glass-mv		at which an ST7032's or ST7036's glass is best; else 4700
 *   lcdterm,cgram-slots	how many glyphs the module is wired for; else 8
 *   lcdterm,keeps-four-bits	a WS0010 that Function Set does not return to 8 bits
 *   lcdterm,sequential-segments	a US2066 whose glass is wired for DAH 00H, not 10H
 *   lcdterm,weak-ack		on I2C, the host never sees an acknowledge
 *   lcdterm,switched-power	powered only while VDD is high; else it has long been on
 *   lcdterm,backlight-active-low	lit while BL is low
 *   lcdterm,posted-writes	the lines are behind a Raspberry Pi 5's link: see link.c
 *   #pwm-cells = <3>		adds a one-channel PWM chip, which then drives the backlight
 */
#include <linux/device.h>
#include <linux/err.h>
#include <linux/property.h>
#include <linux/string.h>

#include "sim.h"

#define DEFAULT_CONTRAST	50
#define DEFAULT_SUPPLY_MV	3300
/* The makers' own start-ups give from 4.2 to 5.35 V. */
#define DEFAULT_GLASS_MV	4700

static u32 property_or(struct device *dev, const char *name, u32 value)
{
	device_property_read_u32(dev, name, &value);
	return value;
}

static const struct sim_model *find_model(struct device *dev)
{
	static const struct sim_model * const models[] = {
		&sim_st7066u, &sim_st7032, &sim_st7036, &sim_us2066, &sim_ws0010, &sim_ks0073,
	};
	const char *name = sim_st7066u.name;

	device_property_read_string(dev, "lcdterm,model", &name);
	for (unsigned int i = 0; i < ARRAY_SIZE(models); i++)
		if (!strcmp(name, models[i]->name))
			return models[i];
	return NULL;
}

static bool controllers_hold_glass(const struct sim_panel *panel)
{
	const struct sim_model *model = panel->model;
	u32 line = model->columns ?: model->cells / 2;

	if (!panel->columns || !panel->rows || panel->rows > 4)
		return false;
	if (panel->split_row && (panel->rows != 1 || panel->columns % 2))
		return false;
	if (panel->nr_controllers == 2)
		return panel->rows > 2 && panel->columns <= line;
	if (panel->nr_controllers != 1)
		return false;
	if (panel->rows == 1)
		return panel->columns <= (model->columns ?: model->cells);
	if (panel->rows > 2 && model->short_lines.lines)
		return panel->rows <= model->short_lines.lines &&
		       panel->columns <= model->short_lines.length;
	return panel->columns <= line &&
	       (panel->rows == 2 || panel->lower_rows_offset <= line - panel->columns);
}

static struct sim_panel *create(struct device *dev, const struct sim_model *model,
				unsigned int default_controllers, u16 wired_data)
{
	struct sim_panel *panel;

	panel = devm_kzalloc(dev, sizeof(*panel), GFP_KERNEL);
	if (!panel)
		return ERR_PTR(-ENOMEM);
	panel->log = devm_kcalloc(dev, SIM_LOG_ENTRIES, sizeof(*panel->log), GFP_KERNEL);
	if (!panel->log)
		return ERR_PTR(-ENOMEM);

	panel->model = model;
	panel->columns = property_or(dev, "display-width-chars", 0);
	panel->rows = property_or(dev, "display-height-chars", 0);
	panel->lower_rows_offset = property_or(dev, "internal-buffer-width", panel->columns);
	if (!default_controllers)
		default_controllers = panel->columns * panel->rows > SIM_CELLS ? 2 : 1;
	panel->nr_controllers = property_or(dev, "lcdterm,controllers", default_controllers);
	panel->oscillator_hz = property_or(dev, "lcdterm,oscillator-hz", model->slowest_hz);
	panel->contrast = property_or(dev, "lcdterm,contrast", DEFAULT_CONTRAST);
	panel->supply_mv = property_or(dev, "lcdterm,supply-mv", DEFAULT_SUPPLY_MV);
	panel->best_glass_mv = property_or(dev, "lcdterm,glass-mv", DEFAULT_GLASS_MV);
	panel->cgram_slots = property_or(dev, "lcdterm,cgram-slots", SIM_SLOTS);
	panel->keeps_four_bits = device_property_read_bool(dev, "lcdterm,keeps-four-bits");
	panel->sequential_segments = device_property_read_bool(dev, "lcdterm,sequential-segments");
	panel->weak_ack = device_property_read_bool(dev, "lcdterm,weak-ack");
	panel->silent = device_property_read_bool(dev, "lcdterm,silent");
	panel->split_row = device_property_read_bool(dev, "lcdterm,split-row");
	panel->switched_power = device_property_read_bool(dev, "lcdterm,switched-power");
	panel->backlight_active_low = device_property_read_bool(dev,
								"lcdterm,backlight-active-low");
	if (!controllers_hold_glass(panel) || !panel->oscillator_hz || !panel->best_glass_mv ||
	    panel->cgram_slots > SIM_SLOTS) {
		dev_err(dev, "impossible size, controllers, oscillator, voltage or CGRAM\n");
		return ERR_PTR(-EINVAL);
	}

	spin_lock_init(&panel->lock);
	panel->timing_scale = 1;
	panel->power_up_ns = model->power_up_ns;
	panel->nr_pins = model->reset_pulse_ns ? SIM_PINS : SIM_RESET;
	panel->powered = !panel->switched_power;
	panel->wired_data = wired_data;
	panel->pulled_up = SIM_DATA_PINS;
	panel->levels = panel->pulled_up;
	for (unsigned int i = 0; i < panel->nr_controllers; i++) {
		panel->controllers[i].panel = panel;
		sim_controller_start_cold(&panel->controllers[i]);
	}
	return panel;
}

/* @default_controllers may be 0, for as many as the glass needs. */
struct sim_panel *sim_panel_create(struct device *dev, unsigned int default_controllers)
{
	u32 bus_width = property_or(dev, "lcdterm,bus-width", 4);
	const struct sim_model *model = find_model(dev);

	if (!model || (bus_width != 4 && bus_width != 8)) {
		dev_err(dev, "impossible model or bus width\n");
		return ERR_PTR(-EINVAL);
	}
	return create(dev, model, default_controllers, GENMASK(SIM_DB7, 8 - bus_width));
}

/* One whose controller is itself on I2C or SPI, with its files in debugfs. */
struct sim_panel *sim_serial_panel_create(struct device *dev, const struct sim_model *model)
{
	struct sim_panel *panel = create(dev, model, 1, 0);
	int ret;

	if (IS_ERR(panel))
		return panel;

	/* With no chip to switch it, the light is always on. */
	panel->has_colour = true;
	panel->colour_is_backlight = true;
	memset(panel->colour, U8_MAX, sizeof(panel->colour));

	ret = sim_debugfs_add(dev, panel);
	return ret ? ERR_PTR(ret) : panel;
}
