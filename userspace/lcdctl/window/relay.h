/* SPDX-License-Identifier: GPL-2.0 */
/* Carrying a program's output from its pty to its window. */
#ifndef LCDCTL_WINDOW_RELAY_H
#define LCDCTL_WINDOW_RELAY_H

#include "../panel.h"

#define RELAY_LINE_SIZE	160

/* Zero it to begin. */
struct relay {
	enum { RELAY_TEXT, RELAY_ESC, RELAY_CSI, RELAY_PARAMETERS } state;
	bool is_curses;
	/* The last line that was not empty: it may say why the program has failed. */
	char last_line[RELAY_LINE_SIZE];
	size_t length;
};

/* Pass on all that the program has written so far. Dies if the panel has gone. */
void relay_output(struct relay *relay, int master, struct lcdterm *window);

#endif
