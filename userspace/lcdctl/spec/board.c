// SPDX-License-Identifier: GPL-2.0
/* A panel's signals, and the boards that carry them. */
#include <string.h>

#include "board_table.h"

const struct signal_names signals[SIGNALS] = {
	[SIGNAL_RS]		= { "RS", "pin_rs", "lcdterm,rs-pin" },
	[SIGNAL_E1]		= { "E", "pin_en", "lcdterm,enable-pin" },
	[SIGNAL_E2]		= { "E2", "pin_en2", "lcdterm,enable2-pin" },
	[SIGNAL_RW]		= { "R/W", "pin_rw", "lcdterm,rw-pin" },
	[SIGNAL_DB0]		= { "DB0", "pin_d0", NULL },
	[SIGNAL_DB0 + 1]	= { "DB1", "pin_d1", NULL },
	[SIGNAL_DB0 + 2]	= { "DB2", "pin_d2", NULL },
	[SIGNAL_DB0 + 3]	= { "DB3", "pin_d3", NULL },
	[SIGNAL_DB4]		= { "DB4", "pin_d4", "lcdterm,db4-pin" },
	[SIGNAL_DB4 + 1]	= { "DB5", "pin_d5", "lcdterm,db5-pin" },
	[SIGNAL_DB4 + 2]	= { "DB6", "pin_d6", "lcdterm,db6-pin" },
	[SIGNAL_DB4 + 3]	= { "DB7", "pin_d7", "lcdterm,db7-pin" },
	[SIGNAL_BACKLIGHT]	= { "backlight", "pin_bl", "lcdterm,backlight-pin" },
};

const struct board *board_named(const char *word)
{
	for (const struct board *board = boards; board < boards + BOARDS; board++)
		if (*board->parameters && !strcmp(board->parameters + 1, word))
			return board;
	return NULL;
}
