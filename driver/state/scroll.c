// SPDX-License-Identifier: GPL-2.0 OR MIT
/* Keeps the rows that are too long going round. */

#include <linux/errno.h>
#include <linux/slab.h>

#include "../text/line.h"
#include "../text/marquee.h"
#include "scroll.h"

static void replace_row(struct lcdterm_scroll *scroll, int row, struct lcdterm_marquee *marquee)
{
	kfree(scroll->rows[row]);
	scroll->rows[row] = marquee;
}

void lcdterm_scroll_clear(struct lcdterm_scroll *scroll)
{
	int row;

	for (row = 0; row < LCDTERM_MAX_ROWS; row++)
		replace_row(scroll, row, NULL);
}

/* A long text is kept even while none scrolls, so that the two may be set in any order. */
int lcdterm_scroll_set_row(struct lcdterm_scroll *scroll, struct lcdterm_screen *screen, int row,
			   const char *text, size_t length)
{
	struct lcdterm_marquee *old = scroll->rows[row], *new;

	if (lcdterm_line_fits(screen, text, length)) {
		lcdterm_line_set(screen, row, text, length);
		replace_row(scroll, row, NULL);
		return 0;
	}

	new = kmalloc(sizeof(*new), GFP_KERNEL);
	if (!new)
		return -ENOMEM;

	/* What is over the edge may be only blanks. */
	if (!lcdterm_marquee_init(new, screen, row, text, length)) {
		kfree(new);
		new = NULL;
	} else if (old && scroll->step_ms && lcdterm_marquee_equal(old, new)) {
		kfree(new);
		return 0;
	}

	lcdterm_line_set(screen, row, text, length);
	if (new)
		lcdterm_marquee_rewind(new, screen);
	replace_row(scroll, row, new);

	return 0;
}

void lcdterm_scroll_set_step(struct lcdterm_scroll *scroll, struct lcdterm_screen *screen,
			     u32 step_ms)
{
	int row;

	if (scroll->step_ms == step_ms)
		return;

	scroll->step_ms = step_ms;
	for (row = 0; row < LCDTERM_MAX_ROWS && !step_ms; row++)
		if (scroll->rows[row])
			lcdterm_marquee_rewind(scroll->rows[row], screen);
}

void lcdterm_scroll_step(struct lcdterm_scroll *scroll, struct lcdterm_screen *screen)
{
	int row;

	for (row = 0; row < LCDTERM_MAX_ROWS && scroll->step_ms; row++)
		if (scroll->rows[row])
			lcdterm_marquee_step(scroll->rows[row], screen, scroll->step_ms);
}

/* After any change, let go of the rows that it touched. Return: whether any is left to move. */
bool lcdterm_scroll_follow(struct lcdterm_scroll *scroll, const struct lcdterm_screen *screen)
{
	bool any = false;
	int row;

	for (row = 0; row < LCDTERM_MAX_ROWS; row++) {
		if (!scroll->rows[row])
			continue;

		if (lcdterm_marquee_is_intact(scroll->rows[row], screen))
			any = true;
		else
			replace_row(scroll, row, NULL);
	}

	return any && scroll->step_ms;
}
