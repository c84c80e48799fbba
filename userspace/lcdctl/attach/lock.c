// SPDX-License-Identifier: GPL-2.0
/* A change to the panels or their file: one at a time, and never cut short. */
#include <fcntl.h>
#include <signal.h>
#include <sys/file.h>
#include <unistd.h>

#include "../cli.h"
#include "lock.h"

/* Only root can open it, so nobody else can hold up the boot. */
#define LOCK_PATH	"/run/lcdterm.lock"

static sigset_t old_mask;
static int depth, lock;

bool lock_panels(struct reason *reason)
{
	sigset_t all;

	if (depth) {
		depth++;
		return true;
	}
	if (geteuid())
		return refuse(reason, "only root can add or remove a panel; use sudo");

	lock = open(LOCK_PATH, O_RDWR | O_CREAT | O_CLOEXEC, 0600);
	if (lock < 0)
		return refuse(reason, "cannot open %s: %m", LOCK_PATH);
	if (flock(lock, LOCK_EX)) {
		refuse(reason, "cannot lock %s: %m", LOCK_PATH);
		close(lock);
		return false;
	}

	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &old_mask);
	depth = 1;
	return true;
}

void unlock_panels(void)
{
	if (--depth)
		return;
	close(lock);
	sigprocmask(SIG_SETMASK, &old_mask, NULL);
}

bool stop_is_pending(void)
{
	static const int stops[] = { SIGHUP, SIGINT, SIGQUIT, SIGTERM };
	struct sigaction action;
	sigset_t pending;

	sigpending(&pending);
	for (size_t i = 0; i < ARRAY_SIZE(stops); i++)
		if (sigismember(&pending, stops[i]) && !sigaction(stops[i], NULL, &action) &&
		    action.sa_handler != SIG_IGN)
			return true;
	return false;
}
