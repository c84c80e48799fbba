// SPDX-License-Identifier: GPL-2.0 OR MIT
/* The link to a virtual panel, through its socket. */
#include <fcntl.h>
#include <limits.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../wire/wire.h"
#include "handle.h"

const char *lcd_virtual_panel(void)
{
	const char *path = secure_getenv(WIRE_PANEL_VARIABLE);

	return path && *path ? path : NULL;
}

/* Whether a process serves the panel @name, and if so on which socket. */
static bool find_socket(const char *name, char socket_path[PATH_MAX])
{
	const char *own = lcd_virtual_panel();
	struct stat file;

	if (name && strchr(name, '/')) {
		snprintf(socket_path, PATH_MAX, "%s" WIRE_PANEL_SUFFIX, name);
		if (!stat(socket_path, &file) && S_ISSOCK(file.st_mode))
			return true;
	}
	if (!own || (name && lcdterm_parse_name(name) && strcmp(name, "/dev/lcd")))
		return false;
	/* Another virtual panel's path ends in lcd0 too, even when that panel has gone. */
	if (name && strchr(name, '/') && strncmp(name, "/dev/", strlen("/dev/")) &&
	    strcmp(name, own))
		return false;

	snprintf(socket_path, PATH_MAX, "%s" WIRE_PANEL_SUFFIX, own);
	return true;
}

bool lcd_is_served(const char *name)
{
	char socket_path[PATH_MAX];

	return find_socket(name, socket_path);
}

static int socket_fd(struct lcdterm *lcd)
{
	return *(int *)lcd->link_data;
}

static int explained(struct lcdterm *lcd, int result)
{
	if (result == -ENODEV)
		return lcd_fail(lcd, ENODEV, "the panel has gone, with the program that made it");
	if (result == -ENOBUFS)
		return lcd_fail(lcd, ENOBUFS, "too many presses are waiting to be read");
	if (result == -ENFILE || result == -EMFILE || result == -EUSERS)
		return lcd_fail(lcd, -result, "cannot reach the panel: %s", strerror(-result));
	return result < 0 ? lcd_lost(lcd, -result) : result;
}

static int socket_open(struct lcdterm *lcd, const char *name)
{
	int *connection = malloc(sizeof(*connection));
	char socket_path[PATH_MAX] = "";

	if (!connection)
		return lcd_lost(lcd, ENOMEM);
	lcd->link_data = connection;
	lcd->number = 0;

	find_socket(name, socket_path);
	snprintf(lcd->name, sizeof(lcd->name), "%.*s",
		 (int)(strlen(socket_path) - strlen(WIRE_PANEL_SUFFIX)), socket_path);
	*connection = wire_open(socket_path, O_RDWR);
	if (*connection == -EACCES)
		return lcd_fail(lcd, EACCES, "%s belongs to another user", socket_path);
	return explained(lcd, *connection == -ENOENT ? -ENODEV : min(*connection, 0));
}

static void socket_close(struct lcdterm *lcd)
{
	if (lcd->link_data && socket_fd(lcd) >= 0)
		close(socket_fd(lcd));
	free(lcd->link_data);
}

static int socket_size(struct lcdterm *lcd)
{
	struct winsize size = {};
	int ret = wire_ask(socket_fd(lcd), &(struct wire_request) {
		.header = { .call = WIRE_IOCTL, .number = TIOCGWINSZ },
		.answer = &size,
		.room = sizeof(size),
	});

	if (ret < 0)
		return explained(lcd, ret);
	lcd->rows = size.ws_row;
	lcd->columns = size.ws_col;
	return 0;
}

static int socket_write(struct lcdterm *lcd, const char *bytes, size_t length)
{
	return explained(lcd, min(wire_write(socket_fd(lcd), bytes, length), 0));
}

static int socket_sync(struct lcdterm *lcd)
{
	struct wire_request request = { .header.call = WIRE_SYNC };

	return explained(lcd, wire_ask(socket_fd(lcd), &request));
}

static int socket_read(struct lcdterm *lcd, char text[LCDTERM_TEXT_SIZE])
{
	return explained(lcd, wire_ask(socket_fd(lcd), &(struct wire_request) {
		.header = { .call = WIRE_READ, .number = LCDTERM_TEXT_SIZE - 1 },
		.answer = text,
		.room = LCDTERM_TEXT_SIZE - 1,
	}));
}

static int ask_attribute(struct lcdterm *lcd, struct wire_header header, const char *name,
			 const char *value, char answer[LCDTERM_TEXT_SIZE])
{
	char data[NAME_MAX + 1 + LCDTERM_TEXT_SIZE];
	int length = snprintf(data, sizeof(data), "%s%c%s", name, '\0', value), ret;

	if (length >= sizeof(data))
		return -EINVAL;
	ret = wire_ask(socket_fd(lcd), &(struct wire_request) {
		header, data, length, answer, answer ? LCDTERM_TEXT_SIZE - 1 : 0
	});
	return ret == -ENOENT || ret == -EPERM || ret == -EINVAL ? ret : explained(lcd, ret);
}

static int socket_get(struct lcdterm *lcd, const char *name, char value[LCDTERM_TEXT_SIZE])
{
	struct wire_header header = { .call = value ? WIRE_GET : WIRE_ACCESS, .number = R_OK };

	return ask_attribute(lcd, header, name, "", value);
}

static int socket_set(struct lcdterm *lcd, const char *name, const char *value)
{
	struct wire_header header = { .call = value ? WIRE_SET : WIRE_ACCESS, .number = W_OK };

	return ask_attribute(lcd, header, name, value ?: "", NULL);
}

static int socket_keys(struct lcdterm *lcd, int depth)
{
	int fd = wire_subscribe(socket_fd(lcd), &(struct wire_request) {
		.header = { .call = WIRE_KEYS, .number = depth },
	});

	if (fd >= 0)
		fcntl(fd, F_SETFL, O_NONBLOCK);
	return explained(lcd, fd);
}

const struct link lcd_socket_link = {
	.open = socket_open,
	.close = socket_close,
	.fd = socket_fd,
	.size = socket_size,
	.write = socket_write,
	.sync = socket_sync,
	.read = socket_read,
	.get = socket_get,
	.set = socket_set,
	.keys = socket_keys,
};
