// SPDX-License-Identifier: GPL-2.0
/* What lcdctl setup has to do with lcdctl status. */
#include <fcntl.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../cli.h"
#include "../host/program.h"
#include "service.h"

/* Others only ask whether it is locked, and so never hold up setup. */
#define PAUSE_PATH	"/run/lcdterm-setup.lock"

static int pause_file = -1;

void pause_status(void)
{
	struct flock lock = { .l_type = F_WRLCK };

	pause_file = open(PAUSE_PATH, O_WRONLY | O_CREAT | O_CLOEXEC, 0644);
	if (pause_file < 0 || fchmod(pause_file, 0644) || fcntl(pause_file, F_SETLK, &lock))
		warn("cannot pause 'lcdctl status' through " PAUSE_PATH);
}

void resume_status(void)
{
	close(pause_file);
}

bool status_is_paused(void)
{
	int file = open(PAUSE_PATH, O_RDONLY | O_CLOEXEC);
	struct flock lock = { .l_type = F_RDLCK };
	bool is_paused;

	if (file < 0)
		return false;
	is_paused = !fcntl(file, F_GETLK, &lock) && lock.l_type != F_UNLCK;
	close(file);
	return is_paused;
}

bool can_enable_status(void)
{
	return !access("/run/systemd/system", F_OK);
}

void enable_status(int number)
{
	char unit[32];

	snprintf(unit, sizeof(unit), "lcdterm-status@lcd%d", number);
	fflush(stdout);
	if (run_program((const char *[]){ "systemctl", "-q", "enable", "--now", unit, NULL }))
		printf("It shows the status until:  sudo systemctl disable --now %s\n", unit);
	else
		printf("The status did not start. Try:  sudo systemctl enable --now %s\n", unit);
}
