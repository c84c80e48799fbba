/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* The server's end of wire.h: many clients' calls, in the order that they were made. */
#ifndef LCDTERM_SERVER_H
#define LCDTERM_SERVER_H

#include <poll.h>
#include <stdbool.h>

#include "wire.h"

#define SERVER_MAX_OTHERS	4

struct server;

/**
 * struct server_call - what a client has asked
 * @header: the call. A client's first is WIRE_OPEN, and if that succeeds its last is WIRE_CLOSE
 * @data: what came with it, followed by a NUL; it lasts until the next call
 * @length: of @data
 * @file: a place for the caller's own pointer, which WIRE_OPEN sets unless it fails
 * @connection: the client's socket
 * @reply: where the answer goes, or -1 if the client waits for none
 */
struct server_call {
	struct wire_header header;
	const char *data;
	size_t length;
	void **file;
	int connection;
	int reply;
};

/* Returns 0 or a negative errno. The caller removes the socket at @path in the end. */
int server_start(struct server **server, const char *path);

/* @release is given each file that is still open. */
void server_stop(struct server *server, void (*release)(void *file));

/*
 * Waits as poll() does, also for the @count descriptors in @others.
 * Returns true with a @call, which server_finish() must follow. Call it again in either case.
 */
bool server_next(struct server *server, struct pollfd *others, int count, int timeout_ms,
		 struct server_call *call);

/* Never waits: a client that does not listen loses its answer. */
void server_finish(const struct server_call *call, int result, const void *data, size_t length);

#endif
