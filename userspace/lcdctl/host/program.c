// SPDX-License-Identifier: GPL-2.0
/* Running another program, with no shell. */
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include "program.h"

static bool run(const char *const *words, const posix_spawn_file_actions_t *files)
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
	error = posix_spawnp(&child, words[0], files, &attributes, (char *const *)words, environ);
	posix_spawnattr_destroy(&attributes);

	if (!error)
		waitpid(child, &status, 0);
	errno = error;
	return !status;
}

bool run_program(const char *const *words)
{
	return run(words, NULL);
}

void run_silently(const char *const *words)
{
	posix_spawn_file_actions_t files;

	posix_spawn_file_actions_init(&files);
	posix_spawn_file_actions_addopen(&files, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
	posix_spawn_file_actions_adddup2(&files, STDOUT_FILENO, STDERR_FILENO);
	run(words, &files);
	posix_spawn_file_actions_destroy(&files);
}
