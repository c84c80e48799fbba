/* SPDX-License-Identifier: GPL-2.0 */
/* The registers of an MCP23008 or MCP23017. */
#ifndef LCDCTL_MODEL_MCP_H
#define LCDCTL_MODEL_MCP_H

#include "../../kernel-shim.h"

enum mcp_register {
	MCP_IODIR, MCP_IPOL, MCP_GPINTEN, MCP_DEFVAL, MCP_INTCON, MCP_IOCON, MCP_GPPU, MCP_INTF,
	MCP_INTCAP, MCP_GPIO, MCP_OLAT, MCP_REGISTERS
};

/* In each u16, port A or the only port is the low byte. */
struct mcp {
	int ports;
	u8 pointer;
	u16 registers[MCP_REGISTERS];
};

void mcp_start(struct mcp *mcp, int ports);

/* These take the register at the pointer, and move it on. */
void mcp_write(struct mcp *mcp, u8 byte);
u8 mcp_read(struct mcp *mcp, u16 inputs);

#endif
