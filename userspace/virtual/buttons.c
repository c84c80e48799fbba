// SPDX-License-Identifier: GPL-2.0 OR MIT
/* Gives each press of a virtual panel's buttons to the uppermost program that listens. */
#include <errno.h>
#include <fcntl.h>
#include <linux/input.h>
#include <sys/socket.h>
#include <unistd.h>

#include "../kernel-shim.h"

#include "../../driver/text/value.h"
#include "buttons.h"

int buttons_code(const char *name, size_t length)
{
	static const char *const names[] = { "up", "down", "left", "right", "enter", "back" };
	static const int codes[] = { KEY_UP, KEY_DOWN, KEY_LEFT, KEY_RIGHT, KEY_ENTER, KEY_ESC };
	int index = lcdterm_value_word(name, length, names, ARRAY_SIZE(names));

	return index < 0 ? index : codes[index];
}

/* Forget the oldest press that @holder has. Returns false if there is none. */
static bool forget_press(struct buttons *buttons, int holder)
{
	for (int i = 0; i < buttons->kept_count; i++) {
		if (buttons->kept[i].holder != holder)
			continue;
		memmove(&buttons->kept[i], &buttons->kept[i + 1],
			(--buttons->kept_count - i) * sizeof(*buttons->kept));
		return true;
	}
	return false;
}

/* Returns false if the listener has gone. */
static bool hear_from(struct buttons *buttons, int fd)
{
	bool left_unread = false;
	ssize_t length;

	while ((length = recv(fd, &(char){ 0 }, 1, MSG_DONTWAIT))) {
		if (length < 0 && errno == ECONNRESET)
			left_unread = true;
		else if (length < 0 || !forget_press(buttons, fd))
			return true;
	}

	for (int i = 0; i < buttons->kept_count && left_unread; i++)
		if (buttons->kept[i].holder == fd)
			buttons->kept[i].holder = -1;
	while (forget_press(buttons, fd))
		;
	close(fd);
	return false;
}

bool buttons_have_listener(struct buttons *buttons)
{
	int count = 0;

	for (int i = 0; i < buttons->listener_count; i++)
		if (hear_from(buttons, buttons->listeners[i].fd))
			buttons->listeners[count++] = buttons->listeners[i];
	buttons->listener_count = count;
	return count;
}

int buttons_listen(struct buttons *buttons, int fd, int depth)
{
	int place;

	if (buttons_have_listener(buttons) && buttons->listener_count == BUTTONS_MAX_LISTENERS)
		return -EUSERS;
	fd = fcntl(fd, F_DUPFD_CLOEXEC, 0);
	if (fd < 0)
		return -errno;

	for (place = buttons->listener_count++; place; place--) {
		if (buttons->listeners[place - 1].depth <= depth)
			break;
		buttons->listeners[place] = buttons->listeners[place - 1];
	}
	buttons->listeners[place] = (struct listener) { fd, depth };
	return 0;
}

void buttons_deliver(struct buttons *buttons)
{
	int fd;

	if (!buttons_have_listener(buttons))
		return;

	fd = buttons->listeners[buttons->listener_count - 1].fd;
	for (int i = 0; i < buttons->kept_count; i++) {
		struct press *press = &buttons->kept[i];
		struct input_event event = { .type = EV_KEY, .code = press->code, .value = 1 };

		if (press->holder >= 0)
			continue;
		if (send(fd, &event, sizeof(event), MSG_DONTWAIT | MSG_NOSIGNAL) < 0)
			return;
		press->holder = fd;
	}
}

int buttons_press(struct buttons *buttons, int code)
{
	buttons_deliver(buttons);
	/* A listener that has stalled must not use the room up. */
	if (buttons->kept_count == BUTTONS_MAX_KEPT && buttons->kept->holder >= 0)
		forget_press(buttons, buttons->kept->holder);
	if (buttons->kept_count == BUTTONS_MAX_KEPT)
		return -ENOBUFS;

	buttons->kept[buttons->kept_count++] = (struct press) { code, -1 };
	buttons_deliver(buttons);
	return 0;
}

void buttons_destroy(struct buttons *buttons)
{
	while (buttons->listener_count)
		close(buttons->listeners[--buttons->listener_count].fd);
}
