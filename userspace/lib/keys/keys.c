// SPDX-License-Identifier: GPL-2.0 OR MIT
/* Opening, reading and closing keys. */
#include <fcntl.h>
#include <poll.h>
#include <sys/epoll.h>
#include <sys/eventfd.h>
#include <sys/inotify.h>
#include <sys/socket.h>
#include <unistd.h>

#include "keys.h"

static int add_name(struct lcdterm_keys *keys, const char *name, size_t length)
{
	char **names = reallocarray(keys->names, keys->name_count + 1, sizeof(*names));

	if (!names)
		return lcd_lost(keys->lcd, ENOMEM);
	keys->names = names;
	names[keys->name_count] = strndup(name, length);
	return names[keys->name_count++] ? 0 : lcd_lost(keys->lcd, ENOMEM);
}

static int watch(struct lcdterm_keys *keys, int *fd)
{
	struct epoll_event event = { .events = EPOLLIN, .data.ptr = fd };

	return epoll_ctl(keys->ready, EPOLL_CTL_ADD, *fd, &event);
}

static int cannot_listen(struct lcdterm_keys *keys)
{
	return lcd_fail(keys->lcd, errno, "cannot listen for keys: %s", strerror(errno));
}

static int open_descriptors(struct lcdterm_keys *keys)
{
	keys->ready = epoll_create1(EPOLL_CLOEXEC);
	keys->changes = inotify_init1(IN_NONBLOCK | IN_CLOEXEC);
	keys->stop = eventfd(0, EFD_CLOEXEC);
	if (keys->ready < 0 || keys->changes < 0 || keys->stop < 0 ||
	    pipe2(keys->queue, O_NONBLOCK | O_CLOEXEC) || watch(keys, keys->queue))
		return cannot_listen(keys);
	return 0;
}

static int choose_named(struct lcdterm_keys *keys, const char *const *devices)
{
	int ret = 0;

	for (; *devices && !ret; devices++)
		ret = add_name(keys, *devices, strlen(*devices));
	return ret;
}

static int choose_usual(struct lcdterm_keys *keys)
{
	struct lcdterm *lcd = keys->lcd;
	/* Under "lcdctl run" they all arrive on the terminal, and only while the window shows. */
	const char *list = lcd->link == &lcd_guest_link ? NULL : secure_getenv("LCDTERM_KEYS");
	char terminal[32];
	int ret = 0;

	for (size_t length; !ret && list && *list; list += length) {
		list += strspn(list, ", ");
		length = strcspn(list, ",");
		if (length)
			ret = add_name(keys, list, length);
	}
	if (!ret && lcd_own_terminal(terminal))
		lcd_source_failed(keys, lcd_add_source(keys, terminal, false), terminal, false);
	/* Any other panel is given its keys by the program that makes it. */
	if (lcd->link == &lcd_device_link)
		keys->panel = lcd->number;
	if (ret || !lcd->link->keys)
		return ret;

	keys->link = lcd->link->keys(lcd, keys->depth);
	if (keys->link < 0)
		return keys->link;
	return watch(keys, &keys->link) ? cannot_listen(keys) : 0;
}

int lcdterm_keys_open(struct lcdterm *lcd, const char *const *devices, int depth,
		      struct lcdterm_keys **opened)
{
	struct lcdterm_keys *keys;
	int ret;

	*opened = NULL;
	if (depth < 0 || depth > LCDTERM_TOP_DEPTH)
		return lcd_fail(lcd, EINVAL, "a depth is 0 to %d, not %d", LCDTERM_TOP_DEPTH,
				depth);
	keys = malloc(sizeof(*keys));
	if (!keys)
		return lcd_lost(lcd, ENOMEM);
	*keys = (struct lcdterm_keys){
		.lcd = lcd,
		.depth = depth,
		.rank = lcd_rank(depth),
		.panel = -1,
		.queue = { -1, -1 },
		.link = -1,
	};

	ret = open_descriptors(keys) ?:
	      (devices && *devices ? choose_named(keys, devices) : choose_usual(keys)) ?:
	      lcd_start_listening(keys);
	if (ret)
		lcdterm_keys_close(keys);
	else
		*opened = keys;
	return ret;
}

static void close_descriptors(const struct lcdterm_keys *keys)
{
	const int fds[] = {
		keys->link, keys->queue[0], keys->queue[1], keys->stop, keys->changes, keys->ready,
	};

	for (size_t i = 0; i < ARRAY_SIZE(fds); i++)
		if (fds[i] >= 0)
			close(fds[i]);
}

void lcdterm_keys_close(struct lcdterm_keys *keys)
{
	if (!keys)
		return;
	lcd_stop_listening(keys);
	close_descriptors(keys);
	while (keys->name_count)
		free(keys->names[--keys->name_count]);
	free(keys->names);
	free(keys);
}

const char *lcdterm_keys_warning(const struct lcdterm_keys *keys)
{
	if (*keys->warning)
		return keys->warning;
	return lcd_is_deaf(keys) ? "found no buttons, knob or terminal to take keys from" : NULL;
}

int lcdterm_keys_fd(const struct lcdterm_keys *keys)
{
	return keys->ready;
}

const char *lcdterm_keys_text(const struct lcdterm_keys *keys)
{
	return keys->last.text;
}

void lcdterm_keys_interrupt(struct lcdterm_keys *keys)
{
	int error = errno;

	lcd_post_key(keys, &(struct key){});
	errno = error;
}

static int cut_short(struct lcdterm_keys *keys)
{
	return lcd_fail(keys->lcd, EINTR, "the wait for a key was interrupted");
}

/* Here and below: 1 for a key, 0 for none, or an error. */
static int read_link(struct lcdterm_keys *keys, struct key *key)
{
	struct input_event event;
	int length = read(keys->link, &event, sizeof(event));

	if (!length || (length < 0 && errno != EAGAIN))
		return lcd_lost(keys->lcd, ENODEV);
	if (length != sizeof(event) || event.type != EV_KEY || event.value != 1 || !event.code)
		return 0;
	/* A press that is not acknowledged goes to the next listener. */
	send(keys->link, "", 1, MSG_DONTWAIT | MSG_NOSIGNAL);
	*key = lcd_key_from_code(event.code, false);
	return 1;
}

static int read_from(struct lcdterm_keys *keys, void *ready, struct key *key)
{
	if (ready == &keys->link)
		return read_link(keys, key);
	if (ready != keys->queue)
		return lcd_read_terminal(keys, ready, key);
	if (read(keys->queue[0], key, sizeof(*key)) != sizeof(*key))
		return 0;
	return key->code ? 1 : cut_short(keys);
}

static int await_key(struct lcdterm_keys *keys, long long deadline_ms, struct key *key)
{
	struct epoll_event event;
	int ret = 0;

	if (keys->typing)
		return read_from(keys, keys->typing, key);
	while (!ret) {
		/* epoll_wait() alone would also fail when the program is stopped and goes on. */
		struct pollfd ready = { .fd = keys->ready, .events = POLLIN };

		ret = poll(&ready, 1, lcd_time_left(deadline_ms));
		if (ret <= 0)
			return !ret ? 0 : errno == EINTR ? cut_short(keys) : cannot_listen(keys);
		ret = 0;
		if (epoll_wait(keys->ready, &event, 1, 0) == 1)
			ret = read_from(keys, event.data.ptr, key);
	}
	return ret;
}

/* Start the light's timeout afresh. 1 if it had run out. */
static int wake_light(struct lcdterm *lcd)
{
	char value[LCDTERM_TEXT_SIZE];
	int ret = lcd_get(lcd, "backlight_timeout_ms", value);

	if (ret > 0 && strcmp(value, "0") && lcd_get(lcd, "backlight", value) > 0)
		return !lcd_set(lcd, "backlight", "1") && !strcmp(value, "0");
	return ret == -ENODEV ? ret : 0;
}

int lcdterm_keys_read(struct lcdterm_keys *keys, int timeout_ms)
{
	long long deadline_ms = lcd_deadline(timeout_ms);
	struct key key;

	do {
		int ret = await_key(keys, deadline_ms, &key);

		if (ret <= 0)
			return ret;
		ret = wake_light(keys->lcd);
		if (ret < 0)
			return ret;
		if (!key.is_repeat)
			keys->last_only_lit = ret || key.has_lit;
	} while (keys->last_only_lit);

	keys->last = key;
	return key.code;
}
