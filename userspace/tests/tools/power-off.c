// SPDX-License-Identifier: GPL-2.0
/* Shut down the devices of the test machine, and then the machine. */
#include <err.h>
#include <stdlib.h>
#include <sys/reboot.h>

int main(void)
{
	if (!getenv("IN_MACHINE"))
		errx(2, "this is for a system suite to run");
	reboot(RB_POWER_OFF);
	err(1, "reboot");
}
