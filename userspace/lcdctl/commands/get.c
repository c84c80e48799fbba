// SPDX-License-Identifier: GPL-2.0
/* lcdctl get */
#include <errno.h>
#include <stdio.h>

#include "../attribute.h"
#include "commands.h"

static void list_names(const struct panel *panel)
{
	const char *name;

	for (int n = 0; (name = lcdterm_attribute_name(n)); n++)
		if (lcdterm_get(panel->lcd, name, NULL, 0) != -ENOENT)
			puts(name);
}

static void run_get(int argc, char **argv)
{
	struct panel panel;

	next_option(&get_command, argc, argv);
	panel = panel_find();
	if (optind == argc)
		list_names(&panel);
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
	.help = "Usage: lcdctl get [OPTION]... [NAME]...\n"
		"Print the value of each setting NAME, such as backlight, columns or status.\n"
		"With no NAME, list their names.\n\n"
		DEVICE_HELP,
	.options = options,
	.run = run_get,
};
