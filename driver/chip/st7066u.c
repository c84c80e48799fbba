// SPDX-License-Identifier: GPL-2.0 OR MIT
/* The ST7066U, the HD44780 and their clones. */

#include "script.h"

static u8 function(const struct lcdterm_script *script)
{
	return lcdterm_cmd_function(script->eight_bits, script->frame->two_lines,
				    script->frame->tall_font).byte;
}

void lcdterm_st7066u_get_in_step(struct lcdterm_script *script)
{
	/* Nothing tells an OLED clone apart. */
	if (!script->eight_bits)
		lcdterm_script_send_zeros(script);
	lcdterm_script_wake(script, function(script));
}

void lcdterm_st7066u_set_up(struct lcdterm_script *script)
{
	lcdterm_script_instruct(script, function(script));
}
