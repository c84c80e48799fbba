// SPDX-License-Identifier: GPL-2.0
/* A glyph as a spreadsheet saves it, with a cell for each pixel. */
#include <limits.h>
#include <string.h>

#include "reader.h"

#define PADDING		" ,;\t\"'"
#define FEWEST_LINES	3

enum content { CELL_EMPTY, CELL_DARK, CELL_LIT, CELL_OTHER, CELL_CONTENTS };

struct cell {
	const char *next;
	char separator;
	const char *text;	/* without padding */
	int length;
	int column;
	bool ends_line;
	enum content content;
};

struct survey {
	int cells[CELL_CONTENTS];
	int separators;
	int wide_lines;		/* of three cells or more */
	int filled_lines;
	int left, right;	/* the outermost columns that hold anything */
	bool has_gap;		/* an empty cell before a filled one */
};

static bool holds(const struct cell *cell, const char *signs, const char *word)
{
	if (cell->length == 1)
		return strchr(signs, *cell->text);
	return cell->length == (int)strlen(word) && !strncasecmp(cell->text, word, cell->length);
}

/* Excel's "sep=;" line is no row. */
static struct cell before_cells(const char *text, char separator)
{
	if (!strncmp(text, "sep=", 4))
		text = strchrnul(text, '\n');
	return (struct cell){ .next = text, .separator = separator, .ends_line = true };
}

static bool next_cell(struct cell *cell)
{
	const char ends[] = { cell->separator, '\n', '\0' };
	const char *start = cell->next, *end = start + strcspn(start, ends);

	if (!*start && cell->ends_line)
		return false;
	cell->column = cell->ends_line ? 0 : cell->column + 1;
	cell->ends_line = *end != cell->separator;
	cell->next = end + !!*end;

	while (start < end && strchr(PADDING, *start))
		start++;
	while (start < end && strchr(PADDING, end[-1]))
		end--;
	if (end - start == 3 && !strncmp(start + 1, ".0", 2))
		end -= 2;
	cell->text = start;
	cell->length = end - start;

	/* A check box is saved as TRUE or FALSE. */
	if (holds(cell, LIT, "true"))
		cell->content = CELL_LIT;
	else if (holds(cell, DARK, "false"))
		cell->content = CELL_DARK;
	else
		cell->content = cell->length ? CELL_OTHER : CELL_EMPTY;
	return true;
}

static struct survey survey_cells(const char *text, char separator)
{
	struct cell cell = before_cells(text, separator);
	struct survey survey = { .left = INT_MAX };
	int filled = 0;

	while (next_cell(&cell)) {
		filled = cell.column ? filled : 0;
		survey.cells[cell.content]++;
		survey.separators += !cell.ends_line;
		survey.wide_lines += cell.column == 2;
		if (cell.content == CELL_EMPTY)
			continue;
		survey.has_gap |= filled < cell.column;
		survey.filled_lines += !filled++;
		survey.left = cell.column < survey.left ? cell.column : survey.left;
		survey.right = cell.column > survey.right ? cell.column : survey.right;
	}
	return survey;
}

/* As against a list of numbers that are mostly 0 and 1, or art that is indented with tabs. */
static bool is_sheet(const struct survey *survey)
{
	if (survey->cells[CELL_LIT] + survey->cells[CELL_DARK] <= survey->cells[CELL_OTHER])
		return false;
	if (survey->cells[CELL_OTHER] && survey->left == survey->right)
		return false;
	return survey->wide_lines >= FEWEST_LINES &&
	       (survey->has_gap || survey->separators > BITMAP_TALL);
}

char sheet_separator(const char *text)
{
	if (strpbrk(text, "{[("))
		return 0;

	for (const char *separator = ",;\t"; *separator; separator++) {
		struct survey survey = survey_cells(text, *separator);

		if (is_sheet(&survey))
			return *separator;
	}
	return 0;
}

static bool refuse_cell(const struct reader *reader, const struct cell *cell, const char *fault)
{
	return refuse_at(reader, cell->text, ", cell %d: '%.*s' %s", cell->column + 1,
			 cell->length < 40 ? cell->length : 40, cell->text, fault);
}

bool read_sheet(struct reader *reader, char separator)
{
	struct survey survey = survey_cells(reader->text, separator);
	struct cell cell = before_cells(reader->text, separator);
	/* Empty columns and rows are a margin if the glyph is whole without them. */
	int left = survey.right - survey.left + 1 >= BITMAP_WIDTH ? survey.left : 0;
	bool whole = survey.filled_lines == BITMAP_SHORT || survey.filled_lines == BITMAP_TALL;
	int row = 0, filled_height = 0;
	struct drawing drawing = {};
	bool filled = false;

	while (next_cell(&cell)) {
		if (cell.content == CELL_OTHER)
			return refuse_cell(reader, &cell, "is not a pixel; write 1, 0 or nothing");
		if (cell.content != CELL_EMPTY && cell.column >= left + BITMAP_WIDTH)
			return refuse_cell(reader, &cell, "is beyond a row's 5 pixels");
		if (cell.content == CELL_LIT)
			row |= 1 << (left + BITMAP_WIDTH - 1 - cell.column);
		filled |= cell.content != CELL_EMPTY;
		if (!cell.ends_line)
			continue;

		if (filled || (cell.column && !(whole && survey.cells[CELL_DARK])))
			add_row(&drawing, row);
		if (filled)
			filled_height = drawing.height;
		row = 0;
		filled = false;
	}

	/* A spreadsheet may save too many of the empty rows at the bottom, or none. */
	if (drawing.height != BITMAP_TALL && filled_height <= BITMAP_SHORT &&
	    (drawing.height > BITMAP_SHORT || !survey.cells[CELL_DARK]))
		drawing.height = BITMAP_SHORT;
	return add_glyphs(reader, &drawing, reader->text);
}
