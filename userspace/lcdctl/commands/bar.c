// SPDX-License-Identifier: GPL-2.0
/* lcdctl bar */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "../input.h"
#include "../stream.h"
#include "commands.h"

#define USAGE		"give from 1 to 80 values, as in 'lcdctl bar 75'"
#define MAX_VALUE_SIZE	64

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
	int indent;		/* the columns before the bars: the longest label and a space */
	const char *encoding;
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

	graph->fractions[graph->count++] =
		is_percentage ? value / 100 : (value - graph->min) / (graph->max - graph->min);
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

static const char *label_of(const struct graph *graph, int bar)
{
	const wchar_t *label = graph->labels[bar] ?: L"";

	return to_utf8(label, wcslen(label));
}

static int draw_bars(const struct panel *panel, const struct graph *graph, int count)
{
	if (graph->vertical)
		return lcdterm_bars(panel->lcd, graph->row, graph->column, graph->height,
				    LCDTERM_UPWARDS, graph->fractions, count);
	return lcdterm_bars(panel->lcd, graph->row, graph->column + graph->indent,
			    graph->width ? graph->width - graph->indent : 0, LCDTERM_RIGHTWARDS,
			    graph->fractions, count);
}

/* Settles the bars' length. How many of them there are may change with each line. */
static void fit_graph(const struct panel *panel, struct graph *graph)
{
	int width = graph->width ?: panel->columns - graph->column;

	panel_need(panel, draw_bars(panel, graph, 1));
	lcdterm_discard(panel->lcd);
	for (int i = 0; i < graph->label_count; i++) {
		int cells = panel_need(panel, lcdterm_measure(panel->lcd, label_of(graph, i)));

		graph->indent = MAX(graph->indent, cells + 1);
	}
	if (graph->indent >= width)
		die("the label leaves no room for a bar in %d columns; shorten it", width);
}

static bool draw(const struct panel *panel, const struct graph *graph, struct reason *reason)
{
	int ret = draw_bars(panel, graph, graph->count);

	for (int i = 0; !ret && graph->indent && i < graph->count; i++)
		ret = lcdterm_text(panel->lcd, graph->row + i, graph->column, graph->indent,
				   LCDTERM_LEFT, label_of(graph, i));
	return panel_takes(panel, ret, reason);
}

static bool add_word(struct graph *graph, const wchar_t *word, struct reason *reason)
{
	const char *bytes = to_utf8(word, wcslen(word));
	char text[MAX_VALUE_SIZE + 1];

	if (snprintf(text, sizeof(text), "%s", bytes) > MAX_VALUE_SIZE)
		return refuse(reason, "a value is too long; put spaces between them");
	return add_value(graph, text, reason);
}

static bool draw_line(const struct panel *panel, void *drawing, wchar_t *line,
		      struct reason *reason)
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
	if (!draw(panel, &next, reason))
		return false;

	*graph = next;
	return true;
}

static void run_bar(int argc, char **argv)
{
	static const struct stream stream = { draw_line, USAGE };
	struct graph graph = { .max = 100 };
	struct reason reason;
	struct panel panel;

	parse_graph(&graph, argc, argv);
	panel = panel_find();
	fit_graph(&panel, &graph);

	if (!graph.count)
		stream_follow(&stream, &panel, &graph, graph.encoding);
	else if (draw(&panel, &graph, &reason))
		panel_finish(&panel);
	else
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
		"Draw a bar for each VALUE, each in its own row. A VALUE is a number between\n"
		"--min and --max, or a percentage such as 40%. With no VALUE, read standard\n"
		"input, and draw the bars again for each line of values.\n\n"
		"  -r, --row N          the top row, from 0\n"
		"  -c, --column N       the left column, from 0\n"
		"  -l, --label TEXT     text before a bar; repeat the option for each bar\n"
		"      --width N        columns for label and bar (default: to the edge)\n"
		"      --min N          the value of an empty bar (default 0)\n"
		"      --max N          the value of a full bar (default 100)\n"
		"  -v, --vertical       upright bars, each in its own column\n"
		"      --height N       rows for upright bars (default: to the bottom)\n"
		STREAM_ENCODING_HELP
		DEVICE_HELP
		"\nExample: lcdctl bar --label CPU --label Disk 35 80\n",
	.options = options,
	.run = run_bar,
};
