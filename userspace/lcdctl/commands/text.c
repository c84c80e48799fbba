// SPDX-License-Identifier: GPL-2.0
/* lcdctl text */
#include <stdlib.h>
#include <string.h>

#include "../input.h"
#include "../stream.h"
#include "../window/scroller.h"
#include "commands.h"

#define USAGE	"give a text, as in 'lcdctl text --row 1 hello'"

enum { OPTION_WIDTH = FIRST_LONG_OPTION };

struct field {
	int row;
	int column;
	int width;
	enum lcdterm_align alignment;
	const char *encoding;
	bool scrolls;
};

static bool draw(const struct panel *panel, void *drawing, wchar_t *text, struct reason *reason)
{
	const struct field *field = drawing;

	return panel_takes(panel, lcdterm_text(panel->lcd, field->row, field->column, field->width,
					       field->alignment, to_utf8(text, wcslen(text))),
			   reason);
}

static bool hand_to_scroller(const struct panel *panel, void *drawing, wchar_t *text,
			     struct reason *reason)
{
	(void)panel, (void)drawing, (void)reason;
	scroller_change(to_utf8(text, wcslen(text)));
	return true;
}

static void scroll(const struct field *field, const wchar_t *text, bool follows_input)
{
	static const struct stream stream = { hand_to_scroller, USAGE };

	scroller_start(field->row, field->column, field->width, field->alignment,
		       to_utf8(text, wcslen(text)));
	if (follows_input) {
		struct panel panel = panel_find();

		stream_follow(&stream, &panel, NULL, field->encoding);
	}
	scroller_go_on();
}

static void parse_field(struct field *field, int argc, char **argv)
{
	int option;

	while ((option = next_option(&text_command, argc, argv))) {
		if (option == 'r')
			field->row = parse_integer("--row", optarg, 0, PANEL_MAX_ROWS - 1);
		else if (option == 'c')
			field->column = parse_integer("--column", optarg, 0, PANEL_MAX_COLUMNS - 1);
		else if (option == 'a')
			field->alignment = parse_alignment(optarg);
		else if (option == 'e')
			field->encoding = optarg;
		else if (option == 's')
			field->scrolls = true;
		else
			field->width = parse_integer("--width", optarg, 1, PANEL_MAX_COLUMNS);
	}
}

static void run_text(int argc, char **argv)
{
	static const struct stream stream = { draw, USAGE };
	struct field field = { .alignment = LCDTERM_UNPADDED };
	struct reason reason;
	struct panel panel;
	wchar_t *text;

	parse_field(&field, argc, argv);
	text = input_join(argc - optind, argv + optind);
	if (optind == argc && !stream_is_wanted(argc))
		die_usage(USAGE);
	if (field.alignment == LCDTERM_UNPADDED && (field.width || field.scrolls || optind == argc))
		field.alignment = LCDTERM_LEFT;
	if (field.scrolls)
		scroll(&field, text, optind == argc);

	/* Before a stream, the empty text finds out whether the field is on the panel. */
	panel = panel_find();
	if (!draw(&panel, &field, text, &reason))
		die("%s", reason.text);
	free(text);
	if (optind == argc)
		stream_follow(&stream, &panel, &field, field.encoding);
	else
		panel_finish(&panel);
}

static const struct option options[] = {
	{ "row", required_argument, NULL, 'r' },
	{ "column", required_argument, NULL, 'c' },
	{ "width", required_argument, NULL, OPTION_WIDTH },
	{ "align", required_argument, NULL, 'a' },
	{ "scroll", no_argument, NULL, 's' },
	ENCODING_OPTION,
	DEVICE_OPTION,
	HELP_OPTION,
	{}
};

const struct command text_command = {
	.name = "text",
	.summary = "put text at a row and column",
	.help = "Usage: lcdctl text [OPTION]... [--] [TEXT]...\n"
		"Put TEXT in one row, cut to fit; nothing in it acts as an escape. The cursor and\n"
		"the other cells stay. With no TEXT, each line of standard input replaces the last.\n"
		"Put -- before a TEXT that may begin with a dash, such as a variable.\n\n"
		"  -r, --row N          the row, from 0\n"
		"  -c, --column N       the left column, from 0\n"
		"      --width N        columns to fill (default: only those of the text)\n"
		"  -a, --align SIDE     left, center or right, in --width or up to the edge\n"
		"  -s, --scroll         keep running, and scroll a text that is too long\n"
		STREAM_ENCODING_HELP
		DEVICE_HELP
		"\nExample: lcdctl text --row 1 --width 8 --align right -- \"$title\"\n",
	.options = options,
	.run = run_text,
};
