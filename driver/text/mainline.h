/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* The language of mainline's /dev/lcd: its ESC [ L commands, and mode "charlcd". */
#ifndef LCDTERM_MAINLINE_H
#define LCDTERM_MAINLINE_H

#include <linux/types.h>

struct lcdterm_screen;
struct lcdterm_sequence;

void lcdterm_mainline_command(struct lcdterm_screen *screen,
			      const struct lcdterm_sequence *sequence);
void lcdterm_charlcd_char(struct lcdterm_screen *screen, u32 ch);
void lcdterm_charlcd_csi(struct lcdterm_screen *screen, const struct lcdterm_sequence *sequence);

#endif
