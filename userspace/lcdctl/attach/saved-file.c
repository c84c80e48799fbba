// SPDX-License-Identifier: GPL-2.0
/* lcdterm.conf on the disk. */
#include <errno.h>
#include <fcntl.h>
#include <iconv.h>
#include <libgen.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../cli.h"
#include "saved-file.h"

#define MAX_SIZE	(512 * 1024)
#define MAX_LINKS	40
#define DRAFT		".lcdterm-draft"

/* What Windows calls "Unicode". It is written back as UTF-8. */
static bool decode_utf16(struct conf *conf, struct reason *reason)
{
	size_t left = conf->size, room = 2 * conf->size;
	char *from = conf->text, *text, *to;
	iconv_t converter;

	if (left < 2 || (memcmp(from, "\xff\xfe", 2) && memcmp(from, "\xfe\xff", 2)))
		return true;

	text = resize(NULL, room);
	to = text;
	converter = iconv_open("UTF-8", "UTF-16");
	if (converter != (iconv_t)-1) {
		iconv(converter, &from, &left, &to, &room);
		iconv_close(converter);
	}
	free(conf->text);
	conf->text = text;
	conf->size = to - text;
	return !left || refuse(reason, "cannot read %s as UTF-16: save it as UTF-8", CONF_PATH);
}

static bool not_plain(const char *path, struct reason *reason)
{
	return refuse(reason, "%s is no plain file; remove %s, or link it to one", path, CONF_PATH);
}

/* A link to /dev/null turns the saved panels off. A pipe must not hold up the boot. */
static bool read_text(struct conf *conf, struct reason *reason)
{
	int fd = open(CONF_PATH, O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
	struct stat file = {};
	ssize_t count;
	bool ok = true;

	if (fd < 0)
		return errno == ENOENT || refuse(reason, "cannot read %s: %m", CONF_PATH);

	fstat(fd, &file);
	while ((count = read(fd, conf->text + conf->size, MAX_SIZE - conf->size)) > 0)
		conf->size += count;
	if (!S_ISREG(file.st_mode) && (!S_ISCHR(file.st_mode) || conf->size))
		ok = not_plain(CONF_PATH, reason);
	else if (count < 0)
		ok = refuse(reason, "cannot read %s: %m", CONF_PATH);
	else if (conf->size == MAX_SIZE)
		ok = refuse(reason, "%s must be under %d KiB", CONF_PATH, MAX_SIZE / 1024);
	close(fd);
	return ok && decode_utf16(conf, reason);
}

bool conf_read(struct conf *conf, struct reason *reason)
{
	*conf = (struct conf){ .text = resize(NULL, MAX_SIZE) };
	if (!read_text(conf, reason)) {
		conf_free(conf);
		return false;
	}
	conf_parse(conf);
	return true;
}

void conf_free(struct conf *conf)
{
	free(conf->text);
	free(conf->entries);
	*conf = (struct conf){};
}

/* Unlike realpath(), this leads to a file that is not there yet. */
static void follow_links(char path[PATH_MAX])
{
	char target[PATH_MAX];
	ssize_t length;

	for (int i = 0; i < MAX_LINKS && (length = readlink(path, target, PATH_MAX)) > 0; i++) {
		char *name = *target == '/' ? path : strrchr(path, '/') + 1;

		snprintf(name, path + PATH_MAX - name, "%.*s", (int)length, target);
	}
}

static bool write_all(int fd, const char *text, size_t size)
{
	for (ssize_t count; size; text += count, size -= count) {
		count = write(fd, text, size);
		if (count < 0)
			return false;
	}
	return true;
}

/* The draft gets its name only once it is whole, so that a kill leaves nothing. */
static bool write_draft(int folder, const struct stat *old, const char *text, size_t size)
{
	int fd = openat(folder, ".", O_TMPFILE | O_WRONLY | O_CLOEXEC, 0600), error;
	bool named = fd < 0, ok;

	if (named)
		fd = openat(folder, DRAFT, O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, 0600);
	if (fd < 0)
		return false;

	ok = !fchown(fd, old->st_uid, old->st_gid) && !fchmod(fd, old->st_mode & 0777) &&
	     write_all(fd, text, size) && !fsync(fd) &&
	     (named || !linkat(fd, "", folder, DRAFT, AT_EMPTY_PATH));
	error = errno;
	close(fd);
	errno = error;
	return ok;
}

bool conf_write(const char *text, size_t size, struct reason *reason)
{
	char path[PATH_MAX] = CONF_PATH, copy[PATH_MAX];
	struct stat old = { .st_mode = 0644 };
	int folder;
	bool ok;

	if (size >= MAX_SIZE)
		return refuse(reason, "%s must stay under %d KiB; shorten it", CONF_PATH,
			      MAX_SIZE / 1024);
	follow_links(path);
	if (!lstat(path, &old) && !S_ISREG(old.st_mode))
		return not_plain(path, reason);

	folder = open(dirname(memcpy(copy, path, PATH_MAX)), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
	if (folder < 0)
		return refuse(reason, "cannot write %s: %m; make its folder", path);

	/* Not every file system has nameless files, and there a kill leaves the draft. */
	unlinkat(folder, DRAFT, 0);
	ok = write_draft(folder, &old, text, size) && !renameat(folder, DRAFT, AT_FDCWD, path);
	if (ok) {
		fsync(folder);
	} else {
		refuse(reason, "cannot write %s: %m; make room, or make it writable", path);
		unlinkat(folder, DRAFT, 0);
	}
	close(folder);
	return ok;
}
