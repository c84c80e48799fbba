/* SPDX-License-Identifier: GPL-2.0 */
/* Switches the backlight off a while after it was switched on. */
#ifndef LCDTERM_TIMEOUT_H
#define LCDTERM_TIMEOUT_H

#include <linux/types.h>
#include <linux/workqueue.h>

struct lcdterm_display;

/**
 * struct lcdterm_keypad - buttons that can switch the light on again
 * @listen: says whether the panel wants to hear of them; called with it locked
 * @stop: leaves the bus alone from now on, whoever listens; called with it unlocked
 */
struct lcdterm_keypad {
	void (*listen)(struct lcdterm_keypad *keypad, bool wanted);
	void (*stop)(struct lcdterm_keypad *keypad);
};

/**
 * struct lcdterm_timeout - the backlight's timer
 * @expire: calls lcdterm_timeout_expire()
 * @ms: 0 for never
 * @running: @expire is pending, or about to take the lock
 * @keypad: or NULL
 */
struct lcdterm_timeout {
	struct delayed_work expire;
	u32 ms;
	bool running;
	struct lcdterm_keypad *keypad;
};

void lcdterm_timeout_stop(struct lcdterm_timeout *timeout);

/* With the panel locked. */
void lcdterm_timeout_set_keypad(struct lcdterm_timeout *timeout, struct lcdterm_keypad *keypad);
void lcdterm_timeout_set(struct lcdterm_timeout *timeout, struct lcdterm_display *display, u32 ms);
void lcdterm_timeout_expire(struct lcdterm_timeout *timeout, struct lcdterm_display *display);
void lcdterm_timeout_follow(struct lcdterm_timeout *timeout, struct lcdterm_display *display,
			    struct workqueue_struct *queue);

#endif
