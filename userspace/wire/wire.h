/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/*
 * A device file that a process serves. One connection to its socket is one open file.
 *
 * A plain message is a write(), because the C library's own writes cannot be caught.
 * A message that carries a descriptor is a request, and is answered on that descriptor.
 * So a client keeps no state, and threads and processes can share a connection.
 */
#ifndef LCDTERM_WIRE_H
#define LCDTERM_WIRE_H

#include <stdbool.h>
#include <stddef.h>
#include <sys/un.h>

/* The most that a request or its answer carries, and the most that a plain message does. */
#define WIRE_MAX_DATA		(64 * 1024)
#define WIRE_MAX_MESSAGE	(256 * 1024)

/* A virtual panel's path, with this after it, is its socket. */
#define WIRE_PANEL_SUFFIX	".panel"
/* The path of the virtual panel that stands for /dev/lcd0. */
#define WIRE_PANEL_VARIABLE	"LCDTERM_VIRTUAL"

/* An offset that means the file's own position. */
#define WIRE_HERE		(-1)

enum wire_call {
	WIRE_OPEN,	/* number: the flags of open() */
	WIRE_CLOSE,	/* never sent: the connection has ended */
	WIRE_WRITE,
	WIRE_READ,	/* number: how many bytes; offset: from where */
	WIRE_SEEK,	/* number and offset: as for lseek() */
	WIRE_SYNC,
	WIRE_IOCTL,	/* number: the command. TIOCGWINSZ gives 0 and a struct winsize */
	/* Only a panel knows the rest. Their data begins with an attribute's name and a NUL. */
	WIRE_ACCESS,	/* number: R_OK or W_OK; gives 0, -ENOENT or -EPERM */
	WIRE_GET,
	WIRE_SET,	/* the value follows the name */
	/* These two have no data. */
	WIRE_KEYS,	/* number: the listener's depth; see wire_subscribe() */
	WIRE_LOOK,	/* answers with a struct glass */
};

struct wire_header {
	int call;
	int number;
	long long offset;
};

struct wire_request {
	struct wire_header header;
	const void *data;
	size_t length;
	void *answer;
	size_t room;
};

/* These return a negative errno on failure, which is -ENODEV once the server has gone. */

/* Returns the length of @address. A @socket_path that begins with @ is an abstract name. */
int wire_address(struct sockaddr_un *address, const char *socket_path);

/* Whether the other end is our own user, or root. */
bool wire_is_trusted(int connection);

/* Returns a connection, which closes on exec. @flags are those of open(). */
int wire_open(const char *socket_path, int flags);

/* Returns the server's result. */
int wire_ask(int connection, const struct wire_request *request);

/* Returns the descriptor that the answer came on, for what the server sends after it. */
int wire_subscribe(int connection, const struct wire_request *request);

/* Returns how much of @data has been taken, which is all of it up to INT_MAX. */
int wire_write(int connection, const void *data, size_t length);

#endif
