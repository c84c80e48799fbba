// SPDX-License-Identifier: GPL-2.0 OR MIT
/* The thread that hears the devices, repeats keys, and follows who and what comes and goes. */
#include <poll.h>
#include <signal.h>
#include <sys/eventfd.h>
#include <sys/inotify.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "keys.h"

/* The Pi's gpio-key overlay repeats nothing, and a keyboard is too fast for the glass. */
#define REPEAT_DELAY_MS	500
#define REPEAT_MS	100

/*
 * inotify tells of an open before the opener has its rank, of a close before the rank and the grab
 * are gone, and of a device before udev has linked to it. So each is looked into again, after
 * pauses that double up to these.
 */
#define TURN_PAUSE_MS	256
#define PLUG_PAUSE_MS	2048

#define HANDOVER_MS	1000
#define RELEASE_MS	2000

struct recheck {
	long long due_ms;
	int pause_ms;
};

void lcd_post_key(struct lcdterm_keys *keys, const struct key *key)
{
	/* A queue that is full has thousands of keys that nobody has read. */
	if (write(keys->queue[1], key, sizeof(*key)) < 0)
		return;
}

void lcd_key_down(struct lcdterm_keys *keys, struct repeat press)
{
	lcd_post_key(keys, &press.key);
	keys->repeat = press;
	keys->repeat.key.is_repeat = true;
	keys->repeat.due_ms = lcd_deadline(REPEAT_DELAY_MS);
}

static long long repeat_due(const struct lcdterm_keys *keys)
{
	return keys->repeat.source ? keys->repeat.due_ms : NEVER;
}

/* Repeats must not pile up for a slow reader, and run on after the release. */
static void repeat_key(struct lcdterm_keys *keys)
{
	int unread;

	if (!ioctl(keys->queue[0], FIONREAD, &unread) && !unread)
		lcd_post_key(keys, &keys->repeat.key);
	keys->repeat.due_ms = lcd_deadline(REPEAT_MS);
}

static void begin_recheck(struct recheck *recheck)
{
	*recheck = (struct recheck){ .due_ms = lcd_now_ms(), .pause_ms = 1 };
}

static bool is_due(struct recheck *recheck, int longest_ms)
{
	if (lcd_time_left(recheck->due_ms))
		return false;
	recheck->due_ms = recheck->pause_ms > longest_ms ? NEVER : lcd_deadline(recheck->pause_ms);
	recheck->pause_ms *= 2;
	return true;
}

/* The devices' folder exists only while there is one. */
static void watch_folders(struct lcdterm_keys *keys)
{
	if (keys->panel < 0 && !keys->name_count)
		return;
	inotify_add_watch(keys->changes, "/dev", IN_CREATE);
	inotify_add_watch(keys->changes, INPUT_FOLDER, IN_CREATE | IN_ATTRIB | IN_OPEN | IN_CLOSE);
}

static void read_changes(struct lcdterm_keys *keys, struct recheck *turns, struct recheck *plugs)
{
	struct inotify_event events[64];
	int length = read(keys->changes, events, sizeof(events));

	/* The length of a name is a multiple of an event's. */
	for (int i = 0; i < length / (int)sizeof(*events); i += 1 + events[i].len / sizeof(*events))
		begin_recheck(events[i].mask & (IN_OPEN | IN_CLOSE) ? turns : plugs);
}

/* Returns a source that should be ours and is not yet, or NULL. */
static struct source *settle(struct lcdterm_keys *keys)
{
	struct source *awaited = NULL;

	for (int i = 0; i < keys->count; i++)
		if (!lcd_settle_source(keys, keys->sources[i]) &&
		    (!awaited || keys->sources[i]->is_named))
			awaited = keys->sources[i];
	return awaited;
}

/* Hear the devices, or wait for them, for up to two @others or for @deadline_ms. */
static void hear(struct lcdterm_keys *keys, struct pollfd *others, int other_count,
		 long long deadline_ms)
{
	struct pollfd fds[MAX_SOURCES + 2];
	int count = keys->count;

	for (int i = 0; i < count; i++) {
		const struct source *source = keys->sources[i];

		fds[i] = (struct pollfd){ source->kind->hear ? source->fd : -1, POLLIN, 0 };
	}
	for (int i = 0; i < other_count; i++)
		fds[count + i] = others[i];
	poll(fds, count + other_count, lcd_time_left(deadline_ms));
	for (int i = 0; i < other_count; i++)
		others[i] = fds[count + i];

	while (count--) {
		struct source *source = keys->sources[count];

		if (!fds[count].revents)
			continue;
		if (source->kind->hear(keys, source))
			lcd_settle_source(keys, source);
		else
			lcd_drop_source(keys, count);
	}
}

static void *listen_to_sources(void *data)
{
	struct recheck turns = { .due_ms = NEVER }, plugs = turns;
	struct lcdterm_keys *keys = data;

	for (;;) {
		struct pollfd fds[] = { { keys->stop, POLLIN, 0 }, { keys->changes, POLLIN, 0 } };

		hear(keys, fds, ARRAY_SIZE(fds),
		     lcd_earlier(lcd_earlier(turns.due_ms, plugs.due_ms), repeat_due(keys)));
		if (fds[0].revents)
			return NULL;
		if (fds[1].revents)
			read_changes(keys, &turns, &plugs);
		if (is_due(&plugs, PLUG_PAUSE_MS)) {
			watch_folders(keys);
			lcd_find_sources(keys);
			settle(keys);
		}
		if (is_due(&turns, TURN_PAUSE_MS))
			settle(keys);
		if (!lcd_time_left(repeat_due(keys)))
			repeat_key(keys);
	}
}

/* So that no key goes astray once the caller shows that it wants them. */
static int await_handover(struct lcdterm_keys *keys)
{
	long long deadline_ms = lcd_deadline(HANDOVER_MS);
	struct source *awaited;

	while ((awaited = settle(keys)) && lcd_time_left(deadline_ms))
		poll(NULL, 0, 2);
	return awaited ? lcd_source_failed(keys, -EBUSY, awaited->path, awaited->is_named) : 0;
}

int lcd_start_listening(struct lcdterm_keys *keys)
{
	sigset_t all, before;
	int ret;

	watch_folders(keys);
	ret = lcd_find_sources(keys) ?: await_handover(keys);
	if (ret)
		return ret;

	sigfillset(&all);
	pthread_sigmask(SIG_SETMASK, &all, &before);
	keys->has_thread = true;
	ret = pthread_create(&keys->thread, NULL, listen_to_sources, keys);
	pthread_sigmask(SIG_SETMASK, &before, NULL);
	if (!ret)
		return 0;
	keys->has_thread = false;
	return lcd_fail(keys->lcd, ret, "cannot listen for keys: %s", strerror(ret));
}

void lcd_stop_listening(struct lcdterm_keys *keys)
{
	long long deadline_ms = lcd_deadline(RELEASE_MS);

	if (keys->has_thread) {
		eventfd_write(keys->stop, 1);
		pthread_join(keys->thread, NULL);
	}
	/* Else a console would get the repeats of the Enter that ended a menu. */
	while (keys->repeat.source && keys->repeat.kernel_repeats && lcd_time_left(deadline_ms))
		hear(keys, NULL, 0, deadline_ms);
	while (keys->count)
		lcd_drop_source(keys, keys->count - 1);
}
