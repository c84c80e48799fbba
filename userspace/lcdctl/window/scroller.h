/* SPDX-License-Identifier: GPL-2.0 */
/* Keeping a text in a field, and moving it round if it is too long. */
#ifndef LCDCTL_WINDOW_SCROLLER_H
#define LCDCTL_WINDOW_SCROLLER_H

#include <stdnoreturn.h>

#include "../panel.h"

/* There is one, on a thread of its own. It begins with @text, and dies if the panel goes. */
void scroller_start(int row, int column, int width, enum lcdterm_align alignment,
		    const char *text);

/* A text that is the same as the last goes on from where it is. */
void scroller_change(const char *text);

noreturn void scroller_go_on(void);

#endif
