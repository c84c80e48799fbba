// SPDX-License-Identifier: GPL-2.0
/* What someone in front of the panel sees. */
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "sim.h"

#define FAINTEST_CONTRAST	40
#define DARKEST_CONTRAST	60
#define BLOCK			0xff

struct sim_cell sim_glass_cell(const struct sim_panel *panel, unsigned int row,
			       unsigned int column)
{
	const struct sim_controller *c = panel->controllers;
	unsigned int line = row % 2, segment = column, address;

	if (panel->split_row) {
		line = column / (panel->columns / 2);
		segment = column % (panel->columns / 2);
	} else if (row >= 2 && panel->nr_controllers == 2) {
		c++;
	} else if (row >= 2) {
		segment += panel->lower_rows_offset;
	}

	if (c->faults.absent || (line && !c->reg.two_lines) || segment >= sim_line_length(c) ||
	    panel->contrast < FAINTEST_CONTRAST)
		return (struct sim_cell){ .code = ' ' };
	/* Every dot that is scanned shows then, even with the display off. */
	if (panel->contrast > DARKEST_CONTRAST)
		return (struct sim_cell){ .code = BLOCK };
	if (!c->reg.display || (c->faults.oled && !c->reg.oled_text))
		return (struct sim_cell){ .code = ' ' };

	/* As on the chip, a CGRAM address puts the cursor somewhere too. */
	address = line * SIM_SECOND_LINE + (segment + c->reg.shift) % sim_line_length(c);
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
