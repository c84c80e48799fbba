// SPDX-License-Identifier: GPL-2.0 OR MIT
/* A text that is longer than its row, and goes round in it. */

#include <linux/string.h>

#include "line.h"
#include "marquee.h"

/* Between the text's end and its next start. */
#define GAP_CELLS	3
#define REST_MS		1000

static u32 cell_at(const struct lcdterm_marquee *marquee, int column)
{
	int index = (marquee->offset + column) % (marquee->length + GAP_CELLS);

	return index < marquee->length ? marquee->cells[index] : LCDTERM_BLANK;
}

static void draw(const struct lcdterm_marquee *marquee, struct lcdterm_screen *screen)
{
	int column;

	for (column = 0; column < screen->geometry.columns; column++)
		screen->cells[marquee->row][column] = cell_at(marquee, column);
	screen->erased_rows &= ~BIT(marquee->row);
	if (screen->last.row == marquee->row)
		screen->can_compose = false;
}

/* lcdterm_marquee_rewind() starts it. Return: whether it is too long for the row. */
bool lcdterm_marquee_init(struct lcdterm_marquee *marquee, const struct lcdterm_screen *screen,
			  int row, const char *text, size_t length)
{
	marquee->row = row;
	marquee->length = lcdterm_line_decode(screen, text, length, marquee->cells,
					      LCDTERM_MARQUEE_CELLS);
	while (marquee->length && marquee->cells[marquee->length - 1] == LCDTERM_BLANK)
		marquee->length--;

	return marquee->length > screen->geometry.columns;
}

/* Whether they have the same text. */
bool lcdterm_marquee_equal(const struct lcdterm_marquee *a, const struct lcdterm_marquee *b)
{
	return a->length == b->length && !memcmp(a->cells, b->cells, a->length * sizeof(*a->cells));
}

/* Whether nothing else has changed its row. */
bool lcdterm_marquee_is_intact(const struct lcdterm_marquee *marquee,
			       const struct lcdterm_screen *screen)
{
	int column;

	/* The cells do not tell while a run of blanks goes by. */
	if (screen->erased_rows & BIT(marquee->row))
		return false;

	for (column = 0; column < screen->geometry.columns; column++)
		if (screen->cells[marquee->row][column] != cell_at(marquee, column))
			return false;

	return true;
}

/* Move one column, or go on resting, now that @step_ms have passed. */
void lcdterm_marquee_step(struct lcdterm_marquee *marquee, struct lcdterm_screen *screen,
			  u32 step_ms)
{
	if (!marquee->offset && marquee->rested_ms < REST_MS) {
		marquee->rested_ms += step_ms;
		return;
	}

	marquee->offset = (marquee->offset + 1) % (marquee->length + GAP_CELLS);
	marquee->rested_ms = 0;
	draw(marquee, screen);
}

void lcdterm_marquee_rewind(struct lcdterm_marquee *marquee, struct lcdterm_screen *screen)
{
	marquee->offset = 0;
	marquee->rested_ms = 0;
	draw(marquee, screen);
}
