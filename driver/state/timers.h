/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* What happens to a panel as time passes. The clock is the caller's. */
#ifndef LCDTERM_TIMERS_H
#define LCDTERM_TIMERS_H

#include <linux/types.h>

struct lcdterm_state;

u64 lcdterm_timers_follow(struct lcdterm_state *state, u64 now_ms);
void lcdterm_timers_expire(struct lcdterm_state *state, u64 now_ms);

#endif
