/* SPDX-License-Identifier: GPL-2.0 */
/* What a panel's users and its worker share, and the lock on it. */
#ifndef LCDTERM_PANEL_STATE_H
#define LCDTERM_PANEL_STATE_H

#include <linux/errno.h>
#include <linux/mutex.h>
#include <linux/types.h>
#include <linux/workqueue.h>

#include "../bus/controllers.h"
#include "../bus/repair.h"
#include "../render/view.h"
#include "../state/state.h"
#include "keypad.h"

struct device;
struct lcdterm_power;

/**
 * struct lcdterm_panel - one screen, and the hardware that shows it
 * @dev: the device that users know it by
 * @status_changed: tells them of a new status, with @lock not held
 * @geometry: its shape
 * @readable: its controllers can be read
 * @queue: runs all its works, one at a time
 * @update: shows the screen
 * @repair: mends the controllers: periodically in slices, and whole after an error
 * @tick: runs the timers of @state
 * @lock: guards the members down to @io_lock; never held across I/O
 * @state: all that the users have asked for
 * @tick_ms: when @tick is due, or 0
 * @keypad: or NULL
 * @keypad_listens: it has been told that the light has a timeout
 * @light: the colour of the backlight, which @state switches
 * @repair_due: when the periodic repair begins, in jiffies; until then @repair only watches
 * @retry_ms: the wait for the next repair while the status is bad, otherwise 0
 * @mending: the next @repair goes on from @progress
 * @gone: the panel is stopped for good, and no work may be queued
 * @io_lock: guards the remaining members and the hardware; taken before @lock
 * @asleep: the hardware must be left alone
 * @view: what was last rendered
 * @progress: of the periodic repair
 * @power: supply and backlight, which last only until the unbind
 * @controllers: the way to the glass, whose transport lasts only until the unbind
 */
struct lcdterm_panel {
	struct device *dev;
	void (*status_changed)(struct device *dev);
	struct lcdterm_geometry geometry;
	bool readable;

	struct workqueue_struct *queue;
	struct work_struct update;
	struct delayed_work repair;
	struct delayed_work tick;

	struct mutex lock; /* the users' side */
	struct lcdterm_state state;
	u64 tick_ms;
	struct lcdterm_keypad *keypad;
	bool keypad_listens;
	struct lcdterm_light light;
	unsigned long repair_due;
	u32 retry_ms;
	bool mending;
	bool gone;

	struct mutex io_lock; /* the hardware's side */
	bool asleep;
	struct lcdterm_view view;
	struct lcdterm_repair progress;
	struct lcdterm_power *power;
	struct lcdterm_controllers controllers;
};

/* Return: 0 with the screen locked, or -ENODEV without. */
static inline int lcdterm_lock(struct lcdterm_panel *panel)
{
	mutex_lock(&panel->lock);
	if (!panel->gone)
		return 0;
	mutex_unlock(&panel->lock);

	return -ENODEV;
}

/* Unlock a screen that has not changed. */
static inline void lcdterm_unlock(struct lcdterm_panel *panel)
{
	mutex_unlock(&panel->lock);
}

#endif
