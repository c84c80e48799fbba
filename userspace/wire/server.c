// SPDX-License-Identifier: GPL-2.0 OR MIT
/*
 * The server's end of wire.h.
 *
 * A plain write does not wait for us, so several clients may have messages queued. The kernel
 * stamps each as it is sent, and the oldest is served first, as a device would have done.
 */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <time.h>
#include <unistd.h>

#include "server.h"

/* Together they stay within the usual limit of 1024 descriptors. */
#define MAX_FILES	512
#define MAX_CLIENTS	(MAX_FILES + 16)
#define NO_FD_REST_MS	10

/* @waiting: it has a message, or has hung up; @sent: when, or 0 for hanging up. */
struct client {
	int connection;
	void *file;
	bool waiting;
	unsigned long long sent;
};

struct server {
	int listener;
	int count;
	struct client clients[MAX_CLIENTS];
	struct pollfd polls[MAX_CLIENTS + 1 + SERVER_MAX_OTHERS];
	char message[WIRE_MAX_MESSAGE + 1];
};

union control {
	struct cmsghdr header;
	char bytes[CMSG_SPACE(sizeof(struct timespec)) + CMSG_SPACE(sizeof(int))];
};

int server_start(struct server **result, const char *path)
{
	struct sockaddr_un address;
	int length = wire_address(&address, path), error;
	struct server *server;

	if (length < 0)
		return length;

	server = calloc(1, sizeof(*server));
	if (!server)
		return -ENOMEM;
	server->listener = socket(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC | SOCK_NONBLOCK, 0);
	if (server->listener >= 0 &&
	    !bind(server->listener, (struct sockaddr *)&address, length) &&
	    !listen(server->listener, SOMAXCONN)) {
		*result = server;
		return 0;
	}

	error = errno;
	server_stop(server, NULL);
	return -error;
}

void server_stop(struct server *server, void (*release)(void *file))
{
	for (int i = 0; i < server->count; i++) {
		if (server->clients[i].file)
			release(server->clients[i].file);
		close(server->clients[i].connection);
	}
	if (server->listener >= 0)
		close(server->listener);
	free(server);
}

static void admit(struct server *server)
{
	int connection = accept4(server->listener, NULL, NULL, SOCK_CLOEXEC | SOCK_NONBLOCK);

	if (connection < 0) {
		/* Out of descriptors: the client stays in the queue. */
		poll(NULL, 0, NO_FD_REST_MS);
		return;
	}
	if (!wire_is_trusted(connection)) {
		close(connection);
		return;
	}
	setsockopt(connection, SOL_SOCKET, SO_TIMESTAMPNS, &(int){ 1 }, sizeof(int));
	server->clients[server->count++] = (struct client) { .connection = connection };
}

static ssize_t receive(const struct client *client, struct msghdr *message, int flags)
{
	ssize_t length = recvmsg(client->connection, message, flags);

	/* This only says that it left something unread. What it sent is still to come. */
	if (length < 0 && errno == ECONNRESET)
		length = recvmsg(client->connection, message, flags);
	return length;
}

static void note_message(struct client *client)
{
	union control control;
	struct timespec sent = {};
	/* With room for the time alone, a descriptor stays where it is. */
	struct msghdr message = {
		.msg_control = &control,
		.msg_controllen = CMSG_SPACE(sizeof(sent)),
	};

	if (receive(client, &message, MSG_PEEK) >= 0 && message.msg_controllen) {
		if (control.header.cmsg_type == SCM_RIGHTS)
			close(*(int *)CMSG_DATA(&control.header));
		else
			memcpy(&sent, CMSG_DATA(&control.header), sizeof(sent));
	}
	client->sent = sent.tv_sec * 1000000000ULL + sent.tv_nsec;
	client->waiting = true;
}

/* The oldest, unless it is new: an older one may have come while poll() looked at the rest. */
static struct client *choose(struct server *server)
{
	struct client *oldest = NULL;
	bool is_sure = false;

	for (int i = 0; i < server->count; i++) {
		struct client *client = &server->clients[i];
		bool was_waiting = client->waiting;

		if (!was_waiting && server->polls[i].revents)
			note_message(client);
		if (client->waiting && (!oldest || client->sent < oldest->sent)) {
			oldest = client;
			is_sure = was_waiting;
		}
	}
	return is_sure ? oldest : NULL;
}

static int carried_descriptor(struct msghdr *message)
{
	int fd = -1;

	for (struct cmsghdr *part = CMSG_FIRSTHDR(message); part; part = CMSG_NXTHDR(message, part))
		if (part->cmsg_type == SCM_RIGHTS)
			memcpy(&fd, CMSG_DATA(part), sizeof(fd));
	return fd;
}

/* Its file moves to a place past the last client, which lasts until the next call. */
static bool dismiss(struct server *server, struct client *client, struct server_call *call)
{
	struct client gone = *client, *last = &server->clients[--server->count];

	close(gone.connection);
	memmove(client, client + 1, (last - client) * sizeof(*client));
	*last = gone;
	*call = (struct server_call) {
		.header.call = WIRE_CLOSE,
		.file = &last->file,
		.connection = -1,
		.reply = -1,
	};
	return gone.file;
}

static int check_turn(const struct server *server, const struct server_call *call)
{
	bool opens = call->header.call == WIRE_OPEN;

	if (call->header.call == WIRE_CLOSE || opens == !!*call->file)
		return -EPROTO;
	return opens && server->count > MAX_FILES ? -ENFILE : 0;
}

static bool take(struct server *server, struct client *client, struct server_call *call)
{
	struct iovec part = { server->message, WIRE_MAX_MESSAGE };
	union control control;
	struct msghdr message = {
		.msg_iov = &part,
		.msg_iovlen = 1,
		.msg_control = &control,
		.msg_controllen = sizeof(control),
	};
	ssize_t length = receive(client, &message, MSG_CMSG_CLOEXEC);
	int error;

	client->waiting = false;
	/* An empty message differs from the end by its stamp. */
	if (length < 0 || (!length && !message.msg_controllen))
		return dismiss(server, client, call);
	/* We had no descriptor left to answer on, which the client finds closed. */
	if (message.msg_flags & MSG_CTRUNC)
		return false;

	server->message[length] = '\0';
	*call = (struct server_call) {
		.header.call = WIRE_WRITE,
		.data = server->message,
		.length = length,
		.file = &client->file,
		.connection = client->connection,
		.reply = carried_descriptor(&message),
	};
	if (call->reply >= 0 && call->length >= sizeof(call->header)) {
		memcpy(&call->header, call->data, sizeof(call->header));
		call->data += sizeof(call->header);
		call->length -= sizeof(call->header);
	}

	error = check_turn(server, call);
	if (error)
		server_finish(call, error, NULL, 0);
	return !error;
}

bool server_next(struct server *server, struct pollfd *others, int count, int timeout_ms,
		 struct server_call *call)
{
	struct pollfd *listener = &server->polls[server->count];
	struct client *client;

	for (int i = 0; i < server->count; i++) {
		server->polls[i] = (struct pollfd) { server->clients[i].connection, POLLIN, 0 };
		if (server->clients[i].waiting)
			timeout_ms = 0;
	}
	*listener = (struct pollfd) { server->listener, POLLIN, 0 };
	if (server->count == MAX_CLIENTS)
		listener->events = 0;
	for (int i = 0; i < count; i++)
		listener[1 + i] = (struct pollfd) { others[i].fd, others[i].events, 0 };

	poll(server->polls, server->count + 1 + count, timeout_ms);
	for (int i = 0; i < count; i++)
		others[i].revents = listener[1 + i].revents;

	client = choose(server);
	if (listener->revents)
		admit(server);
	return client && take(server, client, call);
}

void server_finish(const struct server_call *call, int result, const void *data, size_t length)
{
	struct iovec parts[] = { { &result, sizeof(result) }, { (void *)data, length } };
	struct msghdr message = { .msg_iov = parts, .msg_iovlen = 2 };

	if (call->reply < 0)
		return;
	sendmsg(call->reply, &message, MSG_DONTWAIT | MSG_NOSIGNAL);
	close(call->reply);
}
