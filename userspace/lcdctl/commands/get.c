// SPDX-License-Identifier: GPL-2.0
/* lcdctl get */
#include <stdio.h>

#include "../attribute.h"
#include "commands.h"

static void run_get(int argc, char **argv)
{
	struct panel panel;

	next_option(&get_command, argc, argv);
	if (optind == argc)
		die_usage("say which attribute, as in 'lcdctl get backlight'");

	panel = panel_find();
	for (int i = optind; i < argc; i++)
		attribute_need(&panel, argv[i], lcdterm_get(panel.lcd, argv[i], NULL, 0));
	for (int i = optind; i < argc; i++)
		puts(panel_get(&panel, argv[i]));
	lcdterm_close(panel.lcd);
}

static const struct option options[] = { DEVICE_OPTION, HELP_OPTION, {} };

const struct command get_command = {
	.name = "get",
	.summary = "print a setting",
	.help = "Usage: lcdctl get [OPTION]... NAME...\n"
		"Print each attribute of the panel, such as backlight, columns or status.\n"
		"'ls " PANEL_CLASS "/lcd0' lists them.\n\n"
		DEVICE_HELP,
	.options = options,
	.run = run_get,
};
