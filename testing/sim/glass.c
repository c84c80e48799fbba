// SPDX-License-Identifier: GPL-2.0
/* What someone in front of the panel sees. */
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "sim.h"

#define FAINTEST_CONTRAST	40
#define DARKEST_CONTRAST	60
#define BLOCK			0xff

/* In percent, of which 50 is right: the potentiometer's, or from the controller's voltage. */
static unsigned int contrast(const struct sim_controller *c)
{
	if (c->panel->model->makes_voltage)
		return DIV_ROUND_CLOSEST(50 * c->reg.glass_mv, c->panel->best_glass_mv);
	return c->panel->contrast;
}

bool sim_glass_is_dark(const struct sim_controller *c)
{
	return c->reg.asleep || (c->panel->model->makes_voltage && contrast(c) < FAINTEST_CONTRAST);
}

struct sim_cell sim_glass_cell(const struct sim_panel *panel, unsigned int row,
			       unsigned int column)
{
	const struct sim_controller *c = panel->controllers;
	unsigned int line = row % 2, segment = column, address;
	struct sim_layout layout;

	if (panel->split_row) {
		line = column / (panel->columns / 2);
		segment = column % (panel->columns / 2);
	} else if (row >= 2 && panel->nr_controllers == 2) {
		c++;
	} else if (panel->model->short_lines.lines) {
		line = row;
	} else if (row >= 2) {
		segment += panel->lower_rows_offset;
	}

	layout = sim_layout(c);
	if (c->faults.absent || line >= layout.lines || segment >= layout.length ||
	    (line && c->reg.double_height) || c->reg.asleep || contrast(c) < FAINTEST_CONTRAST)
		return (struct sim_cell){ .code = ' ' };
	/* Every dot that is scanned shows then, even with the display off. */
	if (contrast(c) > DARKEST_CONTRAST)
		return (struct sim_cell){ .code = BLOCK };
	if (!c->reg.display || (c->faults.oled && !c->reg.oled_text))
		return (struct sim_cell){ .code = ' ' };
	if (c->reg.oddities)
		return (struct sim_cell){ .code = BLOCK };

	/* As on the chip, a CGRAM address puts the cursor somewhere too. */
	address = line * layout.stride + (segment + c->reg.shift) % layout.length;
	return (struct sim_cell){
		.code = c->ddram[address],
		.underline = c->reg.cursor && address == c->reg.address,
		.blink = c->reg.blink && address == c->reg.address,
	};
}

/* In percent. */
unsigned int sim_glass_brightness(const struct sim_panel *panel)
{
	bool high = panel->levels & BIT(SIM_BL);
	const u8 *colour = panel->colour;

	if (panel->colour_is_backlight)
		return DIV_ROUND_CLOSEST(100 * max3(colour[0], colour[1], colour[2]), U8_MAX);
	if (panel->has_pwm)
		return panel->pwm_percent;
	return high != panel->backlight_active_low ? 100 : 0;
}

u8 sim_glass_colour(const struct sim_panel *panel, enum sim_colour colour)
{
	if (panel->has_colour)
		return panel->colour[colour];
	return DIV_ROUND_CLOSEST(sim_glass_brightness(panel) * U8_MAX, 100);
}

void sim_glass_set_colour(struct sim_panel *panel, const u8 *colour)
{
	unsigned int before = sim_glass_brightness(panel);

	memcpy(panel->colour, colour, sizeof(panel->colour));
	panel->counters[SIM_BACKLIGHT_CHANGES] += sim_glass_brightness(panel) != before;
}
