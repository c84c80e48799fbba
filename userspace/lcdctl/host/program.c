// SPDX-License-Identifier: GPL-2.0
/* Running another program, with no shell. */
#include <errno.h>
#include <signal.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include "program.h"

bool run_program(const char *const *words)
{
	posix_spawnattr_t attributes;
	int error, status = -1;
	sigset_t none;
	pid_t child;

	/* A change holds our own signals back, but the user must be able to stop the child. */
	sigemptyset(&none);
	posix_spawnattr_init(&attributes);
	posix_spawnattr_setsigmask(&attributes, &none);
	posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGMASK);
	error = posix_spawnp(&child, words[0], NULL, &attributes, (char *const *)words, environ);
	posix_spawnattr_destroy(&attributes);

	if (!error)
		waitpid(child, &status, 0);
	errno = error;
	return !status;
}
