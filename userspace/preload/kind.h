/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The preloaded layer puts a connection to a server in the place of a device file.
 *
 * It keeps no table of descriptors. It knows its own by the socket that they are connected to,
 * so they survive dup(), fork() and exec(), and it needs no lock.
 */
#ifndef LCDTERM_PRELOAD_KIND_H
#define LCDTERM_PRELOAD_KIND_H

#include <stdbool.h>
#include <sys/un.h>

#define SOCKET_PATH_SIZE	sizeof(((struct sockaddr_un *)0)->sun_path)

/**
 * struct file_kind - a kind of device file; read(), write() and the like are the same for all
 * @socket_suffix: how the paths of its servers' sockets end
 * @claims: whether @path is such a file, and if so the path of its server's socket
 * @opened: if set, it tells the server more about the @path that @fd was opened on
 * @ioctl: returns the result, or a negative errno
 */
struct file_kind {
	const char *socket_suffix;
	bool (*claims)(const char *path, char socket_path[SOCKET_PATH_SIZE]);
	int (*opened)(int fd, const char *path);
	int (*ioctl)(int fd, unsigned long command, void *argument);
};

extern const struct file_kind panel_kind, i2c_kind;

/* These give NULL for a file that is none of ours, and leave errno alone. */
const struct file_kind *kind_of_path(const char *path, char socket_path[SOCKET_PATH_SIZE]);
const struct file_kind *kind_of_fd(int fd);

#endif
