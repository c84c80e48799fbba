/* SPDX-License-Identifier: GPL-2.0 */
/* What a panel's users and its worker share, and the lock on it. */
#ifndef LCDTERM_STATE_H
#define LCDTERM_STATE_H

#include <linux/errno.h>
#include <linux/mutex.h>
#include <linux/types.h>
#include <linux/workqueue.h>

#include "../bus/controllers.h"
#include "../bus/repair.h"
#include "../render/view.h"
#include "../text/window.h"
#include "scroll.h"
#include "timeout.h"

struct device;
struct lcdterm_power;

enum lcdterm_status {
	LCDTERM_OK,
	LCDTERM_IO_ERROR,
	LCDTERM_NO_RESPONSE,
};

/**
 * struct lcdterm_panel - one screen, and the hardware that shows it
 * @dev: the device that users know it by
 * @status_changed: tells them of a new @status, with @lock not held
 * @geometry: its shape
 * @readable: its controllers can be read
 * @queue: runs all its works, one at a time
 * @update: shows the screen
 * @repair: mends the controllers: periodically in slices, and whole after an error
 * @flash: shows the screen when a flash of the backlight ends; pending until then
 * @redraw: ends the redraws whose text has stopped coming
 * @lock: guards the members down to @io_lock; never held across I/O
 * @display: the settings that the users have asked for
 * @screen: and the text
 * @stack: that screen, and the windows over it
 * @scroll: its rows that are too long
 * @timeout: of its backlight
 * @halt_text: what replaces it when the system goes down, as it was written; or NULL
 * @halt_dark: its light goes off then
 * @light: the colour of the backlight, which @display switches
 * @oscillator_hz: the slowest that the controllers' clock may run
 * @repair_interval_ms: 0 for never
 * @repair_due: when the periodic repair begins, in jiffies; until then @repair only watches
 * @retry_ms: the wait for the next repair while @status is bad, otherwise 0
 * @status: how the last frame fared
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
	struct delayed_work flash;
	struct delayed_work redraw;

	struct mutex lock; /* the users' side */
	struct lcdterm_display display;
	struct lcdterm_screen screen;
	struct lcdterm_stack stack;
	struct lcdterm_scroll scroll;
	struct lcdterm_timeout timeout;
	char *halt_text;
	bool halt_dark;
	struct lcdterm_light light;
	u32 oscillator_hz;
	u32 repair_interval_ms;
	unsigned long repair_due;
	u32 retry_ms;
	enum lcdterm_status status;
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
