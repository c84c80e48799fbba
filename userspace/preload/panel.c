// SPDX-License-Identifier: GPL-2.0
/* /dev/lcd0, as a virtual panel. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>

#include "../wire/wire.h"
#include "kind.h"

static bool panel_claims(const char *path, char socket_path[SOCKET_PATH_SIZE])
{
	const char *panel = strstr(path, "/lcd") ? getenv(WIRE_PANEL_VARIABLE) : NULL;

	if (!panel || !*panel || strlen(panel) + sizeof(WIRE_PANEL_SUFFIX) > SOCKET_PATH_SIZE)
		return false;
	if (strcmp(path, "/dev/lcd0") && strcmp(path, "/dev/lcd") && strcmp(path, panel))
		return false;

	stpcpy(stpcpy(socket_path, panel), WIRE_PANEL_SUFFIX);
	return true;
}

static int panel_ioctl(int fd, unsigned long command, void *argument)
{
	if (command != TIOCGWINSZ)
		return -ENOTTY;

	return wire_ask(fd, &(struct wire_request) {
		.header = { .call = WIRE_IOCTL, .number = command },
		.answer = argument,
		.room = sizeof(struct winsize),
	});
}

const struct file_kind panel_kind = {
	.socket_suffix = "/lcd0" WIRE_PANEL_SUFFIX,
	.claims = panel_claims,
	.ioctl = panel_ioctl,
};
