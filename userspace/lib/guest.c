// SPDX-License-Identifier: GPL-2.0 OR MIT
/* The link to the window that "lcdctl run" has given this program. */
#include <fcntl.h>
#include <unistd.h>

#include "../include/guest.h"
#include "handle.h"

struct guest {
	int connection;
	int pty;	/* or -1 until someone asks for it */
	char path[32];
};

static int host_is_gone(struct lcdterm *lcd)
{
	return lcd_fail(lcd, ENODEV, "the window has gone, as its 'lcdctl run' has ended");
}

static int ask(struct lcdterm *lcd, const struct guest_request *request, char *text)
{
	const struct guest *guest = lcd->link_data;
	struct guest_answer answer;

	if (TEMP_FAILURE_RETRY(send(guest->connection, request, sizeof(*request),
				    MSG_NOSIGNAL)) < 0 ||
	    TEMP_FAILURE_RETRY(recv(guest->connection, &answer, sizeof(answer), 0)) !=
	    sizeof(answer))
		return host_is_gone(lcd);
	if (answer.result < 0)
		return lcd_fail(lcd, -answer.result, "%s", answer.text);
	if (text)
		memcpy(text, answer.text, sizeof(answer.text));
	return answer.result;
}

static int guest_write(struct lcdterm *lcd, const char *bytes, size_t length)
{
	struct guest_request request = { .call = GUEST_WRITE };
	int ret = 0;

	for (; length && !ret; bytes += request.length, length -= request.length) {
		request.length = min(length, sizeof(request.bytes) - 1);
		memcpy(request.bytes, bytes, request.length);
		ret = ask(lcd, &request, NULL);
	}
	return ret;
}

static int guest_sync(struct lcdterm *lcd)
{
	return ask(lcd, &(struct guest_request){ .call = GUEST_SYNC }, NULL);
}

static int guest_read(struct lcdterm *lcd, char text[LCDTERM_TEXT_SIZE])
{
	return ask(lcd, &(struct guest_request){ .call = GUEST_READ }, text);
}

/* The host has only the public calls, which do not reach the lamp's attributes. */
static int ask_lamp(struct lcdterm *lcd, const struct guest_request *request, char *text)
{
	const char *value = request->length < 0 ? NULL : request->bytes;
	struct lcdterm *panel;
	int ret = lcdterm_open_panel(lcd, &panel);

	if (!ret)
		ret = request->call == GUEST_GET ? panel->link->get(panel, request->name, text) :
						   panel->link->set(panel, request->name, value);
	return lcd_close_other(lcd, panel, ret);
}

static int ask_attribute(struct lcdterm *lcd, struct guest_request *request, const char *name,
			 char *text)
{
	if (snprintf(request->name, sizeof(request->name), "%s", name) >= sizeof(request->name))
		return -ENOENT;
	return strncmp(name, LAMP, strlen(LAMP)) ? ask(lcd, request, text) :
						   ask_lamp(lcd, request, text);
}

static int guest_get(struct lcdterm *lcd, const char *name, char value[LCDTERM_TEXT_SIZE])
{
	struct guest_request request = { .call = GUEST_GET, .length = value ? 0 : -1 };

	return ask_attribute(lcd, &request, name, value);
}

static int guest_set(struct lcdterm *lcd, const char *name, const char *value)
{
	struct guest_request request = { .call = GUEST_SET, .length = -1 };

	if (value)
		request.length = snprintf(request.bytes, sizeof(request.bytes), "%s", value);
	return ask_attribute(lcd, &request, name, NULL);
}

static int guest_fd(struct lcdterm *lcd)
{
	struct guest *guest = lcd->link_data;

	if (guest->pty < 0)
		guest->pty = open(guest->path, O_WRONLY | O_NOCTTY | O_CLOEXEC);
	return guest->pty < 0 ? host_is_gone(lcd) : guest->pty;
}

static int guest_size(struct lcdterm *lcd)
{
	const struct guest *guest = lcd->link_data;
	struct guest_greeting greeting;

	if (TEMP_FAILURE_RETRY(recv(guest->connection, &greeting, sizeof(greeting), 0)) !=
	    sizeof(greeting))
		return lcd_fail(lcd, EACCES,
				"the window %s is another user's, or too many programs have it open",
				guest->path);
	lcd->number = greeting.number;
	lcd->rows = greeting.rows;
	lcd->columns = greeting.columns;
	memcpy(lcd->name, greeting.panel, sizeof(lcd->name) - 1);
	return 0;
}

static int guest_open(struct lcdterm *lcd, const char *name)
{
	struct guest *guest = malloc(sizeof(*guest));
	struct sockaddr_un address;
	struct stat pty;

	if (!guest)
		return lcd_lost(lcd, ENOMEM);
	lcd->link_data = guest;
	guest->pty = -1;
	snprintf(guest->path, sizeof(guest->path), "%s", name);
	guest->connection = socket(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0);
	if (stat(name, &pty))
		return host_is_gone(lcd);

	address = guest_address(&pty);
	if (TEMP_FAILURE_RETRY(connect(guest->connection, (void *)&address, sizeof(address))) ||
	    !guest_peer_is(guest->connection, pty.st_uid))
		return lcd_fail(lcd, ENOTTY, "%s is a terminal, not a panel", name);
	return 0;
}

static void guest_close(struct lcdterm *lcd)
{
	struct guest *guest = lcd->link_data;

	if (guest && guest->connection >= 0)
		close(guest->connection);
	if (guest && guest->pty >= 0)
		close(guest->pty);
	free(guest);
}

const struct link lcd_guest_link = {
	.open = guest_open,
	.close = guest_close,
	.fd = guest_fd,
	.size = guest_size,
	.write = guest_write,
	.sync = guest_sync,
	.read = guest_read,
	.get = guest_get,
	.set = guest_set,
};
