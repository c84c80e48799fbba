// SPDX-License-Identifier: GPL-2.0
/* Serving a window to the library calls of the program in it, and of that one's children. */
#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "../../include/guest.h"
#include "../cli.h"
#include "host.h"

void host_start(struct pollfd polls[HOST_POLLS], int pty)
{
	int listener = socket(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC | SOCK_NONBLOCK, 0);
	struct sockaddr_un address;
	struct stat file;

	if (listener < 0 || fstat(pty, &file))
		err(1, "the window's socket");
	address = guest_address(&file);
	if (bind(listener, (void *)&address, sizeof(address)) || listen(listener, HOST_POLLS))
		err(1, "the window's socket");
	for (int i = 0; i < HOST_POLLS; i++)
		polls[i] = (struct pollfd){ .fd = i ? -1 : listener, .events = POLLIN };
}

static bool greet(int guest, struct lcdterm *window)
{
	struct guest_greeting greeting = {
		.number = lcdterm_number(window),
		.rows = lcdterm_rows(window),
		.columns = lcdterm_columns(window),
	};

	snprintf(greeting.panel, sizeof(greeting.panel), "%s", lcdterm_name(window));
	return send(guest, &greeting, sizeof(greeting), MSG_NOSIGNAL) > 0;
}

static void admit(struct pollfd polls[HOST_POLLS], struct lcdterm *window)
{
	int guest = accept4(polls[0].fd, NULL, NULL, SOCK_CLOEXEC | SOCK_NONBLOCK), spare = 1;

	while (spare < HOST_POLLS && polls[spare].fd >= 0)
		spare++;
	if (guest < 0)
		return;
	if (spare < HOST_POLLS && guest_peer_is(guest, geteuid()) && greet(guest, window))
		polls[spare].fd = guest;
	else
		close(guest);
}

static int carry_out(struct guest_request *request, struct lcdterm *window, char *text)
{
	bool has_value = request->length >= 0;

	if (request->length >= LCDTERM_TEXT_SIZE)
		return -EINVAL;
	request->name[sizeof(request->name) - 1] = '\0';

	switch (request->call) {
	case GUEST_WRITE:
		return lcdterm_write(window, request->bytes, has_value ? request->length : 0) ?:
		       lcdterm_flush(window);
	case GUEST_SYNC:
		return lcdterm_sync(window);
	case GUEST_READ:
		return lcdterm_read(window, text, LCDTERM_TEXT_SIZE);
	case GUEST_GET:
		return lcdterm_get(window, request->name, has_value ? text : NULL,
				   LCDTERM_TEXT_SIZE);
	case GUEST_SET:
		/* The library adds the newline again. */
		request->bytes[request->length > 0 ? request->length - 1 : 0] = '\0';
		return lcdterm_set(window, request->name, has_value ? request->bytes : NULL);
	default:
		return -EINVAL;
	}
}

/* False for a guest that has gone, or that does not read its answers. */
static bool answer_guest(int guest, struct lcdterm *window)
{
	struct guest_answer answer = {};
	struct guest_request request;

	if (recv(guest, &request, sizeof(request), 0) != sizeof(request))
		return false;
	answer.result = carry_out(&request, window, answer.text);
	if (answer.result < 0)
		snprintf(answer.text, sizeof(answer.text), "%s", lcdterm_error(window));
	return send(guest, &answer, sizeof(answer), MSG_NOSIGNAL) > 0;
}

void host_serve(struct pollfd polls[HOST_POLLS], struct lcdterm *window)
{
	for (struct pollfd *guest = polls + 1; guest < polls + HOST_POLLS; guest++) {
		if (guest->revents && !answer_guest(guest->fd, window)) {
			close(guest->fd);
			guest->fd = -1;
		}
	}
	if (polls[0].revents)
		admit(polls, window);
}
