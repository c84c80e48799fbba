// SPDX-License-Identifier: GPL-2.0
/* Modules with an AiP31068. A read can hang that chip, and a PCF8574A may have its address. */
#include <stdio.h>

#include "../ask.h"
#include "../cli.h"
#include "../host/i2c.h"
#include "steps.h"

#define MODULE(name, parameter)	{ name, "," parameter, .light_pin = NO_PIN }

static const struct board waveshare = MODULE("a Waveshare LCD1602", "waveshare");
static const struct board always_lit = MODULE("a module with an AiP31068", "aip31068");

/* Waveshare's RGB module and DFRobot's V1.0 are driven alike. */
static const struct lit_module {
	int address;
	bool is_write_only;
	struct board board;
} modules[] = {
	{ 0x62, false, MODULE("a Grove RGB v4", "grove_v4") },
	{ 0x30, false, MODULE("a Grove RGB v5", "grove_v5") },
	{ 0x60, false, MODULE("a Waveshare RGB or DFRobot V1.0", "waveshare_rgb") },
	{ 0x2d, false, MODULE("a DFRobot V2.0", "dfrobot_v2") },
	{ 0x6b, true, MODULE("a DFRobot V1.1 or Waveshare LCD1602", "dfrobot_v1_1") },
};

static const struct board *const dfrobot_v1_1 = &modules[ARRAY_SIZE(modules) - 1].board;

static bool may_light(const struct lit_module *module, enum i2c_presence presence)
{
	printf("A second chip %s at %#x, as the light of %s does.\n",
	       presence == I2C_PRESENT ? "answers" : "may answer", module->address,
	       module->board.name);
	return ask_yes("Is yours such a module, so that setup may write there too? (yes or no)",
		       false);
}

/* NULL if the user sees that it is a backpack. */
static const struct board *find_module(int bus, int chip)
{
	const struct lit_module *unread = NULL;

	for (const struct lit_module *module = modules; module < modules + ARRAY_SIZE(modules);
	     module++) {
		enum i2c_presence presence = i2c_look_for(bus, module->address,
							  !module->is_write_only);

		if (presence == I2C_ABSENT && !unread &&
		    i2c_look_for(bus, module->address, false) == I2C_PRESENT)
			unread = module;
		if (presence != I2C_ABSENT && presence != I2C_TAKEN && may_light(module, presence))
			return &module->board;
	}

	/* The makers never read their lights, and not all chips answer a read. */
	if (unread && may_light(unread, I2C_PRESENT))
		return &unread->board;
	/* A script has just given its answer to the next question. */
	if (unread && is_unattended())
		return &always_lit;
	if (ask_yes_while("Is the panel's backlight blinking now? (yes or no)", blink_backpack,
			  chip))
		return NULL;
	return &always_lit;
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

	if (guesses->boards[0] != dfrobot_v1_1 && guesses->boards[0] != &waveshare)
		return;
	/* In scripts, Enter stands for Waveshare's. */
	guesses->boards[0] = ask_yes(question, !is_unattended()) ? dfrobot_v1_1 : &waveshare;
}
