// SPDX-License-Identifier: GPL-2.0 OR MIT
/* A window that follows the keys until one of them ends it. */
#include "prompt.h"

/* The driver shows a frame when the bus works again, so a fault there ends nothing. */
static int show(struct prompt *prompt)
{
	int ret = prompt->draw(prompt) ?: lcdterm_sync(prompt->window);

	return ret == -EIO ? 0 : ret;
}

static int window_failed(struct prompt *prompt, struct lcdterm_keys *keys, int ret)
{
	return ret ? lcd_fail(keys->lcd, -ret, "%s", lcdterm_error(prompt->window)) : 0;
}

static int redraw(struct prompt *prompt, struct lcdterm_keys *keys)
{
	return window_failed(prompt, keys, prompt->draw(prompt) ?: lcdterm_flush(prompt->window));
}

static int follow_keys(struct prompt *prompt, struct lcdterm_keys *keys, int timeout_ms)
{
	long long end_ms = lcd_deadline(timeout_ms);
	int ret = 0;

	while (!ret) {
		int wait_ms = lcd_time_left(lcd_earlier(end_ms, prompt->tick_ms));
		int key = lcdterm_keys_read(keys, wait_ms);
		bool goes_back = key == KEY_BACK || (key == KEY_LEFT && prompt->left_goes_back);

		if (key < 0)
			return key;
		if (!key && !lcd_time_left(end_ms))
			return lcd_fail(keys->lcd, ETIMEDOUT, "no key was pressed in time");
		if (key)
			end_ms = lcd_deadline(timeout_ms);

		if (key != KEY_ENTER && !goes_back)
			ret = (key ? prompt->press(prompt, &keys->last) :
				     window_failed(prompt, keys, prompt->tick(prompt))) ?:
			      redraw(prompt, keys);
		/* A key that is still down from the last menu must not end this one too. */
		else if (!keys->last.is_repeat)
			return goes_back ? lcd_fail(keys->lcd, ECANCELED, "the user went back") : 0;
	}
	return ret;
}

int lcd_prompt(struct prompt *prompt, struct lcdterm_keys *keys, int timeout_ms)
{
	int ret;

	if (lcd_is_deaf(keys))
		return lcd_fail(keys->lcd, ENXIO, "%s", lcdterm_keys_warning(keys));

	ret = lcdterm_open_panel(keys->lcd, &prompt->window);
	if (ret)
		return ret;
	ret = lcdterm_window(prompt->window, 0, 0, 0, 0, keys->depth) ?: show(prompt);
	ret = window_failed(prompt, keys, ret) ?: follow_keys(prompt, keys, timeout_ms);
	lcdterm_discard(prompt->window);
	lcdterm_close(prompt->window);
	return ret;
}
