// SPDX-License-Identifier: GPL-2.0
/* The calls on an open file. */
#include <stdarg.h>
#include <stdio.h>
#include <sys/ioctl.h>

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

ssize_t our_read(int fd, void *buffer, size_t size)
{
	if (kind_of_fd(fd))
		return ask_read(fd, buffer, size, WIRE_HERE);
	return NEXT(read)(fd, buffer, size);
}

ssize_t our___read_chk(int fd, void *buffer, size_t size, size_t room)
{
	if (size <= room && kind_of_fd(fd))
		return ask_read(fd, buffer, size, WIRE_HERE);
	return NEXT(__read_chk)(fd, buffer, size, room);
}

ssize_t our_write(int fd, const void *data, size_t size)
{
	if (kind_of_fd(fd))
		return with_errno(wire_write(fd, data, size));
	return NEXT(write)(fd, data, size);
}

ssize_t our_pread(int fd, void *buffer, size_t size, plain_off_t at)
{
	if (at >= 0 && kind_of_fd(fd))
		return ask_read(fd, buffer, size, at);
	return NEXT(pread)(fd, buffer, size, at);
}

ssize_t our_pwrite(int fd, const void *data, size_t size, plain_off_t at)
{
	if (at >= 0 && kind_of_fd(fd))
		return with_errno(wire_write(fd, data, size));
	return NEXT(pwrite)(fd, data, size, at);
}

plain_off_t our_lseek(int fd, plain_off_t offset, int whence)
{
	if (kind_of_fd(fd))
		return ask(fd, WIRE_SEEK, whence, offset);
	return NEXT(lseek)(fd, offset, whence);
}

ssize_t our_pread64(int fd, void *buffer, size_t size, long long at)
{
	if (at >= 0 && kind_of_fd(fd))
		return ask_read(fd, buffer, size, at);
	return NEXT(pread64)(fd, buffer, size, at);
}

ssize_t our_pwrite64(int fd, const void *data, size_t size, long long at)
{
	if (at >= 0 && kind_of_fd(fd))
		return with_errno(wire_write(fd, data, size));
	return NEXT(pwrite64)(fd, data, size, at);
}

long long our_lseek64(int fd, long long offset, int whence)
{
	if (kind_of_fd(fd))
		return ask(fd, WIRE_SEEK, whence, offset);
	return NEXT(lseek64)(fd, offset, whence);
}

int our_fsync(int fd)
{
	return kind_of_fd(fd) ? ask(fd, WIRE_SYNC, 0, 0) : NEXT(fsync)(fd);
}

int our_fdatasync(int fd)
{
	return kind_of_fd(fd) ? ask(fd, WIRE_SYNC, 0, 0) : NEXT(fdatasync)(fd);
}

/* The stream has written behind our back. An empty write fetches the error, if there was one. */
int our_fflush(FILE *stream)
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

int our_ioctl(int fd, unsigned long command, ...)
{
	va_list rest;
	int ret;

	va_start(rest, command);
	ret = control(NEXT(ioctl), fd, command, rest);
	va_end(rest);
	return ret;
}

int our___ioctl_time64(int fd, unsigned long command, ...)
{
	va_list rest;
	int ret;

	va_start(rest, command);
	ret = control(NEXT(__ioctl_time64), fd, command, rest);
	va_end(rest);
	return ret;
}
