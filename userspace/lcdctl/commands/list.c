// SPDX-License-Identifier: GPL-2.0
/* lcdctl list */
#include <stdio.h>
#include <stdlib.h>

#include "../attach/attach.h"
#include "../panel.h"
#include "commands.h"

static void print_panel(int number)
{
	struct panel panel = panel_open(number);
	struct reason reason;

	printf("lcd%-4d%2dx%-3d", panel.number, panel.columns, panel.rows);
	printf("%-10s", panel_get(&panel, "mode"));
	printf("%-10s", panel_get(&panel, "encoding"));
	printf("%-5s", panel_get(&panel, "rom"));
	puts(panel_get(&panel, "status"));
	lcdterm_close(panel.lcd);
	if (!panel_check_device(number, &reason))
		warnx("%s", reason.text);
}

static void run_list(int argc, char **argv)
{
	int count = lcdterm_list(NULL, 0), *numbers;

	next_option(&list_command, argc, argv);
	expect_no_more_arguments(&list_command, argc, argv);

	/* The attempt to open a panel says why there is none. */
	if (!count) {
		report_saved_panels();
		lcdterm_close(panel_open(0).lcd);
	}
	numbers = resize(NULL, count * sizeof(*numbers));
	puts("PANEL  SIZE  MODE      ENCODING  ROM  STATUS");
	for (int i = 0, found = lcdterm_list(numbers, count); i < count && i < found; i++)
		print_panel(numbers[i]);
	free(numbers);
	fflush(stdout);
	report_saved_panels();
}

static const struct option options[] = { HELP_OPTION, {} };

const struct command list_command = {
	.name = "list",
	.summary = "list the panels",
	.help = "Usage: lcdctl list\n"
		"List the panels with their size, mode, encoding, character ROM and status.\n"
		"Each saved panel that is not up is named on standard error, with the reason.\n",
	.options = options,
	.run = run_list,
};
