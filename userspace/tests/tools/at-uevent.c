// SPDX-License-Identifier: GPL-2.0
/*
 * Usage: at-uevent SUBSYSTEM
 *
 * List the sysfs directory of the next device to be added, sooner than any udev could.
 */
#include <dirent.h>
#include <err.h>
#include <linux/netlink.h>
#include <sched.h>
#include <stdio.h>
#include <string.h>
#include <sys/socket.h>

#define KERNEL_EVENTS	1

/* A sender yields to a listener whose buffer is filling, and this one goes first. */
static int listen_eagerly(void)
{
	struct sockaddr_nl address = { .nl_family = AF_NETLINK, .nl_groups = KERNEL_EVENTS };
	int fd = socket(AF_NETLINK, SOCK_DGRAM, NETLINK_KOBJECT_UEVENT);
	struct sched_param priority = { .sched_priority = 1 };
	int least = 0;

	if (fd < 0 || setsockopt(fd, SOL_SOCKET, SO_RCVBUF, &least, sizeof(least)) ||
	    bind(fd, (struct sockaddr *)&address, sizeof(address)) ||
	    sched_setscheduler(0, SCHED_FIFO, &priority))
		err(1, "listening");
	return fd;
}

int main(int argc, char **argv)
{
	char event[1024], wanted[64], path[sizeof(event) + 4];
	struct dirent **names;
	int fd, length, count;

	if (argc != 2)
		errx(2, "usage: at-uevent SUBSYSTEM");
	snprintf(wanted, sizeof(wanted), "SUBSYSTEM=%s", argv[1]);

	fd = listen_eagerly();
	do {
		length = recv(fd, event, sizeof(event), 0);
		if (length < 0)
			err(1, "recv");
	} while (strncmp(event, "add@", 4) || !memmem(event, length, wanted, strlen(wanted) + 1));

	snprintf(path, sizeof(path), "/sys%s", event + 4);
	count = scandir(path, &names, NULL, alphasort);
	if (count < 0)
		err(1, "%s", path);
	for (int i = 0; i < count; i++)
		if (names[i]->d_name[0] != '.')
			puts(names[i]->d_name);
	return 0;
}
