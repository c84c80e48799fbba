// SPDX-License-Identifier: GPL-2.0 OR MIT
/*
 * Whose turn it is at a device or terminal. Each listener locks one byte of that file, and the
 * higher its rank the further on. So there is no daemon to ask, only those who may read a device
 * can compete for it, and a program that is killed gives up its place.
 */
#include <fcntl.h>
#include <linux/major.h>
#include <sys/inotify.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "keys.h"

#define DEPTH_SHIFT	56

long long lcd_rank(int depth)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return ((long long)depth << DEPTH_SHIFT) + now.tv_sec * 1000000LL + now.tv_nsec / 1000;
}

static int join(const struct lcdterm_keys *keys, const struct source *source)
{
	struct flock64 place = { .l_type = F_RDLCK, .l_start = keys->rank, .l_len = 1 };

	return !source->is_unranked && fcntl64(source->fd, F_OFD_SETLK, &place) ? -errno : 0;
}

bool lcd_is_uppermost(const struct lcdterm_keys *keys, const struct source *source)
{
	struct flock64 above = { .l_type = F_WRLCK, .l_start = keys->rank + 1 };

	return source->is_unranked || fcntl64(source->fd, F_OFD_GETLK, &above) ||
	       above.l_type == F_UNLCK;
}

static void yield(struct lcdterm_keys *keys, struct source *source)
{
	if (source->is_held)
		source->kind->yield(keys, source);
	source->is_held = false;
	/* Its release goes to another. */
	if (keys->repeat.source == source)
		keys->repeat.source = NULL;
}

bool lcd_settle_source(struct lcdterm_keys *keys, struct source *source)
{
	if (!lcd_is_uppermost(keys, source)) {
		yield(keys, source);
		return true;
	}
	if (!source->is_held)
		source->is_held = !source->kind->take(keys, source);
	return source->is_held;
}

static void free_source(struct source *source)
{
	if (source->kind->close)
		source->kind->close(source);
	if (source->fd >= 0)
		close(source->fd);
	free(source);
}

static int open_source(struct lcdterm_keys *keys, struct source *source, const char *path)
{
	int flags = O_NONBLOCK | O_NOCTTY | O_CLOEXEC;

	/* Writing is only for a keypad's Num Lock light. */
	source->fd = open(path, O_RDWR | flags);
	if (source->fd < 0)
		source->fd = open(path, O_RDONLY | flags);
	if (source->fd < 0)
		return -errno;
	/* The devices' folder is watched as a whole. */
	if (source->kind == &lcd_key_terminal && !source->is_unranked &&
	    inotify_add_watch(keys->changes, path, IN_OPEN | IN_CLOSE) < 0)
		return -errno;
	return source->kind->open(source) ?: join(keys, source);
}

int lcd_add_source(struct lcdterm_keys *keys, const char *path, bool is_named)
{
	struct source *source;
	struct stat file;
	bool is_device;
	int ret;

	if (stat(path, &file))
		return -errno;
	is_device = major(file.st_rdev) == INPUT_MAJOR;
	if (!S_ISCHR(file.st_mode) || (!is_device && keys->has_thread))
		return -ENOTTY;
	for (int i = 0; i < keys->count; i++)
		if (keys->sources[i]->number == file.st_rdev)
			return 0;
	if (keys->count == MAX_SOURCES)
		return -EMFILE;

	source = calloc(1, sizeof(*source));
	if (!source)
		return -ENOMEM;
	source->kind = is_device ? &lcd_key_device : &lcd_key_terminal;
	source->number = file.st_rdev;
	source->is_named = is_named;
	source->is_unranked = file.st_rdev == makedev(TTYAUX_MAJOR, 0);
	snprintf(source->path, sizeof(source->path), "%s", path);
	ret = open_source(keys, source, path);
	if (ret)
		free_source(source);
	else
		keys->sources[keys->count++] = source;
	return ret;
}

void lcd_drop_source(struct lcdterm_keys *keys, int index)
{
	yield(keys, keys->sources[index]);
	free_source(keys->sources[index]);
	keys->sources[index] = keys->sources[--keys->count];
}
