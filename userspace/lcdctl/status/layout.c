// SPDX-License-Identifier: GPL-2.0
/* Facts on as few pages as a panel allows. */
#include <limits.h>
#include <string.h>

#include "layout.h"

#define MAX_ABREAST	4
/* Enough for a panel of one column. */
#define MAX_ROWS	(MAX_FACTS * (FACT_SIZE + PANEL_MAX_ROWS))

struct row {
	struct {
		const char *text;
		int length;
	} pieces[MAX_ABREAST];
	int count;
	int cells;	/* that the pieces fill */
	bool is_shut;	/* it has a part of a fact, which nothing may seem to continue */
};

/* The rows of all the pages, one after another. */
struct layout {
	const struct panel *panel;
	int count;
	struct row rows[MAX_ROWS];
};

struct style {
	bool is_full;
	int abreast;
};

static struct row *new_row(struct layout *layout)
{
	layout->rows[layout->count] = (struct row){};
	return &layout->rows[layout->count++];
}

static void add_piece(struct row *row, const char *text, int length)
{
	row->pieces[row->count].text = text;
	row->pieces[row->count++].length = length;
	row->cells += length;
}

static void place_whole(struct layout *layout, const char *text, int abreast)
{
	struct row *row = layout->rows, *end = row + layout->count;
	int length = strlen(text);

	while (row < end && (row->is_shut || row->count == abreast ||
			     row->cells + row->count + length > layout->panel->columns))
		row++;
	add_piece(row < end ? row : new_row(layout), text, length);
}

/* As much of @text as a row holds, up to a separator if there is one. */
static int first_part(const char *text, int columns)
{
	int length = strlen(text);

	if (length <= columns)
		return length;
	for (length = columns; length > columns / 2; length--)
		if (strchr(".:- ", text[length - 1]))
			return length;
	return columns;
}

static void place_in_parts(struct layout *layout, const char *text)
{
	int columns = layout->panel->columns, height = layout->panel->rows;
	int parts = 0, length;
	struct row *row;

	for (const char *rest = text; *rest; rest += first_part(rest, columns))
		parts++;
	/* An address is copied from one page. */
	while (parts <= height && layout->count % height + parts > height)
		new_row(layout);

	for (; *text; text += length) {
		length = first_part(text, columns);
		row = new_row(layout);
		row->is_shut = true;
		add_piece(row, text, length);
	}
}

/* Returns the number of pages. */
static int arrange(struct layout *layout, const struct facts *facts, struct style style)
{
	size_t columns = layout->panel->columns;

	layout->count = 0;
	for (const struct fact *fact = facts->list; fact < facts->list + facts->count; fact++) {
		if (style.is_full && strlen(fact->full) <= columns)
			place_whole(layout, fact->full, style.abreast);
		else if (strlen(fact->brief) <= columns)
			place_whole(layout, fact->brief, style.abreast);
		else
			place_in_parts(layout, fact->brief);
	}
	while (layout->count % layout->panel->rows)
		new_row(layout);
	return layout->count / layout->panel->rows;
}

/* Of those that take the fewest pages, the one that says the most and is the least crowded. */
static struct style best_style(struct layout *layout, const struct facts *facts)
{
	struct style best = {}, style;
	int fewest = INT_MAX, pages;

	for (int i = 0; i < 2 * MAX_ABREAST; i++) {
		style = (struct style){ i < MAX_ABREAST, i % MAX_ABREAST + 1 };
		pages = arrange(layout, facts, style);
		if (pages < fewest) {
			fewest = pages;
			best = style;
		}
	}
	return best;
}

/* From edge to edge, with the blanks shared out between the pieces. */
static void print_row(const struct row *row, int columns, char *text)
{
	int blanks = columns - row->cells, cells = 0;

	memset(text, ' ', columns);
	text[columns] = '\0';
	for (int i = 0; i < row->count; i++) {
		memcpy(text + cells + (i ? blanks * i / (row->count - 1) : 0),
		       row->pieces[i].text, row->pieces[i].length);
		cells += row->pieces[i].length;
	}
}

void lay_out_page(const struct facts *facts, const struct panel *panel, unsigned int turn,
		  char rows[][ROW_SIZE])
{
	static struct layout layout;
	int page;

	layout.panel = panel;
	page = turn % arrange(&layout, facts, best_style(&layout, facts));
	for (int row = 0; row < panel->rows; row++)
		print_row(&layout.rows[page * panel->rows + row], panel->columns, rows[row]);
}
