/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/*
 * How the library reaches the window of "lcdctl run". The window's path is that of a pty, so
 * that echo can write to it. What a pty cannot carry goes over a socket that is named after it:
 * the host sends a greeting, and then answers each request, one message each.
 * This header is not installed.
 */
#ifndef LCDTERM_GUEST_H
#define LCDTERM_GUEST_H

#include <stdbool.h>
#include <stdio.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/un.h>

#include "lcdterm.h"

struct guest_greeting {
	int number;
	int rows;
	int columns;
	char panel[LCDTERM_TEXT_SIZE];
};

enum guest_call { GUEST_WRITE, GUEST_SYNC, GUEST_READ, GUEST_GET, GUEST_SET };

/* A negative @length stands for a NULL value. */
struct guest_request {
	int call;
	int length;
	char name[64];
	char bytes[LCDTERM_TEXT_SIZE];
};

/* After a failure, @text is the error in words. */
struct guest_answer {
	int result;
	char text[LCDTERM_TEXT_SIZE];
};

/* It is abstract, so it needs no folder and goes with its process. */
static inline struct sockaddr_un guest_address(const struct stat *pty)
{
	struct sockaddr_un address = { .sun_family = AF_UNIX };

	sprintf(address.sun_path + 1, "lcdterm/window/%llx/%llx", (unsigned long long)pty->st_dev,
		(unsigned long long)pty->st_rdev);
	return address;
}

/* Such an address has no permissions, so each end checks that the other is @user or root. */
static inline bool guest_peer_is(int connection, uid_t user)
{
	struct ucred peer;
	socklen_t size = sizeof(peer);

	return !getsockopt(connection, SOL_SOCKET, SO_PEERCRED, &peer, &size) &&
	       (peer.uid == user || !peer.uid);
}

#endif
