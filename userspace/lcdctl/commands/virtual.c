// SPDX-License-Identifier: GPL-2.0
/* lcdctl virtual */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../../virtual/virtual.h"
#include "../../wire/wire.h"
#include "../virtual/keeper.h"
#include "../virtual/layer.h"
#include "../virtual/live.h"
#include "../virtual/sight.h"
#include "commands.h"

enum { OPTION_ROM = FIRST_LONG_OPTION, OPTION_SCREENSHOT };

static const struct format {
	const char *extension;
	void (*save)(const struct sight *sight, FILE *file);
} formats[] = {
	{ ".txt", sight_write_text }, { ".svg", sight_write_svg }, { ".png", sight_write_png },
};

static struct lcdterm_virtual *panel;
static struct lcdterm *lcd;

static void read_options(int argc, char **argv, const char **rom, const char **screenshot)
{
	for (int option; (option = next_option(&virtual_command, argc, argv));)
		*(option == OPTION_ROM ? rom : screenshot) = optarg;
}

static const struct format *find_format(const char *path)
{
	for (size_t i = 0; i < ARRAY_SIZE(formats); i++)
		if (!strcasecmp(strrchr(path, '.') ?: "", formats[i].extension))
			return &formats[i];
	die_usage("--screenshot needs a name that ends in .txt, .svg or .png, not '%s'", path);
}

static void save_screenshot(const char *path, const char *mode, const struct sight *sight)
{
	FILE *file = fopen(path, mode);

	if (file && sight)
		find_format(path)->save(sight, file);
	if (!file || ferror(file) || fclose(file))
		err(1, "cannot save %s", path);
}

static void stop_panel(void)
{
	keeper_sweep();
	lcdterm_close(lcd);
	lcdterm_virtual_stop(panel);
}

static void start_panel(const char *size, const char *rom)
{
	int columns, rows, length = 0, ret;
	struct reason reason;

	if (sscanf(size, "%9d%*1[xX]%9d%n", &columns, &rows, &length) != 2 || size[length])
		die_usage("the size must be COLUMNSxROWS, such as 20x4, not '%s'", size);

	atexit(stop_panel);
	ret = lcdterm_virtual_start(columns, rows, rom, &panel);
	if (ret == -EINVAL)
		die_usage("there is no such panel: %s", lcdterm_virtual_error(panel));
	if (ret)
		die("%s", lcdterm_virtual_error(panel));
	if (lcdterm_open(lcdterm_virtual_path(panel), &lcd))
		die("%s", lcdterm_error(lcd));

	setenv(WIRE_PANEL_VARIABLE, lcdterm_virtual_path(panel), true);
	setenv("LCDTERM_DEVICE", lcdterm_virtual_path(panel), true);
	/* These would lead to a real panel, and to its keys. */
	unsetenv("LCDCTL_DEVICE");
	unsetenv("LCDTERM_KEYS");
	if (!layer_preload(virtual_folder(panel), &reason))
		warnx("%s, so /dev/lcd0 is not this panel; $LCDTERM_DEVICE is", reason.text);
}

static void run_unseen(struct keeper *keeper, char **command)
{
	keeper_run(keeper, command, -1);
	while (!keeper->ended)
		keeper_serve(keeper);
	lcdterm_sync(lcd);
}

static void run_virtual(int argc, char **argv)
{
	bool is_live = isatty(STDOUT_FILENO) && strcmp(getenv("TERM") ?: "", "dumb");
	const char *size, *rom = NULL, *screenshot = NULL;
	char *shell[2] = { getenv("SHELL") }, **command;
	struct keeper keeper;
	struct sight sight;

	read_options(argc, argv, &rom, &screenshot);
	if (optind == argc)
		die_usage("say which size, as in 'lcdctl virtual 20x4'");
	size = argv[optind++];
	read_options(argc, argv, &rom, &screenshot);
	if (!*shell || !**shell)
		*shell = "/bin/sh";
	command = optind < argc ? argv + optind : shell;
	if (screenshot)
		find_format(screenshot);

	keeper_begin(&keeper);
	start_panel(size, rom);
	/* A wrong path is better found before the command has run. */
	if (screenshot)
		save_screenshot(screenshot, "a", NULL);

	if (is_live)
		live_run(&keeper, command, lcd, virtual_changes(panel));
	else
		run_unseen(&keeper, command);

	sight_take(&sight, lcd);
	if (screenshot)
		save_screenshot(screenshot, "w", &sight);
	if (!is_live) {
		optind = 1;
		show_command.run(1, (char *[]){ "show", NULL });
	}
	exit(keeper.status);
}

static const struct option options[] = {
	{ "rom", required_argument, NULL, OPTION_ROM },
	{ "screenshot", required_argument, NULL, OPTION_SCREENSHOT },
	HELP_OPTION,
	{}
};

const struct command virtual_command = {
	.name = "virtual",
	.summary = "run a command with a panel that needs no hardware",
	.help = "Usage: lcdctl virtual COLUMNSxROWS [OPTION]... [COMMAND]...\n"
		"Run the command, or a shell, with a virtual panel as its /dev/lcd0. This needs no\n"
		"hardware, module or root. A terminal shows the panel live, and its arrow keys and\n"
		"Enter are the panel's buttons. With no terminal, the last screen is printed.\n"
		"/sys is not imitated: use 'lcdctl get' and 'lcdctl set'.\n\n"
		"      --rom ROM            its character ROM: 0a (the default), 0b, 0t or a02.\n"
		"                           With another's ROM, such as st7032 or us2066-b, the\n"
		"                           panel has that controller\n"
		"      --screenshot FILE    save it as it is at the end, as .txt, .svg or .png\n",
	.options = options,
	.takes_command = true,
	.run = run_virtual,
};
