// SPDX-License-Identifier: GPL-2.0 OR MIT
/* The ways to find the start of a byte, on a bus of the right width. */

#include "script.h"

#define ZERO_STROBES	5
#define FOUR_BITS	0x20
#define EIGHT_BITS	0x30

/* The HD44780's way. Where eight lines carry @function whole, it changes nothing. */
void lcdterm_script_wake(struct lcdterm_script *script, u8 function)
{
	lcdterm_script_add(script, LCDTERM_CMD_FIRST_WAKE, function | EIGHT_BITS);
	lcdterm_script_add(script, LCDTERM_CMD_SECOND_WAKE, function | EIGHT_BITS);
	lcdterm_script_add(script, LCDTERM_CMD_STROBE, function | EIGHT_BITS);
	if (!script->eight_bits)
		lcdterm_script_add(script, LCDTERM_CMD_STROBE, FOUR_BITS);
}

/* The way of Winstar's OLEDs, on four lines. */
void lcdterm_script_send_zeros(struct lcdterm_script *script)
{
	int i;

	for (i = 0; i < ZERO_STROBES; i++)
		lcdterm_script_add(script, LCDTERM_CMD_STROBE, 0);
}

/*
 * The HD44780's way sends 33H on four lines, which others take for inverse video or a
 * test mode. This way, a controller that is in step gets only DDRAM addresses, and on
 * eight lines the @function that it has. One that is not pairs the strobes into 38H.
 */
void lcdterm_script_slip_in_step(struct lcdterm_script *script, u8 function)
{
	int i, rounds = script->eight_bits ? 2 : 1;

	for (i = 0; i < rounds; i++) {
		lcdterm_script_add(script, LCDTERM_CMD_STROBE, LCDTERM_HARMLESS_STROBE);
		lcdterm_script_add(script, LCDTERM_CMD_STROBE, function | EIGHT_BITS);
		lcdterm_script_add(script, LCDTERM_CMD_STROBE, LCDTERM_HARMLESS_STROBE);
	}
	if (!script->eight_bits)
		lcdterm_script_add(script, LCDTERM_CMD_STROBE, FOUR_BITS);
}

/* Start as the datasheets do, and repair unseen. */
void lcdterm_script_get_in_step(struct lcdterm_script *script)
{
	if (script->cold)
		lcdterm_script_wake(script, lcdterm_script_function(script));
	else
		lcdterm_script_slip_in_step(script, lcdterm_script_function(script));
}
