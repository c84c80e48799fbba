// SPDX-License-Identifier: GPL-2.0 OR MIT
/* The beginning and the end of a panel's state. */

#include <linux/kernel.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "../text/line.h"
#include "../text/value.h"
#include "state.h"

#define DEFAULT_REPAIR_MS	30000

/**
 * lcdterm_state_init() - set a panel up, with its greeting
 * @state: zeroed
 * @name: what users know it by
 * @description: the panel
 *
 * Return: 0 or a negative errno. lcdterm_state_destroy() may follow either.
 */
int lcdterm_state_init(struct lcdterm_state *state, const char *name,
		       const struct lcdterm_description *description)
{
	const struct lcdterm_geometry *geometry = &description->geometry;
	const char *halt_text = description->halt_text;
	char greeting[sizeof("lcd255 40x4")];

	state->display.geometry = *geometry;
	state->display.config = description->config;
	state->display.rom = description->rom;
	state->display.contrast = description->contrast;
	lcdterm_display_reset(&state->display);
	lcdterm_display_switch_light(&state->display, !description->dark);

	lcdterm_screen_init(&state->screen, &state->display, geometry);
	lcdterm_screen_set_charlcd(&state->screen, description->charlcd);
	snprintf(greeting, sizeof(greeting), "%s %ux%u", name, geometry->columns, geometry->rows);
	lcdterm_line_set_all(&state->screen, description->greeting ?: greeting);
	state->screen.greeting = true;
	state->stack.base = &state->screen;

	state->scroll.step_ms = description->scroll_step_ms;
	state->backlight_timeout_ms = description->backlight_timeout_ms;
	state->oscillator_hz = description->oscillator_hz;
	state->repair_interval_ms = DEFAULT_REPAIR_MS;
	state->halt_dark = description->halt_dark;

	return halt_text ? lcdterm_state_set_halt_text(state, 0, halt_text, strlen(halt_text)) : 0;
}

/* Nothing that a program left may hide it, but for a light that is off. */
static void show_halt_text(struct lcdterm_state *state)
{
	struct lcdterm_screen *screen = &state->screen;
	bool backlight = state->display.backlight, raw = screen->modes.raw;
	const char *text = state->halt_text;

	if (!text || !lcdterm_value_text(text, strlen(text)))
		return;

	state->stack.top = NULL;
	lcdterm_screen_reset(screen);
	state->display.backlight = backlight;
	screen->modes.raw = raw;
	lcdterm_line_set_all(screen, text);
}

/* Leave what users last wrote, or the halt text, with no timer running. */
void lcdterm_state_stop(struct lcdterm_state *state, bool halting)
{
	if (halting)
		show_halt_text(state);
	if (halting && state->halt_dark)
		lcdterm_display_switch_light(&state->display, false);
	lcdterm_stack_end_redraws(&state->stack);
	lcdterm_scroll_clear(&state->scroll);
	state->backlight_timeout_ms = 0;
	memset(state->due_ms, 0, sizeof(state->due_ms));
}

/* Each file has closed its window. */
void lcdterm_state_destroy(struct lcdterm_state *state)
{
	lcdterm_scroll_clear(&state->scroll);
	kfree(state->halt_text);
}

/* Without a timeout the light is the user's alone. Return: whether the key lit it. */
bool lcdterm_state_key_pressed(struct lcdterm_state *state)
{
	bool was_on = state->display.backlight;

	if (state->backlight_timeout_ms)
		lcdterm_display_switch_light(&state->display, true);

	return state->display.backlight != was_on;
}

/* The new halt text is the first @kept bytes of the old one, and then @piece. */
int lcdterm_state_set_halt_text(struct lcdterm_state *state, size_t kept, const char *piece,
				size_t length)
{
	char *text = kzalloc(kept + length + 1, GFP_KERNEL);
	int ret;

	if (!text)
		return -ENOMEM;

	memcpy(text, state->halt_text ?: "", kept);
	memcpy(text + kept, piece, length);
	ret = lcdterm_value_text(text, kept + length);
	if (ret < 0) {
		kfree(text);
		return ret;
	}

	kfree(state->halt_text);
	state->halt_text = text;

	return 0;
}
