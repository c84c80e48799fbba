// SPDX-License-Identifier: GPL-2.0
/*
 * Usage: reload MODULE.ko NAME DEVICE COUNT
 *
 * Load a module, write the turn's number to its device, and unload it at once,
 * many times over and with no fork. Each write also starts a flash of the backlight.
 */
#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/syscall.h>
#include <unistd.h>

int main(int argc, char **argv)
{
	int module, device;

	if (argc != 5)
		errx(2, "usage: reload MODULE.ko NAME DEVICE COUNT");
	module = open(argv[1], O_RDONLY);
	if (module < 0)
		err(1, "%s", argv[1]);

	for (int turn = 1; turn <= atoi(argv[4]); turn++) {
		if (syscall(SYS_finit_module, module, "", 0))
			err(1, "load %d", turn);
		device = open(argv[3], O_WRONLY);
		if (device < 0 || dprintf(device, "\033[L*turn %d", turn) < 0 || close(device))
			err(1, "%s in turn %d", argv[3], turn);
		if (syscall(SYS_delete_module, argv[2], O_NONBLOCK))
			err(1, "unload %d", turn);
	}
	return 0;
}
