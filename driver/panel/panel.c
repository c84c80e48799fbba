// SPDX-License-Identifier: GPL-2.0
/*
 * A panel's life, and its users' way to the screen.
 *
 * Users change the screen between lcdterm_lock() and lcdterm_commit(), and
 * leave. The worker shows the screen as it finds it, so a fast writer costs
 * skipped frames and never a backlog.
 */

#include <linux/device.h>
#include <linux/kernel.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "../text/file.h"
#include "../text/line.h"
#include "../text/value.h"
#include "description.h"
#include "panel.h"
#include "power.h"
#include "worker.h"

#define DEFAULT_REPAIR_MS	30000

static void set_up_display(struct lcdterm_display *display,
			   const struct lcdterm_description *description)
{
	display->geometry = description->geometry;
	display->rom = description->rom;
	lcdterm_display_reset(display);
	display->backlight = !description->dark;
}

static void set_up_screen(struct lcdterm_panel *panel,
			  const struct lcdterm_description *description)
{
	const struct lcdterm_geometry *geometry = &description->geometry;
	struct lcdterm_screen *screen = &panel->screen;
	char greeting[sizeof("lcd255 40x4")];

	lcdterm_screen_init(screen, &panel->display, geometry);
	panel->stack.base = screen;
	lcdterm_screen_set_charlcd(screen, description->charlcd);

	scnprintf(greeting, sizeof(greeting), "%s %ux%u", dev_name(panel->dev), geometry->columns,
		  geometry->rows);
	lcdterm_line_set_all(screen, description->greeting ?: greeting);
	screen->greeting = true;
}

/**
 * lcdterm_panel_init() - set a panel up, with a greeting for its first update
 * @panel: zeroed, but for its &lcdterm_panel.status_changed
 * @dev: the device that users know it by, which has its name
 * @description: the panel
 * @transport: its wires
 * @power: its supply and backlight
 *
 * Return: 0 or -ENOMEM. lcdterm_panel_destroy() may follow either.
 */
int lcdterm_panel_init(struct lcdterm_panel *panel, struct device *dev,
		       const struct lcdterm_description *description,
		       struct lcdterm_transport *transport, struct lcdterm_power *power)
{
	panel->dev = dev;
	panel->geometry = description->geometry;
	panel->readable = transport->readable;
	panel->light = LCDTERM_FULL_LIGHT;
	panel->oscillator_hz = description->oscillator_hz;
	panel->repair_interval_ms = DEFAULT_REPAIR_MS;
	panel->scroll.step_ms = description->scroll_step_ms;
	panel->halt_dark = description->halt_dark;
	panel->power = power;
	mutex_init(&panel->lock);
	mutex_init(&panel->io_lock);
	set_up_display(&panel->display, description);
	set_up_screen(panel, description);
	lcdterm_controllers_init(&panel->controllers, description->geometry.controllers, transport);
	lcdterm_timeout_set(&panel->timeout, &panel->display, description->backlight_timeout_ms);

	panel->halt_text = kstrdup(description->halt_text, GFP_KERNEL);
	if (description->halt_text && !panel->halt_text)
		return -ENOMEM;

	return lcdterm_worker_init(panel);
}

void lcdterm_panel_wake(struct lcdterm_panel *panel)
{
	mutex_lock(&panel->io_lock);
	panel->asleep = false;
	mutex_unlock(&panel->io_lock);

	/* A panel that fails now is retried like any other, and stops no resume. */
	if (!lcdterm_lock(panel))
		lcdterm_commit_and_wait(panel);
}

/* Let the power go, with no line left to feed the panel. */
void lcdterm_panel_sleep(struct lcdterm_panel *panel)
{
	lcdterm_worker_flush(panel);

	mutex_lock(&panel->io_lock);
	panel->asleep = true;
	lcdterm_controllers_park(&panel->controllers);
	lcdterm_power_down(panel->power);
	mutex_unlock(&panel->io_lock);
}

/* Nothing that a program left may hide it, but for a light that is off. */
static void show_halt_text(struct lcdterm_stack *stack, const char *text)
{
	struct lcdterm_screen *screen = stack->base;
	bool backlight = screen->display->backlight, raw = screen->modes.raw;

	if (!text || !lcdterm_value_text(text, strlen(text)))
		return;

	stack->top = NULL;
	lcdterm_screen_reset(screen);
	screen->display->backlight = backlight;
	screen->modes.raw = raw;
	lcdterm_line_set_all(screen, text);
}

/* Turn users away, show what they last wrote or the halt text, and then do no more. */
void lcdterm_panel_stop(struct lcdterm_panel *panel, bool halting)
{
	mutex_lock(&panel->lock);
	panel->gone = true;
	if (halting)
		show_halt_text(&panel->stack, panel->halt_text);
	if (halting && panel->halt_dark)
		lcdterm_display_switch_light(&panel->display, false);
	lcdterm_stack_end_redraws(&panel->stack);
	lcdterm_timeout_set(&panel->timeout, &panel->display, 0);
	mutex_unlock(&panel->lock);

	lcdterm_scroll_stop(&panel->scroll);
	lcdterm_timeout_stop(&panel->timeout);
	lcdterm_worker_stop(panel);
}

/* For a panel that has been stopped, or that no user has seen. */
void lcdterm_panel_destroy(struct lcdterm_panel *panel)
{
	lcdterm_worker_destroy(panel);
	kfree(panel->halt_text);
}

/* Unlock the screen, and have it shown soon. */
void lcdterm_commit(struct lcdterm_panel *panel)
{
	lcdterm_worker_notify(panel, false);
	mutex_unlock(&panel->lock);
}

/* Unlock the screen, and wait until it is shown. Return: 0, or -EIO if it cannot be. */
int lcdterm_commit_and_flush(struct lcdterm_panel *panel)
{
	int ret;

	lcdterm_worker_notify(panel, true);
	mutex_unlock(&panel->lock);

	lcdterm_worker_flush(panel);

	mutex_lock(&panel->lock);
	ret = panel->status == LCDTERM_OK ? 0 : -EIO;
	mutex_unlock(&panel->lock);

	return ret;
}

/* The same, with no cleared text left lingering. */
int lcdterm_commit_and_wait(struct lcdterm_panel *panel)
{
	lcdterm_stack_end_redraws(&panel->stack);

	return lcdterm_commit_and_flush(panel);
}

/* Its window is freed even if the panel is gone. */
void lcdterm_panel_close_file(struct lcdterm_panel *panel, struct lcdterm_file *file)
{
	mutex_lock(&panel->lock);
	lcdterm_file_close(file, &panel->stack);
	if (!panel->gone)
		lcdterm_worker_notify(panel, false);
	mutex_unlock(&panel->lock);
}

/* NULL takes it away, even from a panel that is gone. */
void lcdterm_panel_set_keypad(struct lcdterm_panel *panel, struct lcdterm_keypad *keypad)
{
	mutex_lock(&panel->lock);
	lcdterm_timeout_set_keypad(&panel->timeout, keypad);
	mutex_unlock(&panel->lock);
}

/* Without a timeout the light is the user's alone. Return: whether the key lit it. */
bool lcdterm_panel_key_pressed(struct lcdterm_panel *panel)
{
	bool lit;

	if (lcdterm_lock(panel))
		return false;

	lit = panel->timeout.ms && !panel->display.backlight;
	if (panel->timeout.ms)
		lcdterm_display_switch_light(&panel->display, true);
	lcdterm_commit(panel);

	return lit;
}

void lcdterm_panel_set_colour(struct lcdterm_panel *panel, const u8 *levels)
{
	if (lcdterm_lock(panel))
		return;

	memcpy(panel->light.levels, levels, sizeof(panel->light.levels));
	lcdterm_commit(panel);
}

void lcdterm_panel_repair(struct lcdterm_panel *panel)
{
	if (lcdterm_lock(panel))
		return;

	panel->display.requests |= LCDTERM_REQUEST_REPAIR;
	lcdterm_commit(panel);
}

struct lcdterm_counters lcdterm_panel_counters(struct lcdterm_panel *panel)
{
	struct lcdterm_counters counters;

	mutex_lock(&panel->io_lock);
	counters = lcdterm_controllers_counters(&panel->controllers);
	mutex_unlock(&panel->io_lock);

	return counters;
}

/* Read a readable panel's controllers. Return: how many @dumps there are, or an error. */
int lcdterm_panel_dump(struct lcdterm_panel *panel, struct lcdterm_dump *dumps)
{
	int ret;

	mutex_lock(&panel->io_lock);
	ret = lcdterm_controllers_dump(&panel->controllers, dumps);
	mutex_unlock(&panel->io_lock);

	return ret;
}
