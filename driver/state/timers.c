// SPDX-License-Identifier: GPL-2.0 OR MIT
/* What happens to a panel as time passes. */

#include "state.h"
#include "timers.h"

#define FLASH_MS		4000
/* 20, and one more as the clock's present tick may be all but over. */
#define REDRAW_GAP_MS		21
#define REDRAW_LIMIT_MS		100

static void follow_flash(struct lcdterm_state *state, u64 now_ms)
{
	if (state->display.requests & LCDTERM_REQUEST_FLASH)
		state->due_ms[LCDTERM_FLASH_END] = now_ms + FLASH_MS;
	state->display.requests &= ~LCDTERM_REQUEST_FLASH;
}

/* A redraw keeps only the low bits of its times. */
static long ms_until(unsigned long then, u64 now_ms)
{
	return then - (unsigned long)now_ms;
}

/* A redraw lasts while its writes follow each other closely, but not for ever. */
static void follow_redraw(struct lcdterm_redraw *redraw, u64 now_ms, u64 *soonest_ms)
{
	u64 due_ms;

	if (!redraw->open)
		return;

	if (redraw->is_new)
		redraw->limit = now_ms + REDRAW_LIMIT_MS;
	if (redraw->is_new || (redraw->goes_on && ms_until(redraw->limit, now_ms) >= REDRAW_GAP_MS))
		redraw->due = now_ms + REDRAW_GAP_MS;
	redraw->is_new = false;
	redraw->goes_on = false;

	due_ms = now_ms + ms_until(redraw->due, now_ms);
	if (!*soonest_ms || due_ms < *soonest_ms)
		*soonest_ms = due_ms;
}

static void follow_redraws(struct lcdterm_state *state, u64 now_ms)
{
	u64 *due_ms = &state->due_ms[LCDTERM_REDRAW_END];
	struct lcdterm_window *window;

	*due_ms = 0;
	follow_redraw(&state->screen.redraw, now_ms, due_ms);
	for (window = state->stack.top; window; window = window->below)
		follow_redraw(&window->screen.redraw, now_ms, due_ms);
}

static void follow_scroll(struct lcdterm_state *state, u64 now_ms)
{
	u64 *due_ms = &state->due_ms[LCDTERM_SCROLL_STEP];

	if (!lcdterm_scroll_follow(&state->scroll, &state->screen))
		*due_ms = 0;
	else if (!*due_ms)
		*due_ms = now_ms + state->scroll.step_ms;
}

static void follow_light(struct lcdterm_state *state, u64 now_ms)
{
	struct lcdterm_display *display = &state->display;
	u64 *due_ms = &state->due_ms[LCDTERM_LIGHT_OUT];
	bool afresh = display->requests & LCDTERM_REQUEST_LIGHT;

	/* A reset would light it too, and programs send those with their text. */
	if (state->backlight_timeout_ms && !*due_ms && !afresh)
		lcdterm_display_switch_light(display, false);

	if (!state->backlight_timeout_ms || !display->backlight)
		*due_ms = 0;
	else if (afresh)
		*due_ms = now_ms + state->backlight_timeout_ms;
	display->requests &= ~LCDTERM_REQUEST_LIGHT;
}

/* After any change. Return: when lcdterm_timers_expire() next has work to do, or 0 for never. */
u64 lcdterm_timers_follow(struct lcdterm_state *state, u64 now_ms)
{
	u64 next_ms = 0;
	int timer;

	follow_flash(state, now_ms);
	follow_redraws(state, now_ms);
	follow_scroll(state, now_ms);
	follow_light(state, now_ms);

	for (timer = 0; timer < LCDTERM_TIMERS; timer++)
		if (state->due_ms[timer] && (!next_ms || state->due_ms[timer] < next_ms))
			next_ms = state->due_ms[timer];

	return next_ms;
}

static void end_redraw_if_due(struct lcdterm_redraw *redraw, u64 now_ms)
{
	if (redraw->open && ms_until(redraw->due, now_ms) <= 0)
		lcdterm_redraw_end(redraw);
}

static void end_due_redraws(struct lcdterm_state *state, u64 now_ms)
{
	struct lcdterm_window *window;

	end_redraw_if_due(&state->screen.redraw, now_ms);
	for (window = state->stack.top; window; window = window->below)
		end_redraw_if_due(&window->screen.redraw, now_ms);
}

/* Do what is due, which is a change like any other. */
void lcdterm_timers_expire(struct lcdterm_state *state, u64 now_ms)
{
	int timer;

	for (timer = 0; timer < LCDTERM_TIMERS; timer++) {
		if (!state->due_ms[timer] || state->due_ms[timer] > now_ms)
			continue;

		state->due_ms[timer] = 0;
		if (timer == LCDTERM_REDRAW_END)
			end_due_redraws(state, now_ms);
		else if (timer == LCDTERM_SCROLL_STEP)
			lcdterm_scroll_step(&state->scroll, &state->screen);
		else if (timer == LCDTERM_LIGHT_OUT)
			lcdterm_display_switch_light(&state->display, false);
	}
}
