// SPDX-License-Identifier: GPL-2.0
/* Switches the backlight off a while after it was switched on. */

#include <linux/jiffies.h>

#include "../text/display.h"
#include "timeout.h"

static void tell_keypad(struct lcdterm_timeout *timeout)
{
	if (timeout->keypad)
		timeout->keypad->listen(timeout->keypad, timeout->ms);
}

/* For a panel that is gone, whose bus may be the next to shut down. */
void lcdterm_timeout_stop(struct lcdterm_timeout *timeout)
{
	/* Only a probe or an unbind changes it, and the device's lock keeps those out. */
	if (timeout->keypad)
		timeout->keypad->stop(timeout->keypad);
	cancel_delayed_work_sync(&timeout->expire);
}

void lcdterm_timeout_set_keypad(struct lcdterm_timeout *timeout, struct lcdterm_keypad *keypad)
{
	timeout->keypad = keypad;
	tell_keypad(timeout);
}

/* A light that is on gets the whole of the new time. */
void lcdterm_timeout_set(struct lcdterm_timeout *timeout, struct lcdterm_display *display, u32 ms)
{
	timeout->ms = ms;
	display->requests |= LCDTERM_REQUEST_LIGHT;
	tell_keypad(timeout);
}

void lcdterm_timeout_expire(struct lcdterm_timeout *timeout, struct lcdterm_display *display)
{
	/* It may have been put off, or called off, while the work waited for the lock. */
	if (timeout->running && !delayed_work_pending(&timeout->expire))
		lcdterm_display_switch_light(display, false);
}

/* After any change of the display. */
void lcdterm_timeout_follow(struct lcdterm_timeout *timeout, struct lcdterm_display *display,
			    struct workqueue_struct *queue)
{
	bool afresh = display->requests & LCDTERM_REQUEST_LIGHT;
	bool due;

	/* A reset would light it too, and programs send those with their text. */
	if (timeout->ms && !timeout->running && !afresh)
		lcdterm_display_switch_light(display, false);

	due = timeout->ms && display->backlight;
	if (due && afresh)
		mod_delayed_work(queue, &timeout->expire, msecs_to_jiffies(timeout->ms));
	else if (!due && timeout->running)
		cancel_delayed_work(&timeout->expire);

	timeout->running = due;
	display->requests &= ~LCDTERM_REQUEST_LIGHT;
}
