/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* An open file of the device, which writes to the screen beneath or to a window of its own. */
#ifndef LCDTERM_FILE_H
#define LCDTERM_FILE_H

#include <linux/types.h>

#include "input.h"
#include "window.h"

/**
 * struct lcdterm_file - an open file; zero it to begin
 * @window: NULL until it asks for one
 * @input: the character or sequence that is under way
 */
struct lcdterm_file {
	struct lcdterm_window *window;
	struct lcdterm_input input;
};

/* Where its text goes, and whose size it reports. */
static inline struct lcdterm_screen *lcdterm_file_screen(const struct lcdterm_file *file,
							 const struct lcdterm_stack *stack)
{
	return file->window ? &file->window->screen : stack->base;
}

int lcdterm_file_write(struct lcdterm_file *file, struct lcdterm_stack *stack, const u8 *bytes,
		       size_t count);
void lcdterm_file_sync(struct lcdterm_file *file, struct lcdterm_stack *stack);
void lcdterm_file_close(struct lcdterm_file *file, struct lcdterm_stack *stack);

#endif
