// SPDX-License-Identifier: GPL-2.0
/* lcdctl legacy */
#include "../legacy/choose.h"
#include "../legacy/launch.h"
#include "../legacy/stand-in.h"
#include "../listen.h"
#include "../virtual/layer.h"
#include "../window/place.h"
#include "commands.h"

static void run_legacy(int argc, char **argv)
{
	const char *words = NULL;
	struct place place = {};
	struct reason reason;
	struct panel panel;
	struct line line;
	int option, bus;

	while ((option = next_option(&legacy_command, argc, argv)))
		if (!place_option(&place, option) && !keys_option(option))
			words = optarg;
	if (optind == argc)
		die_usage("give a command, as in 'lcdctl legacy python3 clock.py'");
	launch_check(argv[optind]);

	panel = panel_find();
	/* No permission is better found before the program starts. */
	panel_need(&panel, place.is_given ? place_window(&place, panel.lcd) :
			   lcdterm_is_window(panel.lcd) ? 0 : lcdterm_fd(panel.lcd));
	bus = choose_board(panel.lcd, words, &line);
	if (keys_named() && line.board->chip != CHIP_MCP23017)
		die_usage("--keys are for a board with buttons; add --board plate");
	panel_need(&panel, lcdterm_flush(panel.lcd));
	if (!layer_preload(NULL, &reason))
		die("%s", reason.text);

	stand_in_start(panel.lcd, &line, bus, place.depth);
	launch(argv + optind);
}

static const struct option options[] = {
	PLACE_OPTIONS,
	{ "board", required_argument, NULL, 'b' },
	KEYS_OPTION,
	DEVICE_OPTION,
	HELP_OPTION,
	{}
};

const struct command legacy_command = {
	.name = "legacy",
	.summary = "run a program that drives an I2C board itself",
	.help = "Usage: lcdctl legacy [OPTION]... COMMAND [ARGUMENT]...\n"
		"Run a program that was written to drive the display's board through /dev/i2c-N,\n"
		"and show on the panel what it draws. Other I2C addresses go to the real bus.\n"
		"With a window's options it draws in a window; without, its text outlives it.\n\n"
		"  -b, --board BOARD    the board that the program expects, in an overlay's words,\n"
		"                       such as pcf8574,addr=0x3f or mcp23008, plate or grove_v4\n"
		"                       (default: the panel's own, or else a PCF8574 backpack)\n"
		PLACE_HELP
		"  -k, --keys DEVICE    an input device for a plate's buttons; may be repeated\n"
		DEVICE_HELP
		"\nExample: lcdctl legacy python3 clock.py\n",
	.options = options,
	.takes_command = true,
	.run = run_legacy,
};
