// SPDX-License-Identifier: GPL-2.0
/*
 * The calls that open a file.
 *
 * The C library opens the stand-in, and so checks the flags. A connection then replaces that.
 */
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <unistd.h>

#include "../wire/wire.h"
#include "interpose.h"
#include "stand-in.h"

/* @fd has been opened on stand_in(@path). Returns 0 or a negative errno. */
static int connect_in_place(int fd, const char *path)
{
	char socket_path[SOCKET_PATH_SIZE];
	const struct file_kind *kind = fd < 0 ? NULL : kind_of_path(path, socket_path);
	int connection, flags, ret;

	if (!kind)
		return 0;
	flags = fcntl(fd, F_GETFL);
	if (flags & O_PATH)
		return 0;

	connection = wire_open(socket_path, flags);
	if (connection < 0)
		return connection;
	flags = fcntl(fd, F_GETFD) & FD_CLOEXEC ? O_CLOEXEC : 0;
	ret = dup3(connection, fd, flags) < 0 ? -errno : 0;
	close(connection);
	return ret || !kind->opened ? ret : kind->opened(fd, path);
}

static int opened(int fd, const char *path)
{
	int ret = connect_in_place(fd, path);

	if (!ret)
		return fd;
	close(fd);
	return with_errno(ret);
}

static FILE *stream_opened(FILE *stream, const char *path)
{
	int ret = stream ? connect_in_place(fileno(stream), path) : 0;

	if (!ret)
		return stream;
	fclose(stream);
	errno = -ret;
	return NULL;
}

static mode_t mode_of(int flags, va_list rest)
{
	return flags & O_CREAT || (flags & O_TMPFILE) == O_TMPFILE ? va_arg(rest, mode_t) : 0;
}

/* Each comes with and without "64" in its name. The "_2" ones are for _FORTIFY_SOURCE. */
int our_openat(int folder, const char *path, int flags, ...)
{
	va_list rest;
	mode_t mode;

	va_start(rest, flags);
	mode = mode_of(flags, rest);
	va_end(rest);
	return opened(NEXT(openat)(folder, stand_in(path), flags, mode), path);
}

int our_open(const char *path, int flags, ...)
{
	va_list rest;
	mode_t mode;

	va_start(rest, flags);
	mode = mode_of(flags, rest);
	va_end(rest);
	return opened(NEXT(open)(stand_in(path), flags, mode), path);
}

int our___openat_2(int folder, const char *path, int flags)
{
	return opened(NEXT(__openat_2)(folder, stand_in(path), flags), path);
}

int our___open_2(const char *path, int flags)
{
	return opened(NEXT(__open_2)(stand_in(path), flags), path);
}

int our_creat(const char *path, mode_t mode)
{
	return opened(NEXT(creat)(stand_in(path), mode), path);
}

FILE *our_fopen(const char *path, const char *mode)
{
	return stream_opened(NEXT(fopen)(stand_in(path), mode), path);
}

FILE *our_freopen(const char *path, const char *mode, FILE *stream)
{
	return stream_opened(NEXT(freopen)(stand_in(path), mode, stream), path);
}

int our_openat64(int folder, const char *path, int flags, ...)
{
	va_list rest;
	mode_t mode;

	va_start(rest, flags);
	mode = mode_of(flags, rest);
	va_end(rest);
	return opened(NEXT(openat64)(folder, stand_in(path), flags, mode), path);
}

int our_open64(const char *path, int flags, ...)
{
	va_list rest;
	mode_t mode;

	va_start(rest, flags);
	mode = mode_of(flags, rest);
	va_end(rest);
	return opened(NEXT(open64)(stand_in(path), flags, mode), path);
}

int our___openat64_2(int folder, const char *path, int flags)
{
	return opened(NEXT(__openat64_2)(folder, stand_in(path), flags), path);
}

int our___open64_2(const char *path, int flags)
{
	return opened(NEXT(__open64_2)(stand_in(path), flags), path);
}

int our_creat64(const char *path, mode_t mode)
{
	return opened(NEXT(creat64)(stand_in(path), mode), path);
}

FILE *our_fopen64(const char *path, const char *mode)
{
	return stream_opened(NEXT(fopen64)(stand_in(path), mode), path);
}

FILE *our_freopen64(const char *path, const char *mode, FILE *stream)
{
	return stream_opened(NEXT(freopen64)(stand_in(path), mode, stream), path);
}
