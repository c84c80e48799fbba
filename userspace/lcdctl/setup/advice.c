// SPDX-License-Identifier: GPL-2.0
/* What setup tells a user whose glass shows the wrong thing. */
#include <stdio.h>

#include "steps.h"

void introduce_contrast(const struct draft *draft)
{
	if (draft->guesses.is_module)
		return;
	printf("First the contrast: most new panels show no text until it is set. If you see\n"
	       "no numbers, turn %s until you do.\n\n",
	       draft->site.address ? "the small screw on the board" : "the potentiometer on V0");
}

void advise_on_contrast(const struct draft *draft)
{
	if (draft->guesses.is_module) {
		puts("Such a module has no screw for the contrast, which comes from its supply.\n"
		     "A Grove v4 needs 5 V, and shows nothing at 3.3 V.\n");
		if (may_have_other_controller(draft))
			puts("For a module with an ST7032, such as an AQM0802, type 'other'.\n");
		return;
	}
	puts(draft->site.address ?
	     "Most backpacks have a small screw for the contrast, in a blue square." :
	     "The contrast comes from a 10 kohm potentiometer between 5 V and ground, with\n"
	     "its middle leg on the panel's V0 (pin 3 of 16).");
	puts("Turn it slowly from end to end: too little shows nothing, and too much shows\n"
	     "blocks. If no numbers appear, leave it where blocks just show, and type 'blocks'.\n");
}

void advise_on_wiring(const struct draft *draft)
{
	puts("A panel that never shows blocks lacks power or contrast. One that shows a row\n"
	     "of them does not hear what it is sent. Stop with Ctrl-C, switch off, and check:");
	puts(draft->site.address ?
	     "  - that VCC has 5 V; at 3.3 V many panels show nothing\n"
	     "  - that a backpack is soldered to all 16 pins, and its pin 1 to the panel's\n" :
	     "  - that VSS and R/W go to ground, and VDD to 5 V\n"
	     "  - that the data wires go to DB4-DB7, and not DB0-DB3\n"
	     "  - each wire against its number; 'lcdctl wiretest --hold' helps, with a meter\n"
	     "  - that a 5 V 40x4 has a level shifter\n");
}

void advise_on_light(const struct draft *draft, bool has_tried)
{
	bool was_inverted = board_of(draft)->pins[SIGNAL_BACKLIGHT] != NO_PIN;

	if (was_inverted)
		puts("The backlight is now switched the other way round. If it has just gone off,\n"
		     "it was right before: type 'dark' again.");
	if (draft->guesses.is_module)
		puts("A module's backlight has a chip of its own. If setup did not ask about one,\n"
		     "go on without it, or give the module's name to 'lcdctl attach' instead.");
	else if (has_tried || !was_inverted)
		puts("The light needs power on the panel's last two pins, and on a backpack its\n"
		     "jumper. If the panel has no light, go on without it.");
	puts("A glass that glows, but is empty or has dark blocks, needs its contrast set.\n");
}
