// SPDX-License-Identifier: GPL-2.0
/* The plate's MCP23017: the panel on port B, and the buttons and most of the light on A. */

#include <linux/errno.h>
#include <linux/kernel.h>

#include "mcp23008.h"
#include "plate.h"

#define PORT_B		0x10
/* Where a reset puts IOCON. */
#define UNBANKED_IOCON	0x0a

/*
 * A stream that meets a chip just reset runs over all its registers. MIRROR does
 * nothing here, but is where R/W is on port B, so no stream can look like this.
 */
#define IOCON		(MCP_BANK | MCP_MIRROR | MCP_SEQOP)

/* Port A, where all is active low. Only SainSmart's clone has the white light. */
#define BUTTONS		GENMASK(LCDTERM_PLATE_BUTTONS - 1, 0)
#define WHITE		BIT(5)
#define RED		BIT(6)
#define GREEN		BIT(7)

static const struct lcdterm_wiring port_b = {
	.pins = {
		[LCDTERM_LINE_LIGHT] = BIT(0),
		[LCDTERM_LINE_DB7] = BIT(1),
		[LCDTERM_LINE_DB6] = BIT(2),
		[LCDTERM_LINE_DB5] = BIT(3),
		[LCDTERM_LINE_DB4] = BIT(4),
		[LCDTERM_LINE_E1] = BIT(5),
		[LCDTERM_LINE_RW] = BIT(6),
		[LCDTERM_LINE_RS] = BIT(7),
	},
	.light_active_low = true,
};

static int plate_check(const struct lcdterm_expander *plate)
{
	return lcdterm_mcp_check(plate, IOCON);
}

static int plate_light(const struct lcdterm_expander *plate)
{
	const struct lcdterm_light *light = &plate->light;
	u8 lit = WHITE;

	if (light->levels[LCDTERM_RED])
		lit |= RED;
	if (light->levels[LCDTERM_GREEN])
		lit |= GREEN;

	return lcdterm_i2c_write(&plate->i2c, MCP_OLAT, light->on ? ~lit : U8_MAX);
}

static int plate_set_up(const struct lcdterm_expander *plate)
{
	/* The first leaves the banks if they are on, and otherwise does no harm. */
	static const struct lcdterm_i2c_setting banks[] = {
		{ MCP_IOCON, 0 },
		{ UNBANKED_IOCON, IOCON },
	};
	static const struct lcdterm_i2c_setting pins[] = {
		{ MCP_IPOL, 0 },
		{ MCP_GPPU, BUTTONS },
		{ MCP_IODIR, BUTTONS },
	};
	int ret;

	ret = plate_check(plate);
	if (ret == -ESTALE)
		ret = lcdterm_i2c_apply(&plate->i2c, banks, ARRAY_SIZE(banks));
	if (ret)
		return ret;

	ret = plate_light(plate);
	if (ret)
		return ret;

	return lcdterm_i2c_apply(&plate->i2c, pins, ARRAY_SIZE(pins));
}

static const struct lcdterm_expander_chip mcp23017 = {
	.port = PORT_B + MCP_OLAT,
	.direction = PORT_B + MCP_IODIR,
	.check = plate_check,
	.set_up = plate_set_up,
	.release = lcdterm_mcp_release,
	.light = plate_light,
};

struct lcdterm_expander *devm_lcdterm_plate(const struct lcdterm_i2c *i2c)
{
	return devm_lcdterm_expander(i2c, &mcp23017, &port_b, false);
}

/**
 * lcdterm_plate_read_buttons() - sample the buttons, even during a frame
 * @plate: the plate
 *
 * Return: a bit for each that is down, -ESTALE if the chip is not set up, or
 * the bus's error.
 */
int lcdterm_plate_read_buttons(const struct lcdterm_expander *plate)
{
	int levels = lcdterm_i2c_read(&plate->i2c, MCP_GPIO);
	int down = ~levels & BUTTONS;

	if (levels < 0)
		return levels;

	/* After a reset another register is there, which reads as all of them. */
	return down ? plate_check(plate) ?: down : 0;
}
