/* SPDX-License-Identifier: GPL-2.0 */
/* The MCP23008. With %MCP_BANK set, an MCP23017 is two of them. */
#ifndef LCDTERM_MCP23008_H
#define LCDTERM_MCP23008_H

#include <linux/bits.h>

#include "expander.h"

#define MCP_IODIR	0x00
#define MCP_IPOL	0x01
#define MCP_IOCON	0x05
#define MCP_GPPU	0x06
#define MCP_GPIO	0x09
#define MCP_OLAT	0x0a

/* In IOCON. SEQOP keeps the pointer still, so that one register takes a whole message. */
#define MCP_SEQOP	BIT(5)
#define MCP_MIRROR	BIT(6)
#define MCP_BANK	BIT(7)

extern const struct lcdterm_expander_chip lcdterm_mcp23008;

int lcdterm_mcp_check(const struct lcdterm_expander *expander, u8 iocon);
int lcdterm_mcp_release(const struct lcdterm_expander *expander);

#endif
