/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* A virtual panel's buttons, and the programs that listen to them. */
#ifndef LCDTERM_VIRTUAL_BUTTONS_H
#define LCDTERM_VIRTUAL_BUTTONS_H

#include <stdbool.h>
#include <stddef.h>

#define BUTTONS_MAX_LISTENERS	64
#define BUTTONS_MAX_KEPT	128

/*
 * Zero it to begin. The last of @listeners is the uppermost. A press is kept until the listener
 * that is its @holder has read it; that is -1 until it has been sent.
 */
struct buttons {
	struct listener {
		int fd;
		int depth;
	} listeners[BUTTONS_MAX_LISTENERS];
	int listener_count;
	struct press {
		int code;
		int holder;
	} kept[BUTTONS_MAX_KEPT];
	int kept_count;
};

/* The key code of "up", "down", "left", "right", "enter" or "back"; or -EINVAL. */
int buttons_code(const char *name, size_t length);

/*
 * Each press goes to a copy of the socket @fd, as a struct input_event, and its peer answers
 * with a byte. What the peer has left unread when it closes goes to the next listener.
 */
int buttons_listen(struct buttons *buttons, int fd, int depth);
bool buttons_have_listener(struct buttons *buttons);

/* With nobody listening, it is kept for the next who does. Returns 0 or -ENOBUFS. */
int buttons_press(struct buttons *buttons, int code);

/* Send the presses that were kept. */
void buttons_deliver(struct buttons *buttons);
void buttons_destroy(struct buttons *buttons);

#endif
