// SPDX-License-Identifier: GPL-2.0
/* Modules with an AiP31068. A read can hang that chip, and a PCF8574A may have its address. */
#include <stdio.h>

#include "../ask.h"
#include "../cli.h"
#include "../host/i2c.h"
#include "steps.h"

static const struct board *const always_lit = &boards[BOARD_AIP31068];
static const struct board *const waveshare = &boards[BOARD_WAVESHARE];
/* Its light cannot be read. */
static const struct board *const dfrobot_v1_1 = &boards[BOARD_DFROBOT_V1_1];

/* One for each address of a light, in the order of the questions. */
static const int modules[] = {
	BOARD_GROVE_V4, BOARD_GROVE_V5, BOARD_WAVESHARE_RGB, BOARD_DFROBOT_V2, BOARD_DFROBOT_V1_1,
};

static bool may_light(const struct board *module, enum i2c_presence presence)
{
	printf("A second chip %s at %#x, as the light of %s does.\n",
	       presence == I2C_PRESENT ? "answers" : "may answer", module->light_address,
	       module->name);
	return ask_yes("Is yours such a module, so that setup may write there too? (yes or no)",
		       false);
}

/* NULL if the user sees that it is a backpack. */
static const struct board *find_module(int bus, int chip)
{
	const struct board *unread = NULL;

	for (size_t i = 0; i < ARRAY_SIZE(modules); i++) {
		const struct board *module = &boards[modules[i]];
		enum i2c_presence presence = i2c_look_for(bus, module->light_address,
							  module != dfrobot_v1_1);

		if (presence == I2C_ABSENT && !unread &&
		    i2c_look_for(bus, module->light_address, false) == I2C_PRESENT)
			unread = module;
		if (presence != I2C_ABSENT && presence != I2C_TAKEN && may_light(module, presence))
			return module;
	}

	/* The makers never read their lights, and not all chips answer a read. */
	if (unread && may_light(unread, I2C_PRESENT))
		return unread;
	/* A script has just given its answer to the next question. */
	if (unread && is_unattended())
		return always_lit;
	if (ask_yes_while("Is the panel's backlight blinking now? (yes or no)", blink_backpack,
			  chip))
		return NULL;
	return always_lit;
}

bool identify_module(const struct site *site, int chip, struct guesses *guesses)
{
	const struct board *board;

	if (site->address != AIP31068_ADDRESS)
		return false;
	/* The scan may not have shown that anything is there. */
	blink_backpack(chip);

	board = find_module(site->bus.number, chip);
	if (board)
		add_guess(guesses, board);
	return board;
}

/* Both have the same chips and one colour. Until now the light has had the lesser current. */
void ask_for_maker(struct guesses *guesses)
{
	static const char question[] =
		"Waveshare drives this backlight with 42 mA, and DFRobot with only 10 mA.\n"
		"Is your module DFRobot's? Type no only if it says Waveshare. (yes or no)";

	if (guesses->boards[0] != dfrobot_v1_1 && guesses->boards[0] != waveshare)
		return;
	/* In scripts, Enter stands for Waveshare's. */
	guesses->boards[0] = ask_yes(question, !is_unattended()) ? dfrobot_v1_1 : waveshare;
}
