// SPDX-License-Identifier: GPL-2.0
/* lcdctl text */
#include <stdlib.h>
#include <string.h>

#include "../cells.h"
#include "../cli.h"
#include "../input.h"
#include "../output.h"
#include "../stream.h"

#define USAGE	"give a text, as in 'lcdctl text --row 1 hello'"

enum { OPTION_WIDTH = FIRST_LONG_OPTION };

struct field {
	struct panel panel;
	int row;
	int column;
	int width;
	enum alignment alignment;
	bool is_padded;		/* otherwise it ends with its text */
	const char *encoding;
	wchar_t *text;
	size_t length;
};

/* A title may hold anything, so a control is shown rather than refused. */
static void append(struct field *field, const wchar_t *text)
{
	size_t room = field->length + wcslen(text) * CONTROL_NAME_SIZE + 1;

	field->text = resize(field->text, room * sizeof(wchar_t));
	for (; *text; text++) {
		if (*text >= '\t' && *text <= '\r')
			field->text[field->length++] = ' ';
		else if (!is_control(*text))
			field->text[field->length++] = *text;
		else
			for (const char *ch = control_name(*text); *ch; ch++)
				field->text[field->length++] = *ch;
	}
	field->text[field->length] = '\0';
}

static bool can_show(const struct field *field, struct reason *reason)
{
	size_t length;

	if (!field->panel.charlcd)
		return true;
	length = cells_fit(&field->panel, field->text, field->width);
	for (size_t i = 0; i < length; i++)
		if (!output_can_show(&field->panel, field->text[i], NULL, 0, reason))
			return false;
	return true;
}

static bool take_line(void *drawing, wchar_t *line, struct reason *reason)
{
	struct field *field = drawing, next = *field;

	next.text = NULL;
	next.length = 0;
	append(&next, line);
	if (!can_show(&next, reason)) {
		free(next.text);
		return false;
	}
	free(field->text);
	*field = next;
	return true;
}

static bool draw(void *drawing, struct reason *reason)
{
	const struct field *field = drawing;
	size_t length = cells_fit(&field->panel, field->text, field->width);
	int spare = field->width - cells_taken(&field->panel, field->text, length);
	int indent = aligned_indent(field->alignment, spare);
	struct output out;

	output_begin_drawing(&out, &field->panel);
	/* Blanks that came after the text could be joined to its end. */
	if (field->is_padded) {
		output_move(&out, field->row, field->column);
		output_spaces(&out, field->width);
	}
	if (length)
		output_move(&out, field->row, field->column + indent);
	output_text(&out, field->text, length);
	return output_post_drawing(&out, reason);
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
		else
			field->width = parse_integer("--width", optarg, 1, PANEL_MAX_COLUMNS);
		field->is_padded |= option == 'a' || option == OPTION_WIDTH;
	}

	for (int i = optind; i < argc; i++) {
		wchar_t *word = input_decode("the text", argv[i]);

		append(field, i > optind ? L" " : L"");
		append(field, word);
		free(word);
	}
}

static void run_text(int argc, char **argv)
{
	static const struct stream stream = { take_line, draw, USAGE };
	struct field field = {};
	struct reason reason;

	parse_field(&field, argc, argv);
	if (!field.text && !stream_is_wanted(argc))
		die_usage(USAGE);
	field.panel = panel_find();
	panel_need_room(&field.panel, field.row, field.column, 1, field.width ?: 1);
	field.width = field.width ?: field.panel.columns - field.column;

	if (!field.text) {
		field.is_padded = true;
		stream_follow(&stream, &field, field.encoding);
	} else if (!can_show(&field, &reason) || !draw(&field, &reason)) {
		die("%s", reason.text);
	}
	free(field.text);
}

static const struct option options[] = {
	{ "row", required_argument, NULL, 'r' },
	{ "column", required_argument, NULL, 'c' },
	{ "width", required_argument, NULL, OPTION_WIDTH },
	{ "align", required_argument, NULL, 'a' },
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
		STREAM_ENCODING_HELP
		DEVICE_HELP
		"\nExample: lcdctl text --row 1 --width 8 --align right -- \"$title\"\n",
	.options = options,
	.run = run_text,
};
