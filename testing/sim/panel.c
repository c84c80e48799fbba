// SPDX-License-Identifier: GPL-2.0
/*
 * A panel from its device-tree node, whose properties are:
 *
 *   display-width-chars, display-height-chars	the glass
 *   internal-buffer-width	where rows 3 and 4 start on one controller; else the width
 *   lcdterm,split-row		a one-row glass that is wired as two halves
 *   lcdterm,controllers	1 or 2; else 2 for more than 80 cells
 *   lcdterm,bus-width		8; else 4, and DB0-DB3 are unconnected and read as ones
 *   lcdterm,oscillator-hz	else 190000
 *   lcdterm,contrast		where the potentiometer starts; else 50, which is right
 *   lcdterm,switched-power	powered only while VDD is high; else it has long been on
 *   lcdterm,backlight-active-low	lit while BL is low
 *   lcdterm,posted-writes	the lines are behind a Raspberry Pi 5's link: see link.c
 *   #pwm-cells = <3>		adds a one-channel PWM chip, which then drives the backlight
 */
#include <linux/device.h>
#include <linux/err.h>
#include <linux/property.h>

#include "sim.h"

#define DEFAULT_OSCILLATOR_HZ	190000
#define DEFAULT_CONTRAST	50
#define POWER_UP_NS		40000000

static u32 property_or(struct device *dev, const char *name, u32 value)
{
	device_property_read_u32(dev, name, &value);
	return value;
}

static bool controllers_hold_glass(const struct sim_panel *panel)
{
	u32 line = SIM_CELLS / 2;

	if (!panel->columns || !panel->rows || panel->rows > 4)
		return false;
	if (panel->split_row && (panel->rows != 1 || panel->columns % 2))
		return false;
	if (panel->nr_controllers == 2)
		return panel->rows > 2 && panel->columns <= line;
	if (panel->nr_controllers != 1)
		return false;
	if (panel->rows == 1)
		return panel->columns <= SIM_CELLS;
	return panel->columns <= line &&
	       (panel->rows == 2 || panel->lower_rows_offset <= line - panel->columns);
}

/* @default_controllers may be 0, for as many as the glass needs. */
struct sim_panel *sim_panel_create(struct device *dev, unsigned int default_controllers)
{
	u32 bus_width = property_or(dev, "lcdterm,bus-width", 4);
	struct sim_panel *panel;

	panel = devm_kzalloc(dev, sizeof(*panel), GFP_KERNEL);
	if (!panel)
		return ERR_PTR(-ENOMEM);
	panel->log = devm_kcalloc(dev, SIM_LOG_ENTRIES, sizeof(*panel->log), GFP_KERNEL);
	if (!panel->log)
		return ERR_PTR(-ENOMEM);

	panel->columns = property_or(dev, "display-width-chars", 0);
	panel->rows = property_or(dev, "display-height-chars", 0);
	panel->lower_rows_offset = property_or(dev, "internal-buffer-width", panel->columns);
	if (!default_controllers)
		default_controllers = panel->columns * panel->rows > SIM_CELLS ? 2 : 1;
	panel->nr_controllers = property_or(dev, "lcdterm,controllers", default_controllers);
	panel->oscillator_hz = property_or(dev, "lcdterm,oscillator-hz", DEFAULT_OSCILLATOR_HZ);
	panel->contrast = property_or(dev, "lcdterm,contrast", DEFAULT_CONTRAST);
	panel->silent = device_property_read_bool(dev, "lcdterm,silent");
	panel->split_row = device_property_read_bool(dev, "lcdterm,split-row");
	panel->switched_power = device_property_read_bool(dev, "lcdterm,switched-power");
	panel->backlight_active_low = device_property_read_bool(dev,
								"lcdterm,backlight-active-low");
	if (!controllers_hold_glass(panel) || !panel->oscillator_hz ||
	    (bus_width != 4 && bus_width != 8)) {
		dev_err(dev, "impossible size, controllers, bus width or oscillator\n");
		return ERR_PTR(-EINVAL);
	}

	spin_lock_init(&panel->lock);
	panel->timing_scale = 1;
	panel->power_up_ns = POWER_UP_NS;
	panel->powered = !panel->switched_power;
	panel->wired_data = GENMASK(SIM_DB7, bus_width == 8 ? SIM_DB0 : SIM_DB4);
	panel->pulled_up = SIM_DATA_PINS;
	panel->levels = panel->pulled_up;
	for (unsigned int i = 0; i < panel->nr_controllers; i++) {
		panel->controllers[i].panel = panel;
		panel->controllers[i].init_waits_left = SIM_INIT_WAITS;
		sim_controller_reset(&panel->controllers[i]);
	}
	return panel;
}
