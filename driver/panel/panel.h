/* SPDX-License-Identifier: GPL-2.0 */
/* A panel's life, and its users' way to the screen. */
#ifndef LCDTERM_PANEL_H
#define LCDTERM_PANEL_H

#include <linux/types.h>

#include "state.h"

struct lcdterm_description;
struct lcdterm_file;

int lcdterm_panel_init(struct lcdterm_panel *panel, struct device *dev,
		       const struct lcdterm_description *description,
		       struct lcdterm_transport *transport, struct lcdterm_power *power);
void lcdterm_panel_wake(struct lcdterm_panel *panel);
void lcdterm_panel_sleep(struct lcdterm_panel *panel);
void lcdterm_panel_stop(struct lcdterm_panel *panel, bool halting);
void lcdterm_panel_destroy(struct lcdterm_panel *panel);

void lcdterm_commit(struct lcdterm_panel *panel);
int lcdterm_commit_and_flush(struct lcdterm_panel *panel);
int lcdterm_commit_and_wait(struct lcdterm_panel *panel);

void lcdterm_panel_close_file(struct lcdterm_panel *panel, struct lcdterm_file *file);
void lcdterm_panel_set_keypad(struct lcdterm_panel *panel, struct lcdterm_keypad *keypad);
bool lcdterm_panel_key_pressed(struct lcdterm_panel *panel);
void lcdterm_panel_set_colour(struct lcdterm_panel *panel, const u8 *levels);
void lcdterm_panel_repair(struct lcdterm_panel *panel);
struct lcdterm_counters lcdterm_panel_counters(struct lcdterm_panel *panel);
int lcdterm_panel_dump(struct lcdterm_panel *panel, struct lcdterm_dump *dumps);

#endif
