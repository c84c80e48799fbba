// SPDX-License-Identifier: GPL-2.0
/* lcdctl run */
#include <stdlib.h>

#include "../window/book.h"
#include "commands.h"

static void run_run(int argc, char **argv)
{
	struct place place = {};
	int option;

	while ((option = next_option(&run_command, argc, argv)))
		if (!place_option(&place, option))
			keys_option(option);
	if (optind == argc)
		die_usage("give a command, as in 'lcdctl run --row 1 watch -t date'");
	exit(book_run(&place, argv + optind));
}

static const struct option options[] = {
	PLACE_OPTIONS, KEYS_OPTION, DEVICE_OPTION, HELP_OPTION, {}
};

const struct command run_command = {
	.name = "run",
	.summary = "run a program in a window",
	.help = "Usage: lcdctl run [OPTION]... COMMAND [ARGUMENT]...\n"
		"Run COMMAND with a window on the panel as its terminal. COMMAND gets the keys,\n"
		"and can also write to the window at the path in $LCDTERM_DEVICE. When COMMAND\n"
		"ends, the window closes, and lcdctl exits with COMMAND's status.\n\n"
		PLACE_HELP
		BOOK_KEYS_HELP
		DEVICE_HELP
		"\nExample: lcdctl run --row 1 --keys none watch -t -n 1 date +%T\n",
	.options = options,
	.takes_command = true,
	.run = run_run,
};
