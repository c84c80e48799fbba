// SPDX-License-Identifier: GPL-2.0
/*
 * Usage: await-change ATTRIBUTE COUNT
 *
 * Print a sysfs attribute, and again each time that poll() tells of a change.
 */
#include <err.h>
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#define PATIENCE_MS	10000

static void print_value(int fd)
{
	char value[64];
	ssize_t length = pread(fd, value, sizeof(value), 0);

	if (length < 0)
		err(1, "read");
	fwrite(value, 1, length, stdout);
}

int main(int argc, char **argv)
{
	struct pollfd attribute = { .events = POLLPRI };

	if (argc != 3)
		errx(2, "usage: await-change ATTRIBUTE COUNT");
	attribute.fd = open(argv[1], O_RDONLY);
	if (attribute.fd < 0)
		err(1, "%s", argv[1]);

	print_value(attribute.fd);
	for (int left = atoi(argv[2]); left > 0; left--) {
		if (poll(&attribute, 1, PATIENCE_MS) != 1)
			errx(1, "poll() tells of no change");
		print_value(attribute.fd);
	}
	return 0;
}
