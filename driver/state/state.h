/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* All that a panel's users can see and change, whatever shows it. */
#ifndef LCDTERM_STATE_H
#define LCDTERM_STATE_H

#include <linux/types.h>

#include "../text/screen.h"
#include "../text/window.h"
#include "description.h"
#include "scroll.h"

enum lcdterm_status {
	LCDTERM_OK,
	LCDTERM_IO_ERROR,
	LCDTERM_NO_RESPONSE,
};

/**
 * enum lcdterm_timer - what happens by itself
 * @LCDTERM_FLASH_END: a flash of the backlight ends
 * @LCDTERM_REDRAW_END: the soonest of the screens' redraws ends
 * @LCDTERM_SCROLL_STEP: the long rows move on
 * @LCDTERM_LIGHT_OUT: the backlight times out
 * @LCDTERM_TIMERS: how many there are
 */
enum lcdterm_timer {
	LCDTERM_FLASH_END,
	LCDTERM_REDRAW_END,
	LCDTERM_SCROLL_STEP,
	LCDTERM_LIGHT_OUT,
	LCDTERM_TIMERS
};

/**
 * struct lcdterm_state - one panel
 * @display: its settings
 * @screen: its own text
 * @stack: @screen, and the windows over it
 * @scroll: the rows of @screen that are too long
 * @due_ms: when each timer runs out, or 0 if it is not running
 * @backlight_timeout_ms: 0 for never
 * @oscillator_hz: the slowest that the controllers' clock may run
 * @repair_interval_ms: 0 for never
 * @interval_is_new: it has been set; for whoever times the repairs to clear
 * @status: how the last frame fared
 * @halt_text: what replaces the text when the system goes down, as it was written; or NULL
 * @halt_dark: the light goes off then
 */
struct lcdterm_state {
	struct lcdterm_display display;
	struct lcdterm_screen screen;
	struct lcdterm_stack stack;
	struct lcdterm_scroll scroll;
	u64 due_ms[LCDTERM_TIMERS];
	u32 backlight_timeout_ms;
	u32 oscillator_hz;
	u32 repair_interval_ms;
	bool interval_is_new;
	enum lcdterm_status status;
	char *halt_text;
	bool halt_dark;
};

static inline bool lcdterm_state_is_lit(const struct lcdterm_state *state)
{
	return state->display.backlight || state->due_ms[LCDTERM_FLASH_END];
}

int lcdterm_state_init(struct lcdterm_state *state, const char *name,
		       const struct lcdterm_description *description);
void lcdterm_state_stop(struct lcdterm_state *state, bool halting);
void lcdterm_state_destroy(struct lcdterm_state *state);

bool lcdterm_state_key_pressed(struct lcdterm_state *state);
int lcdterm_state_set_halt_text(struct lcdterm_state *state, size_t kept, const char *piece,
				size_t length);

#endif
