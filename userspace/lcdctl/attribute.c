// SPDX-License-Identifier: GPL-2.0
/* A panel's attribute that the user has named. */
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "attribute.h"
#include "cli.h"
#include "spec/line.h"

static const char *path_of(const struct panel *panel, const char *name)
{
	static char path[PATH_MAX];

	snprintf(path, sizeof(path), PANEL_PATH "/%s", panel->number, name);
	return path;
}

void attribute_need(const struct panel *panel, const char *name, int mode)
{
	const char *path = path_of(panel, name);
	struct stat file;

	/* uevent is the driver core's, and a write to it would set off udev. */
	if (strchr(name, '/') || !strcmp(name, "uevent") || lstat(path, &file) ||
	    !S_ISREG(file.st_mode)) {
		if (line_is_parameter(name))
			die_usage("%s is no attribute, but a parameter of 'lcdctl attach'", name);
		die_usage("lcd%d has no attribute '%s'; 'ls " PANEL_PATH "' lists them",
			  panel->number, name, panel->number);
	}
	if (!(file.st_mode & (mode == W_OK ? 0222 : 0444)))
		die_usage("%s can only be %s", name, mode == W_OK ? "read" : "set");
	if (eaccess(path, mode))
		explain_no_permission(path);
}

char *attribute_read(const struct panel *panel, const char *name)
{
	int fd = open(path_of(panel, name), O_RDONLY | O_CLOEXEC);
	char *value = resize(NULL, ATTRIBUTE_SIZE + 1);
	ssize_t length = fd < 0 ? -1 : read(fd, value, ATTRIBUTE_SIZE);

	if (length < 0)
		panel_failed(panel);
	close(fd);
	if (length && value[length - 1] == '\n')
		length--;
	value[length] = '\0';
	return value;
}

bool attribute_write(const struct panel *panel, const char *name, const char *value)
{
	char page[ATTRIBUTE_SIZE];
	int length = snprintf(page, sizeof(page), "%s\n", value), fd, error;

	if (length >= ATTRIBUTE_SIZE) {
		errno = EINVAL;
		return false;
	}
	fd = open(path_of(panel, name), O_WRONLY | O_CLOEXEC);
	if (fd < 0)
		return false;
	error = write(fd, page, length) < 0 ? errno : 0;
	close(fd);
	errno = error;
	return !error;
}
