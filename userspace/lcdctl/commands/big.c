// SPDX-License-Identifier: GPL-2.0
/* lcdctl big */
#include <stdlib.h>
#include <string.h>

#include "../input.h"
#include "../stream.h"
#include "commands.h"

#define USAGE		"give one text, as in 'lcdctl big 12:34'; quote it if it has spaces"
/* The signs that are large only beside digits, and the characters that count as digits. */
#define SIGNS		L" :.,\u00a0\u2008"
#define FIGURES		L"0123456789-\u2212"

enum { OPTION_WIDTH = FIRST_LONG_OPTION, OPTION_HEIGHT };

struct banner {
	int row;
	int column;
	int width;
	int height;
	enum lcdterm_align alignment;
	const char *encoding;
};

static bool draw(const struct panel *panel, void *drawing, wchar_t *text, struct reason *reason)
{
	const struct banner *banner = drawing;

	return input_tidy("the text", text, reason) &&
	       panel_takes(panel, lcdterm_big(panel->lcd, banner->row, banner->column,
					      banner->width, banner->height, banner->alignment,
					      to_utf8(text, wcslen(text))), reason);
}

static void parse_banner(struct banner *banner, int argc, char **argv)
{
	int option;

	while ((option = next_option(&big_command, argc, argv))) {
		if (option == 'r')
			banner->row = parse_integer("--row", optarg, 0, PANEL_MAX_ROWS - 1);
		else if (option == 'c')
			banner->column = parse_integer("--column", optarg, 0,
						       PANEL_MAX_COLUMNS - 1);
		else if (option == OPTION_WIDTH)
			banner->width = parse_integer("--width", optarg, 1, PANEL_MAX_COLUMNS);
		else if (option == 'a')
			banner->alignment = parse_alignment(optarg);
		else if (option == 'e')
			banner->encoding = optarg;
		else if (!strcmp(optarg, "2") || !strcmp(optarg, "4"))
			banner->height = atoi(optarg);
		else
			die_usage("--height must be 2 or 4, not '%s'", optarg);
	}
	if (argc - optind != 1 && !stream_is_wanted(argc))
		die_usage(USAGE);
}

static void run_big(int argc, char **argv)
{
	static const struct stream stream = { draw, USAGE };
	struct banner banner = {};
	struct reason reason;
	struct panel panel;
	wchar_t *text;

	parse_banner(&banner, argc, argv);
	text = input_argument("the text", optind < argc ? argv[optind] : "");

	/* Before a stream, the empty text finds out whether digits can be drawn there. */
	panel = panel_find();
	if (!draw(&panel, &banner, text, &reason))
		die("%s", reason.text);
	if (!wcschr(SIGNS, *text) && !wcspbrk(text, FIGURES))
		warnx("only digits and - : . , are drawn large");
	free(text);
	if (optind == argc)
		stream_follow(&stream, &panel, &banner, banner.encoding);
	else
		panel_finish(&panel);
}

static const struct option options[] = {
	{ "row", required_argument, NULL, 'r' },
	{ "column", required_argument, NULL, 'c' },
	{ "width", required_argument, NULL, OPTION_WIDTH },
	{ "height", required_argument, NULL, OPTION_HEIGHT },
	{ "align", required_argument, NULL, 'a' },
	ENCODING_OPTION,
	DEVICE_OPTION,
	HELP_OPTION,
	{}
};

const struct command big_command = {
	.name = "big",
	.summary = "draw large digits",
	.help = "Usage: lcdctl big [OPTION]... [--] [TEXT]\n"
		"Draw TEXT in large digits. The signs - : . , are large too, and other characters\n"
		"keep their usual size. Large digits need three free glyph slots while on view.\n"
		"With no TEXT, each line of standard input replaces the last.\n"
		"Put -- before a TEXT that may begin with a dash, such as a variable.\n\n"
		"  -r, --row N          the top row, from 0\n"
		"  -c, --column N       the left column, from 0\n"
		"      --width N        columns to fill (default: to the edge)\n"
		"      --height N       2 or 4 rows (default: the most that fit)\n"
		"  -a, --align SIDE     left (the default), center or right\n"
		STREAM_ENCODING_HELP
		DEVICE_HELP
		"\nExample: lcdctl big --align center -- \"$(date +%H:%M)\"\n",
	.options = options,
	.run = run_big,
};
