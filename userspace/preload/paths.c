// SPDX-License-Identifier: GPL-2.0
/*
 * The calls that open a file or ask about one.
 *
 * The C library is given a harmless character device in place of ours. So it checks the flags
 * and fills in the structures, of whichever size. A connection then replaces what it opened.
 */
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <unistd.h>

#include "../wire/wire.h"
#include "interpose.h"
#include "kind.h"

/* Not /dev/null, to which programs such as grep do not bother to write. */
#define STAND_IN	"/dev/zero"

static const char *stand_in(const char *path)
{
	char socket_path[SOCKET_PATH_SIZE];

	return kind_of_path(path, socket_path) ? STAND_IN : path;
}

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
#define OPENERS(bits)									\
INTERPOSE(int, openat##bits, int folder, const char *path, int flags, ...)		\
{											\
	va_list rest;									\
	mode_t mode;									\
											\
	va_start(rest, flags);								\
	mode = mode_of(flags, rest);							\
	va_end(rest);									\
	return opened(NEXT(openat##bits)(folder, stand_in(path), flags, mode), path);	\
}											\
INTERPOSE(int, open##bits, const char *path, int flags, ...)				\
{											\
	va_list rest;									\
	mode_t mode;									\
											\
	va_start(rest, flags);								\
	mode = mode_of(flags, rest);							\
	va_end(rest);									\
	return opened(NEXT(open##bits)(stand_in(path), flags, mode), path);		\
}											\
INTERPOSE(int, __openat##bits##_2, int folder, const char *path, int flags)		\
{											\
	return opened(NEXT(__openat##bits##_2)(folder, stand_in(path), flags), path);	\
}											\
INTERPOSE(int, __open##bits##_2, const char *path, int flags)				\
{											\
	return opened(NEXT(__open##bits##_2)(stand_in(path), flags), path);		\
}											\
INTERPOSE(int, creat##bits, const char *path, mode_t mode)				\
{											\
	return opened(NEXT(creat##bits)(stand_in(path), mode), path);			\
}											\
INTERPOSE(FILE *, fopen##bits, const char *path, const char *mode)			\
{											\
	return stream_opened(NEXT(fopen##bits)(stand_in(path), mode), path);		\
}											\
INTERPOSE(FILE *, freopen##bits, const char *path, const char *mode, FILE *stream)	\
{											\
	return stream_opened(NEXT(freopen##bits)(stand_in(path), mode, stream), path);	\
}

OPENERS()
OPENERS(64)

#define STATS(stat, lstat, fstat, fstatat)						\
INTERPOSE(int, stat, const char *path, void *result)					\
{											\
	return NEXT(stat)(stand_in(path), result);					\
}											\
INTERPOSE(int, lstat, const char *path, void *result)					\
{											\
	return NEXT(lstat)(stand_in(path), result);					\
}											\
INTERPOSE(int, fstat, int fd, void *result)						\
{											\
	return kind_of_fd(fd) ? NEXT(stat)(STAND_IN, result) : NEXT(fstat)(fd, result);	\
}											\
INTERPOSE(int, fstatat, int folder, const char *path, void *result, int flags)		\
{											\
	return NEXT(fstatat)(folder, stand_in(path), result, flags);			\
}

STATS(stat, lstat, fstat, fstatat)
STATS(stat64, lstat64, fstat64, fstatat64)
STATS(__stat64_time64, __lstat64_time64, __fstat64_time64, __fstatat64_time64)

INTERPOSE(int, statx, int folder, const char *path, int flags, unsigned int mask, void *result)
{
	return NEXT(statx)(folder, stand_in(path), flags, mask, result);
}

INTERPOSE(int, access, const char *path, int mode)
{
	return NEXT(access)(stand_in(path), mode);
}

INTERPOSE(int, eaccess, const char *path, int mode)
{
	return NEXT(eaccess)(stand_in(path), mode);
}

INTERPOSE(int, euidaccess, const char *path, int mode)
{
	return NEXT(euidaccess)(stand_in(path), mode);
}

INTERPOSE(int, faccessat, int folder, const char *path, int mode, int flags)
{
	return NEXT(faccessat)(folder, stand_in(path), mode, flags);
}

/* "ls -l" complains if these fail. */
INTERPOSE(ssize_t, getxattr, const char *path, const char *name, void *value, size_t size)
{
	return NEXT(getxattr)(stand_in(path), name, value, size);
}

INTERPOSE(ssize_t, lgetxattr, const char *path, const char *name, void *value, size_t size)
{
	return NEXT(lgetxattr)(stand_in(path), name, value, size);
}
