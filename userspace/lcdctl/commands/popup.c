// SPDX-License-Identifier: GPL-2.0
/* lcdctl popup */
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../cli.h"
#include "../input.h"
#include "../panel.h"
#include "commands.h"

#define POPUP_SECONDS	2
#define NO_BAR		(-1)

enum { OPTION_FOR = FIRST_LONG_OPTION, OPTION_BAR };

/* Mixers print their volume with the sign. */
static double parse_percent(const char *text)
{
	char *end;
	double percent = strtod(text, &end);

	if (end == text || (*end && strcmp(end, "%")) || !(percent >= 0 && percent <= 100))
		die_usage("--bar must be a number from 0 to 100, not '%s'", text);
	return percent;
}

/*
 * Go on in a child that holds the window and nothing of the caller's, who may be waiting for a
 * pipe to close, or be about to hang up.
 */
static void leave_caller(void)
{
	int null = open("/dev/null", O_RDWR);
	pid_t child;

	signal(SIGHUP, SIG_IGN);
	child = fork();
	if (child < 0)
		err(1, "cannot keep the pop-up");
	if (child)
		_exit(EXIT_SUCCESS);
	setsid();
	for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
		dup2(null, fd);
}

static void run_popup(int argc, char **argv)
{
	double seconds = POPUP_SECONDS, percent = NO_BAR;
	struct lcdterm_popup *popup;
	bool waits = false;
	struct panel panel;
	wchar_t *text;
	int option;

	while ((option = next_option(&popup_command, argc, argv))) {
		if (option == OPTION_FOR)
			seconds = parse_seconds("--for", optarg);
		else if (option == OPTION_BAR)
			percent = parse_percent(optarg);
		else
			waits = true;
	}
	if (optind == argc && percent == NO_BAR)
		die_usage("give a text, as in 'lcdctl popup Door open'");
	text = input_join(argc - optind, argv + optind);

	if (!waits)
		closefrom(STDERR_FILENO + 1);
	panel = panel_find();
	if (panel_need(&panel, lcdterm_popup_show(panel.lcd, to_utf8(text, wcslen(text)), percent,
						  &popup)))
		warnx("the text is longer than the panel, and is cut short");
	lcdterm_close(panel.lcd);
	free(text);

	if (!waits)
		leave_caller();
	lcdterm_popup_end(popup, seconds * 1000);
}

static const struct option options[] = {
	{ "for", required_argument, NULL, OPTION_FOR },
	{ "bar", required_argument, NULL, OPTION_BAR },
	{ "wait", no_argument, NULL, 'w' },
	DEVICE_OPTION, HELP_OPTION, {}
};

const struct command popup_command = {
	.name = "popup",
	.summary = "show a message on top for a moment",
	.help = "Usage: lcdctl popup [OPTION]... [--] TEXT...\n"
		"Cover the panel with TEXT, and wake a backlight that has timed out. Other programs\n"
		"go on beneath it. The next pop-up replaces it. Nothing in TEXT acts as an escape.\n\n"
		"      --for SECONDS    how long it stays (default: 2)\n"
		"      --bar PERCENT    add a bar, filled from 0 to 100\n"
		"  -w, --wait           return once it has gone, rather than once it is shown\n"
		DEVICE_HELP
		"\nExample: lcdctl popup --bar 60 Volume\n",
	.options = options,
	.run = run_popup,
};
