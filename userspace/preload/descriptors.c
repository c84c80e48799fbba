// SPDX-License-Identifier: GPL-2.0
/* The calls on an open file. */
#include <stdarg.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <sys/types.h>

#include "../wire/wire.h"
#include "interpose.h"
#include "kind.h"

static int ask(int fd, enum wire_call call, int number, long long offset)
{
	struct wire_request request = { .header = { call, number, offset } };

	return with_errno(wire_ask(fd, &request));
}

static int ask_read(int fd, void *buffer, size_t size, long long offset)
{
	return with_errno(wire_ask(fd, &(struct wire_request) {
		.header = { WIRE_READ, size < WIRE_MAX_DATA ? size : WIRE_MAX_DATA, offset },
		.answer = buffer,
		.room = size,
	}));
}

INTERPOSE(ssize_t, read, int fd, void *buffer, size_t size)
{
	if (kind_of_fd(fd))
		return ask_read(fd, buffer, size, WIRE_HERE);
	return NEXT(read)(fd, buffer, size);
}

INTERPOSE(ssize_t, __read_chk, int fd, void *buffer, size_t size, size_t room)
{
	if (size <= room && kind_of_fd(fd))
		return ask_read(fd, buffer, size, WIRE_HERE);
	return NEXT(__read_chk)(fd, buffer, size, room);
}

INTERPOSE(ssize_t, write, int fd, const void *data, size_t size)
{
	if (kind_of_fd(fd))
		return with_errno(wire_write(fd, data, size));
	return NEXT(write)(fd, data, size);
}

#define WITH_OFFSETS(bits, offset_t)							\
INTERPOSE(ssize_t, pread##bits, int fd, void *buffer, size_t size, offset_t at)	\
{											\
	if (at >= 0 && kind_of_fd(fd))							\
		return ask_read(fd, buffer, size, at);					\
	return NEXT(pread##bits)(fd, buffer, size, at);					\
}											\
INTERPOSE(ssize_t, pwrite##bits, int fd, const void *data, size_t size, offset_t at)	\
{											\
	if (at >= 0 && kind_of_fd(fd))							\
		return with_errno(wire_write(fd, data, size));				\
	return NEXT(pwrite##bits)(fd, data, size, at);					\
}											\
INTERPOSE(offset_t, lseek##bits, int fd, offset_t offset, int whence)			\
{											\
	if (kind_of_fd(fd))								\
		return ask(fd, WIRE_SEEK, whence, offset);				\
	return NEXT(lseek##bits)(fd, offset, whence);					\
}

#ifdef __GLIBC__
WITH_OFFSETS(, __off_t)
#else
WITH_OFFSETS(, off_t)
#endif
WITH_OFFSETS(64, long long)

INTERPOSE(int, fsync, int fd)
{
	return kind_of_fd(fd) ? ask(fd, WIRE_SYNC, 0, 0) : NEXT(fsync)(fd);
}

INTERPOSE(int, fdatasync, int fd)
{
	return kind_of_fd(fd) ? ask(fd, WIRE_SYNC, 0, 0) : NEXT(fdatasync)(fd);
}

/* The stream has written behind our back. An empty write fetches the error, if there was one. */
INTERPOSE(int, fflush, FILE *stream)
{
	int ret = NEXT(fflush)(stream), error = errno;
	int fd = stream ? fileno(stream) : -1;

	errno = error;
	if (ret || !kind_of_fd(fd))
		return ret;
	ret = wire_write(fd, NULL, 0);
	if (!ret || ret == -EBADF)
		return 0;
#ifdef _IO_ERR_SEEN
	stream->_flags |= _IO_ERR_SEEN;
#endif
	return with_errno(ret);
}

static int control(int (*next)(int fd, unsigned long command, ...), int fd, unsigned long command,
		   va_list rest)
{
	const struct file_kind *kind = kind_of_fd(fd);
	void *argument = va_arg(rest, void *);

	/* The kernel answers these itself, for any file. */
	if (!kind || command == FIOCLEX || command == FIONCLEX || command == FIONBIO)
		return next(fd, command, argument);
	return with_errno(kind->ioctl(fd, command, argument));
}

#define IOCTL(name)									\
INTERPOSE(int, name, int fd, unsigned long command, ...)				\
{											\
	va_list rest;									\
	int ret;									\
											\
	va_start(rest, command);							\
	ret = control(NEXT(name), fd, command, rest);					\
	va_end(rest);									\
	return ret;									\
}

IOCTL(ioctl)
IOCTL(__ioctl_time64)
