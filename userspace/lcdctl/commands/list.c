// SPDX-License-Identifier: GPL-2.0
/* lcdctl list */
#include <stdio.h>
#include <stdlib.h>

#include "../attach/attach.h"
#include "../cli.h"
#include "../panel.h"
#include "../sysfile.h"

static void run_list(int argc, char **argv)
{
	struct reason reason;
	struct panel *panels;
	int count;

	next_option(&list_command, argc, argv);
	expect_no_more_arguments(&list_command, argc, argv);

	/* With no panel, the search for them does not return. */
	if (sysfile_find_number(PANEL_CLASS "/lcd[0-9]*") < 0)
		report_saved_panels();
	count = panel_find_all(&panels);
	puts("PANEL  SIZE  MODE      ENCODING  ROM  STATUS");
	for (const struct panel *panel = panels; panel < panels + count; panel++) {
		printf("lcd%-4d%2dx%-3d", panel->number, panel->columns, panel->rows);
		printf("%-10s", panel_get(panel, "mode"));
		printf("%-10s", panel_get(panel, "encoding"));
		printf("%-5s", panel_get(panel, "rom"));
		puts(panel_get(panel, "status"));
		if (!panel_check_device(panel->number, &reason))
			warnx("%s", reason.text);
	}
	free(panels);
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
