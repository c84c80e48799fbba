/* SPDX-License-Identifier: GPL-2.0 */
/* A panel's status, and when it is next repaired. */
#ifndef LCDTERM_HEALTH_H
#define LCDTERM_HEALTH_H

#include <linux/types.h>

struct lcdterm_panel;

void lcdterm_health_follow(struct lcdterm_panel *panel);
bool lcdterm_health_watch(struct lcdterm_panel *panel);
void lcdterm_health_record(struct lcdterm_panel *panel, int error, bool repaired);
void lcdterm_health_record_slice(struct lcdterm_panel *panel, bool more);

#endif
