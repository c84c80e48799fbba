// SPDX-License-Identifier: GPL-2.0 OR MIT
/* Samsung's KS0073, which gives each of four rows a line of its own. */

#include <linux/bits.h>

#include "script.h"

/* In Function Set, where an HD44780 has its font. */
#define EXTENDED_TABLE	BIT(2)

/* The instructions of that table. */
#define POWER_UP	0x02
#define SCAN_UPRIGHT	0x06
#define LAYOUT		0x08
#define  LAYOUT_ROWS	BIT(0)
#define ICON_ADDRESS	0x40
#define NO_SCROLL	0x80

#define ICON_BYTES	16

void lcdterm_ks0073_set_up(struct lcdterm_script *script)
{
	u8 function = lcdterm_script_function(script);
	int i;

	/* This ends low-power mode, which a strobe starts where DB0 to DB3 are open. */
	lcdterm_script_add(script, LCDTERM_CMD_SLOW, function | EXTENDED_TABLE);
	/* A module that ties the pin IE low takes these for Home and the usual entry mode. */
	lcdterm_script_add(script, LCDTERM_CMD_HOME, POWER_UP);
	lcdterm_script_instruct(script, SCAN_UPRIGHT);
	lcdterm_script_instruct(script, LAYOUT | (script->frame->rows ? LAYOUT_ROWS : 0));
	lcdterm_script_instruct(script, NO_SCROLL);

	/* Neither a reset nor a Clear puts the icons out. */
	lcdterm_script_instruct(script, ICON_ADDRESS);
	for (i = 0; i < ICON_BYTES; i++)
		lcdterm_script_add(script, LCDTERM_CMD_WRITE, 0);
	lcdterm_script_instruct(script, function);
}
