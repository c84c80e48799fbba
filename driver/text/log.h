/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* The kernel's messages, as the glass should have them. */
#ifndef LCDTERM_LOG_H
#define LCDTERM_LOG_H

#include <linux/types.h>

#define LCDTERM_LOG_BYTES	512

struct lcdterm_screen;

/* The latest lines. Zero it to begin. */
struct lcdterm_log {
	size_t length;
	u8 text[LCDTERM_LOG_BYTES];
};

void lcdterm_log_add(struct lcdterm_log *log, const char *text, size_t length);
void lcdterm_log_show(const struct lcdterm_log *log, struct lcdterm_screen *screen);

#endif
