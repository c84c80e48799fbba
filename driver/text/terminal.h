/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* Mode "terminal": what characters and sequences do to the screen of a VT102. */
#ifndef LCDTERM_TERMINAL_H
#define LCDTERM_TERMINAL_H

#include <linux/types.h>

struct lcdterm_screen;
struct lcdterm_sequence;

void lcdterm_terminal_char(struct lcdterm_screen *screen, u32 ch);
void lcdterm_terminal_index(struct lcdterm_screen *screen);
void lcdterm_terminal_esc(struct lcdterm_screen *screen, const struct lcdterm_sequence *sequence);
void lcdterm_terminal_csi(struct lcdterm_screen *screen, const struct lcdterm_sequence *sequence);

#endif
