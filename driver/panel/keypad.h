/* SPDX-License-Identifier: GPL-2.0 */
/* A board's buttons, as the backlight's timeout needs them. */
#ifndef LCDTERM_KEYPAD_H
#define LCDTERM_KEYPAD_H

#include <linux/types.h>

/**
 * struct lcdterm_keypad - buttons that can switch the light on again
 * @listen: says whether the panel wants to hear of them; called with it locked
 * @stop: leaves the bus alone from now on, whoever listens; called with it unlocked
 */
struct lcdterm_keypad {
	void (*listen)(struct lcdterm_keypad *keypad, bool wanted);
	void (*stop)(struct lcdterm_keypad *keypad);
};

#endif
