// SPDX-License-Identifier: GPL-2.0 OR MIT
/* The client's end of a device file that a process serves. */
#include <errno.h>
#include <limits.h>
#include <poll.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

#include "wire.h"

static int failure(void)
{
	if (errno == EPIPE || errno == ECONNRESET || errno == ECONNREFUSED || errno == ENOTCONN)
		return -ENODEV;
	return -errno;
}

static int send_request(int connection, const struct wire_request *request, int reply)
{
	struct iovec parts[] = {
		{ (void *)&request->header, sizeof(request->header) },
		{ (void *)request->data, request->length },
	};
	union {
		struct cmsghdr header;
		char bytes[CMSG_SPACE(sizeof(reply))];
	} control = {};
	struct msghdr message = {
		.msg_iov = parts,
		.msg_iovlen = 2,
		.msg_control = &control,
		.msg_controllen = sizeof(control),
	};

	control.header.cmsg_len = CMSG_LEN(sizeof(reply));
	control.header.cmsg_level = SOL_SOCKET;
	control.header.cmsg_type = SCM_RIGHTS;
	memcpy(CMSG_DATA(&control.header), &reply, sizeof(reply));

	while (sendmsg(connection, &message, MSG_NOSIGNAL) < 0) {
		/* A device takes no notice of O_NONBLOCK. */
		if (errno == EAGAIN)
			poll(&(struct pollfd) { .fd = connection, .events = POLLOUT }, 1, -1);
		else if (errno != EINTR)
			return failure();
	}
	return 0;
}

static int receive_answer(int reply, const struct wire_request *request)
{
	int result;
	struct iovec parts[] = { { &result, sizeof(result) }, { request->answer, request->room } };
	struct msghdr message = { .msg_iov = parts, .msg_iovlen = 2 };
	ssize_t length;

	while ((length = recvmsg(reply, &message, 0)) < 0)
		if (errno != EINTR)
			return failure();
	return length ? result : -ENODEV;
}

/* The caller closes *@reply, unless it is still -1. */
static int exchange(int connection, const struct wire_request *request, int *reply)
{
	int ends[2], ret;

	if (socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, ends))
		return -errno;
	*reply = ends[0];
	ret = send_request(connection, request, ends[1]);
	close(ends[1]);
	return ret ?: receive_answer(*reply, request);
}

int wire_ask(int connection, const struct wire_request *request)
{
	int reply = -1, ret = exchange(connection, request, &reply);

	if (reply >= 0)
		close(reply);
	return ret;
}

int wire_subscribe(int connection, const struct wire_request *request)
{
	int reply = -1, ret = exchange(connection, request, &reply);

	if (ret >= 0)
		return reply;
	if (reply >= 0)
		close(reply);
	return ret;
}

int wire_write(int connection, const void *data, size_t length)
{
	struct wire_request request = { .header.call = WIRE_WRITE };
	size_t done = 0;

	if (length > INT_MAX)
		length = INT_MAX;
	do {
		int ret;

		request.data = (const char *)data + done;
		request.length = length - done < WIRE_MAX_DATA ? length - done : WIRE_MAX_DATA;
		ret = wire_ask(connection, &request);
		if (ret < 0)
			return ret;
		done += request.length;
	} while (done < length);
	return done;
}

int wire_address(struct sockaddr_un *address, const char *socket_path)
{
	*address = (struct sockaddr_un) { .sun_family = AF_UNIX };
	if (strlen(socket_path) >= sizeof(address->sun_path))
		return -ENAMETOOLONG;
	memcpy(address->sun_path, socket_path, strlen(socket_path));
	if (*socket_path == '@')
		address->sun_path[0] = '\0';
	return offsetof(struct sockaddr_un, sun_path) + strlen(socket_path);
}

bool wire_is_trusted(int connection)
{
	struct ucred peer;
	socklen_t size = sizeof(peer);

	return !getsockopt(connection, SOL_SOCKET, SO_PEERCRED, &peer, &size) &&
	       (peer.uid == geteuid() || !peer.uid);
}

int wire_open(const char *socket_path, int flags)
{
	struct sockaddr_un address;
	int length = wire_address(&address, socket_path);
	/* The kernel doubles it. */
	int buffer = WIRE_MAX_MESSAGE / 2;
	int connection, ret;

	if (length < 0)
		return length;

	connection = socket(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0);
	if (connection < 0)
		return -errno;
	setsockopt(connection, SOL_SOCKET, SO_SNDBUF, &buffer, sizeof(buffer));

	do {
		ret = connect(connection, (struct sockaddr *)&address, length);
	} while (ret && errno == EINTR);
	if (ret)
		ret = failure();
	/* Anyone can take an abstract name. */
	else if (*socket_path == '@' && !wire_is_trusted(connection))
		ret = -EACCES;
	else
		ret = wire_ask(connection, &(struct wire_request) {
			.header = { .call = WIRE_OPEN, .number = flags },
		});
	if (ret >= 0)
		return connection;
	close(connection);
	return ret;
}
