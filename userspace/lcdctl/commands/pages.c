// SPDX-License-Identifier: GPL-2.0
/* lcdctl pages */
#include <stdlib.h>

#include "../window/book.h"
#include "commands.h"

#define PAGE_SECONDS	5
#define MIN_SECONDS	0.1

enum { OPTION_EVERY = FIRST_LONG_OPTION };

static double parse_every(const char *text)
{
	double seconds = parse_real("--every", text) ? parse_seconds("--every", text) : 0;

	if (seconds && seconds < MIN_SECONDS)
		die_usage("--every must be 0, or %g seconds or more, not '%s'", MIN_SECONDS, text);
	return seconds;
}

static void run_pages(int argc, char **argv)
{
	double seconds = PAGE_SECONDS;
	struct place place = {};
	int option;

	while ((option = next_option(&pages_command, argc, argv))) {
		if (option == OPTION_EVERY)
			seconds = parse_every(optarg);
		else if (!place_option(&place, option))
			keys_option(option);
	}
	if (optind == argc)
		die_usage("give a command for each page, as in 'lcdctl pages hostname uptime'");
	if (argc - optind > LCDTERM_WINDOWS)
		die("each page takes a window, and a panel has at most %d windows",
		    LCDTERM_WINDOWS);
	exit(book_pages(&place, argv + optind, argc - optind, seconds));
}

static const struct option options[] = {
	PLACE_OPTIONS,
	{ "every", required_argument, NULL, OPTION_EVERY },
	KEYS_OPTION, DEVICE_OPTION, HELP_OPTION, {}
};

const struct command pages_command = {
	.name = "pages",
	.summary = "run several programs, and show them in turn",
	.help = "Usage: lcdctl pages [OPTION]... SHELL-COMMAND...\n"
		"Run each SHELL-COMMAND in a window, as 'lcdctl run' does, and show them in turn\n"
		"until Ctrl-C. Left and Right turn the pages; other keys go to the page on view.\n"
		"If a command fails, its page is left out. If it succeeds, its text stays.\n\n"
		"      --every SECONDS  the time for each page, or 0 to turn by keys alone (default: 5)\n"
		PLACE_HELP
		BOOK_KEYS_HELP
		DEVICE_HELP
		"\nExample: lcdctl pages 'watch -t date +%T' 'hostname; hostname -I'\n",
	.options = options,
	.run = run_pages,
};
