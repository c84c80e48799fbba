// SPDX-License-Identifier: GPL-2.0
/* lcdctl bar */
#include <stdlib.h>
#include <string.h>

#include "bitmap.h"
#include "cli.h"
#include "input.h"
#include "output.h"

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

static double parse_fraction(const struct graph *graph, char *text)
{
	char *percent = strchr(text, '%');
	double fraction;

	if (percent && !percent[1]) {
		*percent = '\0';
		fraction = parse_real("a percentage", text) / 100;
	} else {
		fraction = (parse_real("a value", text) - graph->min) / (graph->max - graph->min);
	}
	if (fraction > 1)
		return 1;
	return fraction > 0 ? fraction : 0;
}

static void parse_graph(struct graph *graph, int argc, char **argv)
{
	int option;

	while ((option = next_option(&bar_command, argc, argv)))
		parse_option(graph, option);

	graph->count = argc - optind;
	if (!graph->count || graph->count > PANEL_MAX_COLUMNS)
		die_usage("give from 1 to %d values, as in 'lcdctl bar 75'", PANEL_MAX_COLUMNS);
	if (graph->min >= graph->max)
		die_usage("--max (%g) must be above --min (%g)", graph->max, graph->min);
	if (graph->vertical && (graph->label_count || graph->width))
		die_usage("--label and --width are for horizontal bars");
	if (!graph->vertical && graph->height)
		die_usage("--height needs --vertical");
	if (graph->label_count > graph->count)
		die_usage("there are more labels than values");
	for (int i = 0; i < graph->count; i++)
		graph->fractions[i] = parse_fraction(graph, argv[optind + i]);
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

static int text_width(const wchar_t *text)
{
	int width = 0;

	for (; *text; text++)
		width += !is_combining(*text);
	return width;
}

/* The columns before the bars: the longest label and a space. */
static int label_width(const struct graph *graph)
{
	int width = 0;

	for (int i = 0; i < graph->label_count; i++)
		if (text_width(graph->labels[i]) >= width)
			width = text_width(graph->labels[i]) + 1;
	return width;
}

static void draw_horizontal(struct output *out, const struct graph *graph, int bar)
{
	const wchar_t *label = graph->labels[bar] ?: L"";
	int indent = label_width(graph), cells = graph->width - indent;

	for (const wchar_t *ch = label; *ch; ch++)
		output_char(out, *ch);
	output_spaces(out, indent - text_width(label));
	for (int i = 0; i < cells; i++)
		output_char(out, bar_cell(from_left, graph->fractions[bar], cells, i));
}

static void draw_vertical(struct output *out, const struct graph *graph, int row)
{
	for (int i = 0; i < graph->count; i++)
		output_char(out, bar_cell(from_bottom, graph->fractions[i], graph->height,
					  graph->height - 1 - row));
}

static void fit_graph(struct graph *graph, const struct panel *panel)
{
	if (graph->vertical)
		graph->width = graph->count;
	else
		graph->height = graph->count;
	panel_need_room(panel, graph->row, graph->column, graph->height ?: 1, graph->width ?: 1);
	graph->width = graph->width ?: panel->columns - graph->column;
	graph->height = graph->height ?: panel->rows - graph->row;
	if (label_width(graph) >= graph->width)
		die("the label leaves no room for a bar in %d columns; shorten it", graph->width);
}

/* The user's glyphs are never taken, so the bars' ends may have to do without. */
static void warn_if_short_of_slots(const struct graph *graph, const struct panel *panel)
{
	int steps = graph->vertical ? BITMAP_SHORT : BITMAP_WIDTH;
	int cells = graph->vertical ? graph->height : graph->width - label_width(graph);
	bool seen[BITMAP_SHORT] = { true };
	int spare = panel_free_slots(panel);

	for (int i = 0; i < graph->count; i++) {
		int end = (int)(graph->fractions[i] * cells * steps + 0.5) % steps;

		spare -= !seen[end];
		seen[end] = true;
	}
	if (spare < 0)
		warnx("too few free glyph slots for exact bars; see 'lcdctl glyph --free'");
}

static void run_bar(int argc, char **argv)
{
	struct graph graph = { .max = 100 };
	struct panel panel;
	struct output out;

	parse_graph(&graph, argc, argv);
	panel = panel_find();
	panel_need_terminal(&panel, "bars");
	fit_graph(&graph, &panel);
	warn_if_short_of_slots(&graph, &panel);

	output_begin_drawing(&out, &panel);
	for (int row = 0; row < graph.height; row++) {
		output_move(&out, graph.row + row, graph.column);
		if (graph.vertical)
			draw_vertical(&out, &graph, row);
		else
			draw_horizontal(&out, &graph, row);
	}
	output_end_drawing(&out);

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
	DEVICE_OPTION,
	HELP_OPTION,
	{}
};

const struct command bar_command = {
	.name = "bar",
	.summary = "draw bar graphs",
	.help = "Usage: lcdctl bar [OPTION]... VALUE...\n"
		"Draw a bar for each VALUE, one a row, exact to the pixel. A VALUE is a number\n"
		"between --min and --max, or a percentage such as 40%.\n\n"
		"  -r, --row N          the top row, from 0\n"
		"  -c, --column N       the left column, from 0\n"
		"  -l, --label TEXT     text before a bar; give it once for each\n"
		"      --width N        columns for label and bar (default: to the edge)\n"
		"      --min N          the value of an empty bar (default 0)\n"
		"      --max N          the value of a full bar (default 100)\n"
		"  -v, --vertical       upright bars, one a column\n"
		"      --height N       rows for upright bars (default: to the bottom)\n"
		DEVICE_HELP
		"\nExample: lcdctl bar --label CPU --label Disk 35 80\n",
	.options = options,
	.run = run_bar,
};
