/* SPDX-License-Identifier: GPL-2.0 */
/* Keeps the glass up with the screen. */
#ifndef LCDTERM_WORKER_H
#define LCDTERM_WORKER_H

#include <linux/types.h>

struct lcdterm_panel;

int lcdterm_worker_init(struct lcdterm_panel *panel);
void lcdterm_worker_notify(struct lcdterm_panel *panel, bool insist);
void lcdterm_worker_tell_keypad(struct lcdterm_panel *panel);
void lcdterm_worker_flush(struct lcdterm_panel *panel);
void lcdterm_worker_stop(struct lcdterm_panel *panel);
void lcdterm_worker_destroy(struct lcdterm_panel *panel);

#endif
