// SPDX-License-Identifier: GPL-2.0 OR MIT
/* Gives each press of a virtual panel's buttons to the uppermost program that listens. */
#include <errno.h>
#include <fcntl.h>
#include <linux/input.h>
#include <poll.h>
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

bool buttons_have_listener(struct buttons *buttons)
{
	int count = 0;

	for (int i = 0; i < buttons->listener_count; i++) {
		struct pollfd hangup = { .fd = buttons->listeners[i].fd };

		if (poll(&hangup, 1, 0) > 0)
			close(hangup.fd);
		else
			buttons->listeners[count++] = buttons->listeners[i];
	}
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
	int sent = 0;

	while (sent < buttons->kept_count && buttons_have_listener(buttons)) {
		struct input_event event = { .type = EV_KEY, .code = buttons->kept[sent], .value = 1 };

		if (send(buttons->listeners[buttons->listener_count - 1].fd, &event, sizeof(event),
			 MSG_DONTWAIT | MSG_NOSIGNAL) < 0)
			break;
		sent++;
	}
	buttons->kept_count -= sent;
	memmove(buttons->kept, buttons->kept + sent, buttons->kept_count * sizeof(*buttons->kept));
}

int buttons_press(struct buttons *buttons, int code)
{
	buttons_deliver(buttons);
	if (buttons->kept_count == BUTTONS_MAX_KEPT)
		return -ENOBUFS;
	buttons->kept[buttons->kept_count++] = code;
	buttons_deliver(buttons);
	return 0;
}

void buttons_destroy(struct buttons *buttons)
{
	while (buttons->listener_count)
		close(buttons->listeners[--buttons->listener_count].fd);
}
