// SPDX-License-Identifier: GPL-2.0
/* lcdctl chart */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../input.h"
#include "../panel.h"
#include "../rom.h"
#include "../spec/controller.h"
#include "commands.h"

/* Codes below this are the user's glyphs. */
#define FIRST_CODE	0x10
#define CODES		0x100
#define LABEL_WIDTH	3
#define GROUP		8
#define MAX_PER_ROW	32
#define ESC		0x1b

/* Codes stand in groups, so that they can be counted off. */
static int row_width(int codes)
{
	return LABEL_WIDTH + codes + (codes - 1) / GROUP;
}

/* A power of two, so that rows begin at round codes. */
static int codes_per_row(const struct panel *panel)
{
	int count = 1;

	while (row_width(2 * count) <= panel->columns && count < MAX_PER_ROW)
		count *= 2;
	return count;
}

/* Returns the code that the next row begins with. */
static int draw_row(const struct panel *panel, int row, int first)
{
	bool is_charlcd = !strcmp(panel_get(panel, "mode"), "charlcd");
	int per_row = codes_per_row(panel), code = first;
	wchar_t text[PANEL_MAX_COLUMNS];
	int length = swprintf(text, ARRAY_SIZE(text), L"%02X ", first);

	do {
		if (code != first && code % GROUP == 0)
			text[length++] = ' ';
		/* In charlcd mode there is no way to print the code that starts escapes. */
		text[length++] = code == ESC && is_charlcd ? ' ' : ROM_BASE + code;
	} while (++code % per_row);
	panel_need(panel, lcdterm_text(panel->lcd, row, 0, length, LCDTERM_UNPADDED,
				       to_utf8(text, length)));
	return code == CODES ? FIRST_CODE : code;
}

/* From @code, round the end of the ROM if need be, but not past @stop. Returns the next. */
static int draw_page(const struct panel *panel, int code, int stop)
{
	char marks[PANEL_MAX_ROWS * sizeof(" FF")], *end = marks;
	struct reason reason;
	int row = 0;

	panel_need(panel, lcdterm_clear(panel->lcd));
	do {
		end += sprintf(end, " %02X", code);
		code = draw_row(panel, row, code);
	} while (++row < panel->rows && code != stop);
	if (!panel_show(panel, &reason))
		die("%s", reason.text);
	printf("Showing%s\n", marks);
	return code;
}

static void explain_telltales(const struct panel *panel)
{
	puts("The row marked E0 tells which ROM the panel has:");
	for (int i = 0; i < ROMS; i++)
		printf("  %s   %-6s%s\n", roms[i].telltales, roms[i].name, roms[i].alphabet);
	printf("lcd%d is set to %s. Change it with the overlay's 'rom' parameter, or for now\n"
	       "with 'lcdctl set -d lcd%d rom=NAME'.\n", panel->number, panel_get(panel, "rom"),
	       panel->number);
}

/* Any other controller is made with one ROM, or has all of its ROMs at once. */
static void explain_rom(const struct panel *panel)
{
	const struct lcdterm_chip *chip = controller_of_rom(panel_get(panel, "rom"));

	if (chip == &lcdterm_chips[LCDTERM_ST7066U]) {
		explain_telltales(panel);
		return;
	}
	printf("lcd%d shows the ROM %s.\n", panel->number, panel_get(panel, "rom"));
	if (!chip->selects_rom)
		return;
	fputs("To switch to another, run 'lcdctl set rom=NAME'. It has:", stdout);
	for (int i = 0; i < chip->rom_count; i++)
		printf(" %s", controller_rom_name(chip->roms[i]));
	putchar('\n');
}

static void tour(const struct panel *panel, double interval)
{
	int code = ROM_TELLTALE;

	explain_rom(panel);
	do {
		code = draw_page(panel, code, ROM_TELLTALE);
	} while (code != ROM_TELLTALE && wait_for_user(interval, "for the next page, q to stop"));
}

/* Hex with or without 0x, as that is what the rows are marked in. */
static int parse_code(const char *text)
{
	char *end;
	long code = strtol(text, &end, 16);

	if (*end || code < FIRST_CODE || code >= CODES)
		die_usage("--page must be a code in hex from 10 to FF, not '%s'", text);
	return code;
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
			page = parse_code(optarg);
	}
	expect_no_more_arguments(&chart_command, argc, argv);
	panel = panel_find();

	if (page)
		draw_page(&panel, page, FIRST_CODE);
	else
		tour(&panel, interval);
	lcdterm_close(panel.lcd);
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
	.summary = "show the panel's built-in characters",
	.help = "Usage: lcdctl chart [OPTION]...\n"
		"Show the characters that are built into the panel, a page at a time. Enter turns\n"
		"the page. Each row starts with the code of its first character, in hex. The\n"
		"first page tells which character ROM an HD44780 has.\n\n"
		"  -p, --page CODE      show only the page that starts at CODE, such as A0\n"
		"  -i, --interval SECS  turn the page after this long, rather than at Enter\n"
		DEVICE_HELP,
	.options = options,
	.run = run_chart,
};
