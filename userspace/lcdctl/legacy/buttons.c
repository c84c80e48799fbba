// SPDX-License-Identifier: GPL-2.0
/*
 * A key is an event, but a program polls for levels. So each press waits until the program
 * looks, and then lasts about as long as a finger's would, or while a real button is held.
 */
#include <fcntl.h>
#include <limits.h>
#include <linux/input.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "../listen.h"
#include "../panel.h"
#include "../sysfile.h"
#include "buttons.h"
#include "choose.h"

#define DOWN_MS		80
#define UP_MS		40
/* A press that the program was too busy to see is lost, as on a bare plate. */
#define FRESH_MS	1000

static const int codes[BUTTONS] = {
	LCDTERM_KEY_ENTER, LCDTERM_KEY_RIGHT, LCDTERM_KEY_DOWN, LCDTERM_KEY_UP, LCDTERM_KEY_LEFT,
};

static bool is_held(const struct buttons *buttons, int button)
{
	unsigned long down[KEY_CNT / LONG_BIT] = {};

	return ioctl(buttons->device, EVIOCGKEY(sizeof(down)), down) > 0 &&
	       down[codes[button] / LONG_BIT] >> codes[button] % LONG_BIT & 1;
}

static void drop(struct buttons *buttons, struct press *press)
{
	memmove(press, press + 1, (buttons->queue + --buttons->count - press) * sizeof(*press));
}

/* The repeats of a button that is held are no new presses. */
static void add(struct buttons *buttons, int button, long long now_ms)
{
	struct press *last = buttons->count ? &buttons->queue[buttons->count - 1] : NULL;

	if (last && last->button == button && is_held(buttons, button) &&
	    (!last->is_seen || now_ms < last->at_ms + DOWN_MS)) {
		last->at_ms = now_ms;
		return;
	}
	if (buttons->count == BUTTONS_QUEUE)
		drop(buttons, buttons->queue);
	buttons->queue[buttons->count++] = (struct press){ button, now_ms, false };
}

void buttons_open(struct buttons *buttons, struct lcdterm *lcd, int depth)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), "/dev/input/event%d",
		 sysfile_find_number(PANEL_PATH "/device/input/input*/event*", real_number(lcd)));
	*buttons = (struct buttons){
		.keys = listen_open(lcd, depth),
		.device = open(path, O_RDONLY | O_CLOEXEC),
	};
	for (int button = 0; button < BUTTONS; button++)
		if (is_held(buttons, button))
			add(buttons, button, 0);
}

void buttons_close(struct buttons *buttons)
{
	lcdterm_keys_close(buttons->keys);
}

void buttons_hear(struct buttons *buttons, long long now_ms)
{
	for (int code; (code = lcdterm_keys_read(buttons->keys, 0)) > 0;)
		for (int button = 0; button < BUTTONS; button++)
			if (code == codes[button])
				add(buttons, button, now_ms);
}

/* Presses take their turns, but real buttons that are held together show together. */
unsigned int buttons_read(struct buttons *buttons, long long now_ms)
{
	struct press *first = buttons->queue;
	unsigned int down = 0;

	for (struct press *press = first; press < first + buttons->count; press++) {
		if (is_held(buttons, press->button)) {
			*press = (struct press){ press->button, now_ms - DOWN_MS + UP_MS, true };
			down |= 1 << press->button;
		}
	}
	if (down)
		return down;

	while (buttons->count && !first->is_seen && now_ms > first->at_ms + FRESH_MS)
		drop(buttons, first);
	if (!buttons->count)
		return 0;
	if (!first->is_seen)
		*first = (struct press){ first->button, now_ms, true };
	if (now_ms < first->at_ms + DOWN_MS)
		return 1 << first->button;
	if (now_ms >= first->at_ms + DOWN_MS + UP_MS)
		drop(buttons, first);
	return 0;
}
