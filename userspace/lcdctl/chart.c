// SPDX-License-Identifier: GPL-2.0
/* lcdctl chart */
#include <stdio.h>

#include "cli.h"
#include "output.h"

/* Codes below this are the user's glyphs. */
#define FIRST_CODE	0x10
#define CODES		0x100
/* The four ROMs all differ from here on, so the tour starts here. */
#define TELLTALE_CODE	0xe0
#define LABEL_WIDTH	3
#define ESC		0x1b

static const char legend[] =
	"The row marked E0 tells which ROM the panel has:\n"
	"  α ä β ε   0a    Japanese\n"
	"  β γ δ ε   0b    European, Sitronix\n"
	"  Д Ц Щ д   0t    Cyrillic\n"
	"  à á â ã   a02   European, Hitachi\n";

/* A power of two, so that rows begin at round codes. */
static int codes_per_row(const struct panel *panel)
{
	int count = 1;

	while (LABEL_WIDTH + 2 * count <= panel->columns && count < 32)
		count *= 2;
	return count;
}

/* Returns the code after the last one drawn. */
static int draw_page(const struct panel *panel, int first, int end)
{
	struct output out;
	int code = first;

	output_begin_drawing(&out, panel);
	output_char(&out, '\f');
	for (int row = 0; row < panel->rows && code < end; row++) {
		char label[16];

		snprintf(label, sizeof(label), "%02X ", code);
		output_move(&out, row, 0);
		output_ascii(&out, label);
		/* In charlcd mode there is no way to print the code that starts escapes. */
		for (int i = 0; i < codes_per_row(panel) && code < end; i++, code++)
			output_char(&out, code == ESC && panel->charlcd ? ' ' : ROM_BASE + code);
	}
	output_end_drawing(&out);
	printf("Showing %02X to %02X\n", first, code - 1);
	return code;
}

static void tour(const struct panel *panel, double interval)
{
	int code = TELLTALE_CODE;

	fputs(legend, stdout);
	printf("lcd%d is set to %s. Change it with the overlay's 'rom' parameter, or for now\n"
	       "in /sys/class/lcdterm/lcd%d/rom.\n", panel->number, panel_get(panel, "rom"),
	       panel->number);
	do {
		code = draw_page(panel, code, code < TELLTALE_CODE ? TELLTALE_CODE : CODES);
		if (code == CODES)
			code = FIRST_CODE;
	} while (code != TELLTALE_CODE && wait_for_user(interval));
}

static void run_chart(int argc, char **argv)
{
	struct panel panel;
	double interval = 0;
	int option, page = 0;

	while ((option = next_option(&chart_command, argc, argv))) {
		if (option == 'i')
			interval = parse_seconds("--interval", optarg);
		else
			page = parse_integer("--page (hex needs 0x)", optarg, FIRST_CODE,
					     CODES - 1);
	}
	expect_no_more_arguments(&chart_command, argc, argv);
	panel = panel_find();
	panel_need_room(&panel, 0, 0, 1, LABEL_WIDTH + 1);

	if (page)
		draw_page(&panel, page, CODES);
	else
		tour(&panel, interval);
}

static const struct option options[] = {
	{ "page", required_argument, NULL, 'p' },
	{ "interval", required_argument, NULL, 'i' },
	DEVICE_OPTION,
	HELP_OPTION,
	{}
};

const struct command chart_command = {
	.name = "chart",
	.summary = "page through the character ROM, to tell which it is",
	.help = "Usage: lcdctl chart [OPTION]...\n"
		"Page through the panel's character ROM; Enter turns the page. Each row starts\n"
		"with its first code in hex. The first page tells the four known ROMs apart.\n\n"
		"  -p, --page CODE      show only the page that starts at CODE, such as 0xa0\n"
		"  -i, --interval SECS  turn the pages unasked\n"
		DEVICE_HELP,
	.options = options,
	.run = run_chart,
};
