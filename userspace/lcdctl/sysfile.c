// SPDX-License-Identifier: GPL-2.0
/* The kernel's small files. */
#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "sysfile.h"

const char *sysfile_read(const char *path_format, ...)
{
	static char value[1024];
	char path[PATH_MAX];
	size_t length = 0;
	va_list arguments;
	FILE *file;

	va_start(arguments, path_format);
	vsnprintf(path, sizeof(path), path_format, arguments);
	va_end(arguments);

	file = fopen(path, "re");
	if (file) {
		length = fread(value, 1, sizeof(value) - 1, file);
		fclose(file);
	}
	if (length && value[length - 1] == '\n')
		length--;
	value[length] = '\0';
	return value;
}

bool sysfile_write(const char *directory, const char *name, const char *value)
{
	char path[PATH_MAX];
	int fd, error;

	snprintf(path, sizeof(path), "%s/%s", directory, name);
	fd = open(path, O_WRONLY | O_CLOEXEC);
	if (fd < 0)
		return false;
	error = dprintf(fd, "%s\n", value) < 0 ? errno : 0;
	close(fd);
	errno = error;
	return !error;
}

int sysfile_find_number(const char *pattern_format, ...)
{
	char pattern[PATH_MAX];
	va_list arguments;
	const char *digits;
	glob_t found;
	int number;

	va_start(arguments, pattern_format);
	vsnprintf(pattern, sizeof(pattern), pattern_format, arguments);
	va_end(arguments);

	if (glob(pattern, 0, NULL, &found))
		return -1;
	for (digits = strchr(found.gl_pathv[0], '\0'); isdigit((unsigned char)digits[-1]);)
		digits--;
	number = atoi(digits);
	globfree(&found);
	return number;
}
