// SPDX-License-Identifier: GPL-2.0 OR MIT
/* Winstar's WS0010, also sold as the RS0010: an OLED that must never get 03H or 33H. */

#include "script.h"

/* The low bits choose the ROM. */
static u8 function(const struct lcdterm_script *script)
{
	return lcdterm_script_function(script) | script->frame->rom;
}

void lcdterm_ws0010_get_in_step(struct lcdterm_script *script)
{
	if (!script->eight_bits) {
		/* It counts to exactly five zeros, and the last byte may have ended in one. */
		lcdterm_script_add(script, LCDTERM_CMD_STROBE, LCDTERM_HARMLESS_STROBE);
		lcdterm_script_add(script, LCDTERM_CMD_STROBE, LCDTERM_HARMLESS_STROBE);
		lcdterm_script_send_zeros(script);
		/* The low half of a Home or, straight after power-up, a Function Set. */
		lcdterm_script_add(script, LCDTERM_CMD_FIRST_WAKE, function(script));
		return;
	}

	/* Function Set may change nothing while the display is on. */
	if (script->cold)
		lcdterm_script_instruct(script, lcdterm_cmd_display(false, false, false).byte);
	lcdterm_script_slip_in_step(script, function(script));
}

void lcdterm_ws0010_set_up(struct lcdterm_script *script)
{
	lcdterm_script_instruct(script, function(script));
}
