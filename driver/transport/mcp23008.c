// SPDX-License-Identifier: GPL-2.0
/* The MCP23008. */

#include <linux/errno.h>
#include <linux/export.h>

#include "mcp23008.h"

/* Return: 0 if IOCON is still @iocon, -ESTALE if not, or the bus's error. */
int lcdterm_mcp_check(const struct lcdterm_expander *expander, u8 iocon)
{
	int ret = lcdterm_i2c_read(&expander->i2c, MCP_IOCON);

	if (ret < 0)
		return ret;

	return ret == iocon ? 0 : -ESTALE;
}
EXPORT_SYMBOL_GPL(lcdterm_mcp_check);

/* Other drivers count on IOCON as a reset leaves it. */
int lcdterm_mcp_release(const struct lcdterm_expander *expander)
{
	return lcdterm_i2c_write(&expander->i2c, MCP_IOCON, 0);
}
EXPORT_SYMBOL_GPL(lcdterm_mcp_release);

static int mcp23008_check(const struct lcdterm_expander *expander)
{
	return lcdterm_mcp_check(expander, MCP_SEQOP);
}

static int mcp23008_set_up(const struct lcdterm_expander *expander)
{
	return lcdterm_i2c_write(&expander->i2c, MCP_IOCON, MCP_SEQOP);
}

const struct lcdterm_expander_chip lcdterm_mcp23008 = {
	.port = MCP_OLAT,
	.direction = MCP_IODIR,
	.check = mcp23008_check,
	.set_up = mcp23008_set_up,
	.release = lcdterm_mcp_release,
};
