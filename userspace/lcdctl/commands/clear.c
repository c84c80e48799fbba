// SPDX-License-Identifier: GPL-2.0
/* lcdctl clear */
#include "../panel.h"
#include "commands.h"

static void run_clear(int argc, char **argv)
{
	struct panel panel;

	next_option(&clear_command, argc, argv);
	expect_no_more_arguments(&clear_command, argc, argv);
	panel = panel_find();
	panel_need(&panel, lcdterm_clear(panel.lcd));
	panel_finish(&panel);
}

static const struct option options[] = { DEVICE_OPTION, HELP_OPTION, {} };

const struct command clear_command = {
	.name = "clear",
	.summary = "clear the screen",
	.help = "Usage: lcdctl clear [OPTION]...\n"
		"Clear the screen, move the cursor to the top left cell, and undo any shift.\n"
		"Your glyphs and the backlight stay as they are.\n\n"
		DEVICE_HELP,
	.options = options,
	.run = run_clear,
};
