// SPDX-License-Identifier: GPL-2.0
/* Tells the files that the layer stands in for from all others. */
#include <errno.h>
#include <string.h>
#include <sys/socket.h>

#include "kind.h"

static const struct file_kind *const kinds[] = { &panel_kind, &i2c_kind, NULL };

const struct file_kind *kind_of_path(const char *path, char socket_path[SOCKET_PATH_SIZE])
{
	const struct file_kind *const *kind = kinds;

	if (!path)
		return NULL;
	while (*kind && !(*kind)->claims(path, socket_path))
		kind++;
	return *kind;
}

static bool ends_with(const char *text, const char *end)
{
	return strlen(text) >= strlen(end) && !strcmp(text + strlen(text) - strlen(end), end);
}

const struct file_kind *kind_of_fd(int fd)
{
	const struct file_kind *const *kind = kinds;
	struct sockaddr_un peer = {};
	/* That leaves a NUL at the end. */
	socklen_t size = sizeof(peer) - 1;
	int error = errno;

	if (getpeername(fd, (struct sockaddr *)&peer, &size) || peer.sun_family != AF_UNIX) {
		errno = error;
		return NULL;
	}
	/* An abstract name begins with a NUL. */
	while (*kind && !ends_with(peer.sun_path + !*peer.sun_path, (*kind)->socket_suffix))
		kind++;
	return *kind;
}
