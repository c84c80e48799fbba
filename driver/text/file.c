// SPDX-License-Identifier: GPL-2.0 OR MIT
/* An open file of the device, which writes to the screen beneath or to a window of its own. */

#include <linux/minmax.h>
#include <linux/string.h>

#include "file.h"

/* CSI > row ; column ; rows ; columns ; depth w */
static int place_window(struct lcdterm_file *file, struct lcdterm_stack *stack)
{
	const s16 *params = file->input.parser.sequence.params;
	struct lcdterm_place place = {
		.row = max(params[0] - 1, 0),
		.column = max(params[1] - 1, 0),
		.rows = params[2],
		.columns = params[3],
		.depth = params[4],
	};

	file->input.asks_for_window = false;
	/* The cursor in it may not fit the new size. */
	file->input.has_stash = false;
	if (!file->window)
		return lcdterm_window_open(stack, &place, &file->window);

	lcdterm_window_move(stack, file->window, &place);

	return 0;
}

/**
 * lcdterm_file_write() - take the next bytes of a file
 * @file: the file
 * @stack: its panel's screens
 * @bytes: text and sequences
 * @count: how many
 *
 * Return: 0, or -ENOSPC or -ENOMEM if they ask for a window that cannot be had.
 * What follows that sequence was meant for the window, and is dropped.
 */
int lcdterm_file_write(struct lcdterm_file *file, struct lcdterm_stack *stack, const u8 *bytes,
		       size_t count)
{
	const u8 *final;
	size_t piece;
	int ret = 0;

	/* A piece ends wherever the sequence could, as the next may go to another screen. */
	for (; count && !ret; bytes += piece, count -= piece) {
		final = memchr(bytes, LCDTERM_WINDOW_FINAL, count);
		piece = final ? final - bytes + 1 : count;

		lcdterm_input_write(&file->input, lcdterm_file_screen(file, stack), bytes, piece);
		if (file->input.asks_for_window)
			ret = place_window(file, stack);
	}

	return ret;
}

/* For fsync(). A window answers for itself alone, and cuts no other program's redraw short. */
void lcdterm_file_sync(struct lcdterm_file *file, struct lcdterm_stack *stack)
{
	if (file->window)
		lcdterm_redraw_end(&file->window->screen.redraw);
	else
		lcdterm_stack_end_redraws(stack);
}

void lcdterm_file_close(struct lcdterm_file *file, struct lcdterm_stack *stack)
{
	if (file->window)
		lcdterm_window_close(stack, file->window);
	else
		lcdterm_input_flush(&file->input, stack->base);
	file->window = NULL;
}
