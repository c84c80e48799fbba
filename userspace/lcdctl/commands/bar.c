// SPDX-License-Identifier: GPL-2.0
/* lcdctl bar */
#include <stdlib.h>
#include <string.h>

#include "../cells.h"
#include "../cli.h"
#include "../input.h"
#include "../output.h"
#include "../stream.h"

#define USAGE		"give from 1 to 80 values, as in 'lcdctl bar 75'"
#define MAX_VALUE_SIZE	64

/* A cell with 0, 1, 2... lines of pixels lit. The driver draws these into free slots. */
static const wchar_t from_left[] = L" ▎▍▋▊█";
static const wchar_t from_bottom[] = L" ▁▂▃▄▅▆▇█";

enum {
	OPTION_WIDTH = FIRST_LONG_OPTION,
	OPTION_HEIGHT,
	OPTION_MIN,
	OPTION_MAX,
};

struct graph {
	struct panel panel;
	int row;
	int column;
	int width;
	int height;
	bool vertical;
	double min;
	double max;
	int count;
	double fractions[PANEL_MAX_COLUMNS];
	int label_count;
	wchar_t *labels[PANEL_MAX_ROWS];
	const char *encoding;
	bool has_warned;
};

static void parse_option(struct graph *graph, int option)
{
	switch (option) {
	case 'r':
		graph->row = parse_integer("--row", optarg, 0, PANEL_MAX_ROWS - 1);
		break;
	case 'c':
		graph->column = parse_integer("--column", optarg, 0, PANEL_MAX_COLUMNS - 1);
		break;
	case OPTION_WIDTH:
		graph->width = parse_integer("--width", optarg, 1, PANEL_MAX_COLUMNS);
		break;
	case OPTION_HEIGHT:
		graph->height = parse_integer("--height", optarg, 1, PANEL_MAX_ROWS);
		break;
	case OPTION_MIN:
		graph->min = parse_real("--min", optarg);
		break;
	case OPTION_MAX:
		graph->max = parse_real("--max", optarg);
		break;
	case 'e':
		graph->encoding = optarg;
		break;
	case 'v':
		graph->vertical = true;
		break;
	case 'l':
		if (graph->label_count == PANEL_MAX_ROWS)
			die_usage("there are more labels than any panel has rows");
		graph->labels[graph->label_count++] = input_argument("--label", optarg);
		break;
	}
}

static bool add_value(struct graph *graph, char *text, struct reason *reason)
{
	char *percent = strchr(text, '%');
	bool is_percentage = percent && !percent[1];
	double value;

	if (graph->count == PANEL_MAX_COLUMNS)
		return mistake(reason, USAGE);
	if (is_percentage)
		*percent = '\0';
	if (!read_real(is_percentage ? "a percentage" : "a value", text, &value, reason))
		return false;

	value = is_percentage ? value / 100 : (value - graph->min) / (graph->max - graph->min);
	if (value > 1)
		value = 1;
	graph->fractions[graph->count++] = value > 0 ? value : 0;
	return true;
}

static void parse_graph(struct graph *graph, int argc, char **argv)
{
	struct reason reason;
	int option;

	while ((option = next_option(&bar_command, argc, argv)))
		parse_option(graph, option);

	if (optind == argc && !stream_is_wanted(argc))
		die_usage(USAGE);
	if (graph->min >= graph->max)
		die_usage("--max (%g) must be above --min (%g)", graph->max, graph->min);
	if (graph->vertical && (graph->label_count || graph->width))
		die_usage("--label and --width are for horizontal bars");
	if (!graph->vertical && graph->height)
		die_usage("--height needs --vertical");
	if (optind < argc && graph->label_count > argc - optind)
		die_usage("there are more labels than values");
	for (int i = optind; i < argc; i++)
		if (!add_value(graph, argv[i], &reason))
			die_usage("%s", reason.text);
}

/* Cell @index of a bar that is @cells long. */
static wchar_t bar_cell(const wchar_t *ramp, double fraction, int cells, int index)
{
	int steps = wcslen(ramp) - 1;
	int lit = (int)(fraction * cells * steps + 0.5) - index * steps;

	if (lit < 0)
		return ramp[0];
	return ramp[lit < steps ? lit : steps];
}

static int text_width(const struct graph *graph, const wchar_t *text)
{
	return cells_taken(&graph->panel, text, wcslen(text));
}

/* The columns before the bars: the longest label and a space. */
static int label_width(const struct graph *graph)
{
	int width = 0;

	for (int i = 0; i < graph->label_count; i++)
		if (text_width(graph, graph->labels[i]) >= width)
			width = text_width(graph, graph->labels[i]) + 1;
	return width;
}

static void draw_horizontal(struct output *out, const struct graph *graph, int bar)
{
	const wchar_t *label = graph->labels[bar] ?: L"";
	int indent = label_width(graph), cells = graph->width - indent;

	output_text(out, label, wcslen(label));
	output_spaces(out, indent - text_width(graph, label));
	for (int i = 0; i < cells; i++)
		output_char(out, bar_cell(from_left, graph->fractions[bar], cells, i));
}

static void draw_vertical(struct output *out, const struct graph *graph, int row)
{
	for (int i = 0; i < graph->count; i++)
		output_char(out, bar_cell(from_bottom, graph->fractions[i], graph->height,
					  graph->height - 1 - row));
}

/* Settles the bars' length. How many of them there are may change with each line. */
static void fit_graph(struct graph *graph, const struct panel *panel)
{
	panel_need_room(panel, graph->row, graph->column, graph->height ?: 1, graph->width ?: 1);
	graph->width = graph->width ?: panel->columns - graph->column;
	graph->height = graph->height ?: panel->rows - graph->row;
	if (label_width(graph) >= graph->width)
		die("the label leaves no room for a bar in %d columns; shorten it", graph->width);
}

static bool has_room(const struct graph *graph, struct reason *reason)
{
	return panel_has_room(&graph->panel, graph->row, graph->column,
			      graph->vertical ? 1 : graph->count,
			      graph->vertical ? graph->count : 1, reason);
}

/* Neither the user's glyphs nor those of text on view give way to the bars' ends. */
static bool lacks_slots(const struct graph *graph)
{
	int indent = label_width(graph);

	if (graph->vertical)
		return cells_lack_slots(&graph->panel, graph->row, graph->column, graph->height,
					graph->count);
	return cells_lack_slots(&graph->panel, graph->row, graph->column + indent, graph->count,
				graph->width - indent);
}

static bool draw(void *drawing, struct reason *reason)
{
	struct graph *graph = drawing;
	struct output out;

	output_begin_drawing(&out, &graph->panel);
	for (int row = 0; row < (graph->vertical ? graph->height : graph->count); row++) {
		output_move(&out, graph->row + row, graph->column);
		if (graph->vertical)
			draw_vertical(&out, graph, row);
		else
			draw_horizontal(&out, graph, row);
	}
	if (!output_post_drawing(&out, reason))
		return false;

	if (!graph->has_warned && lacks_slots(graph)) {
		warnx("too few free glyph slots for exact bars; %s",
		      panel_slots_remedy(&graph->panel));
		graph->has_warned = true;
	}
	return true;
}

static bool add_word(struct graph *graph, const wchar_t *word, struct reason *reason)
{
	char text[MAX_VALUE_SIZE + UTF8_MAX];
	int length = 0;

	while (*word && length < MAX_VALUE_SIZE)
		length += utf8_encode(*word++, text + length);
	text[length] = '\0';
	if (*word)
		return refuse(reason, "a value is too long; put spaces between them");
	return add_value(graph, text, reason);
}

static bool take_line(void *drawing, wchar_t *line, struct reason *reason)
{
	struct graph *graph = drawing, next = *graph;
	wchar_t *word, *rest;

	next.count = 0;
	for (; (word = wcstok(line, L" \t", &rest)); line = NULL)
		if (!input_tidy("a value", word, reason) || !add_word(&next, word, reason))
			return false;
	if (next.count < next.label_count)
		return refuse(reason, "there are more labels than values");
	/* A bar that gets no value this time must not go on showing its last. */
	while (next.count < graph->count)
		next.fractions[next.count++] = 0;
	if (!has_room(&next, reason))
		return false;

	*graph = next;
	return true;
}

static void run_bar(int argc, char **argv)
{
	static const struct stream stream = { take_line, draw, USAGE };
	struct graph graph = { .max = 100 };
	struct reason reason;

	parse_graph(&graph, argc, argv);
	graph.panel = panel_find();
	panel_need_terminal(&graph.panel, "bars");
	fit_graph(&graph, &graph.panel);

	if (!graph.count)
		stream_follow(&stream, &graph, graph.encoding);
	else if (!has_room(&graph, &reason) || !draw(&graph, &reason))
		die("%s", reason.text);

	for (int i = 0; i < graph.label_count; i++)
		free(graph.labels[i]);
}

static const struct option options[] = {
	{ "row", required_argument, NULL, 'r' },
	{ "column", required_argument, NULL, 'c' },
	{ "width", required_argument, NULL, OPTION_WIDTH },
	{ "height", required_argument, NULL, OPTION_HEIGHT },
	{ "min", required_argument, NULL, OPTION_MIN },
	{ "max", required_argument, NULL, OPTION_MAX },
	{ "label", required_argument, NULL, 'l' },
	{ "vertical", no_argument, NULL, 'v' },
	ENCODING_OPTION,
	DEVICE_OPTION,
	HELP_OPTION,
	{}
};

const struct command bar_command = {
	.name = "bar",
	.summary = "draw bar graphs",
	.help = "Usage: lcdctl bar [OPTION]... [VALUE]...\n"
		"Draw a bar for each VALUE, one a row, exact to the pixel. A VALUE is a number\n"
		"between --min and --max, or a percentage such as 40%. With no VALUE, each line\n"
		"of standard input gives the values anew.\n\n"
		"  -r, --row N          the top row, from 0\n"
		"  -c, --column N       the left column, from 0\n"
		"  -l, --label TEXT     text before a bar; give it once for each\n"
		"      --width N        columns for label and bar (default: to the edge)\n"
		"      --min N          the value of an empty bar (default 0)\n"
		"      --max N          the value of a full bar (default 100)\n"
		"  -v, --vertical       upright bars, one a column\n"
		"      --height N       rows for upright bars (default: to the bottom)\n"
		STREAM_ENCODING_HELP
		DEVICE_HELP
		"\nExample: lcdctl bar --label CPU --label Disk 35 80\n",
	.options = options,
	.run = run_bar,
};
