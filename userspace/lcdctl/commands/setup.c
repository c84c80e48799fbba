// SPDX-License-Identifier: GPL-2.0
/* lcdctl setup */
#include <unistd.h>

#include "../setup/steps.h"
#include "commands.h"

static void run_setup(int argc, char **argv)
{
	next_option(&setup_command, argc, argv);
	expect_no_more_arguments(&setup_command, argc, argv);
	if (geteuid())
		die("setup needs root: run 'sudo lcdctl setup'");
	set_up_panel();
}

static const struct option options[] = { HELP_OPTION, {} };

const struct command setup_command = {
	.name = "setup",
	.summary = "find a panel, by asking what it shows, and save it",
	.help = "Usage: sudo lcdctl setup\n"
		"Find a panel on I2C or GPIOs, by asking what it shows, and save it for every boot.\n"
		"Nothing is written to a chip before you choose it. Type 'back' to go back a step.\n"
		"Ctrl-C saves nothing, but the pins that were tried may stay as setup left them.\n"
		"The answers may come from standard input, one a line.\n",
	.options = options,
	.run = run_setup,
};
