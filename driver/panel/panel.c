// SPDX-License-Identifier: GPL-2.0
/*
 * A panel's life, and its users' way to the screen.
 *
 * Users change the screen between lcdterm_lock() and lcdterm_commit(), and
 * leave. The worker shows the screen as it finds it, so a fast writer costs
 * skipped frames and never a backlog.
 */

#include <linux/device.h>
#include <linux/string.h>

#include "../text/file.h"
#include "description.h"
#include "panel.h"
#include "power.h"
#include "worker.h"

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
	int ret;

	panel->dev = dev;
	panel->geometry = description->geometry;
	panel->readable = transport->readable;
	panel->light = LCDTERM_FULL_LIGHT;
	panel->power = power;
	mutex_init(&panel->lock);
	mutex_init(&panel->io_lock);
	lcdterm_controllers_init(&panel->controllers, description->geometry.controllers,
				 &description->config, transport);

	ret = lcdterm_state_init(&panel->state, dev_name(dev), description);
	if (ret)
		return ret;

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

/* Turn users away, show what they last wrote or the halt text, and then do no more. */
void lcdterm_panel_stop(struct lcdterm_panel *panel, bool halting)
{
	mutex_lock(&panel->lock);
	panel->gone = true;
	lcdterm_state_stop(&panel->state, halting);
	lcdterm_worker_tell_keypad(panel);
	mutex_unlock(&panel->lock);

	/* Only a probe or an unbind changes it, and the device's lock keeps those out. */
	if (panel->keypad)
		panel->keypad->stop(panel->keypad);
	lcdterm_worker_stop(panel);
}

/* For a panel that has been stopped, or that no user has seen. */
void lcdterm_panel_destroy(struct lcdterm_panel *panel)
{
	lcdterm_worker_destroy(panel);
	lcdterm_state_destroy(&panel->state);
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
	ret = panel->state.status == LCDTERM_OK ? 0 : -EIO;
	mutex_unlock(&panel->lock);

	return ret;
}

/* The same, with no cleared text left lingering. */
int lcdterm_commit_and_wait(struct lcdterm_panel *panel)
{
	lcdterm_stack_end_redraws(&panel->state.stack);

	return lcdterm_commit_and_flush(panel);
}

/* Its window is freed even if the panel is gone. */
void lcdterm_panel_close_file(struct lcdterm_panel *panel, struct lcdterm_file *file)
{
	mutex_lock(&panel->lock);
	lcdterm_file_close(file, &panel->state.stack);
	if (!panel->gone)
		lcdterm_worker_notify(panel, false);
	mutex_unlock(&panel->lock);
}

/* NULL takes it away, even from a panel that is gone. */
void lcdterm_panel_set_keypad(struct lcdterm_panel *panel, struct lcdterm_keypad *keypad)
{
	mutex_lock(&panel->lock);
	panel->keypad = keypad;
	panel->keypad_listens = false;
	lcdterm_worker_tell_keypad(panel);
	mutex_unlock(&panel->lock);
}

/* Return: whether the key lit it. */
bool lcdterm_panel_key_pressed(struct lcdterm_panel *panel)
{
	bool lit;

	if (lcdterm_lock(panel))
		return false;

	lit = lcdterm_state_key_pressed(&panel->state);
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

	panel->state.display.requests |= LCDTERM_REQUEST_REPAIR;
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
