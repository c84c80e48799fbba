// SPDX-License-Identifier: GPL-2.0
/* The registers of an MCP23008 or MCP23017. */
#include "mcp.h"

#define IOCON_BANK	BIT(7)
#define IOCON_SEQOP	BIT(5)
#define BANK_SIZE	0x10

void mcp_start(struct mcp *mcp, int ports)
{
	*mcp = (struct mcp){ .ports = ports, .registers[MCP_IODIR] = 0xffff };
}

/* Returns the register, or MCP_REGISTERS for none. *@shift is where its port is in a u16. */
static enum mcp_register advance(struct mcp *mcp, int *shift)
{
	u16 iocon = mcp->registers[MCP_IOCON];
	bool is_paired = mcp->ports == 2 && !(iocon & IOCON_BANK);
	int port = is_paired ? mcp->pointer % 2 : mcp->pointer / BANK_SIZE;
	int number = is_paired ? mcp->pointer / 2 : mcp->pointer % BANK_SIZE;

	if (iocon & IOCON_SEQOP)
		mcp->pointer ^= is_paired;
	else if (is_paired)
		mcp->pointer = (mcp->pointer + 1) % (2 * MCP_REGISTERS);
	else if (number == MCP_OLAT)
		mcp->pointer = (port + 1) % mcp->ports * BANK_SIZE;
	else
		mcp->pointer++;

	/* The ports share one IOCON. */
	*shift = number == MCP_IOCON ? 0 : 8 * port;
	return port < mcp->ports && number < MCP_REGISTERS ? number : MCP_REGISTERS;
}

void mcp_write(struct mcp *mcp, u8 byte)
{
	int shift;
	enum mcp_register number = advance(mcp, &shift);

	if (number == MCP_GPIO)
		number = MCP_OLAT;
	if (number == MCP_REGISTERS || number == MCP_INTF || number == MCP_INTCAP)
		return;
	mcp->registers[number] &= ~(0xff << shift);
	mcp->registers[number] |= byte << shift;
}

u8 mcp_read(struct mcp *mcp, u16 inputs)
{
	const u16 *registers = mcp->registers;
	int shift;
	enum mcp_register number = advance(mcp, &shift);

	if (number == MCP_GPIO || number == MCP_INTCAP)
		return (((inputs ^ registers[MCP_IPOL]) & registers[MCP_IODIR]) |
			(registers[MCP_OLAT] & ~registers[MCP_IODIR])) >> shift;
	return number == MCP_REGISTERS ? 0 : registers[number] >> shift;
}
