// SPDX-License-Identifier: GPL-2.0
/* Running a command so that nothing that it starts outlives lcdctl. */
#include <errno.h>
#include <glob.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/prctl.h>
#include <sys/signalfd.h>
#include <sys/wait.h>
#include <unistd.h>

#include "../cli.h"
#include "keeper.h"

#define EXIT_CANNOT_RUN		126
#define EXIT_NOT_FOUND		127
#define EXIT_BY_SIGNAL		128

/* What is left running gets this long to end by itself, and as long again to die. */
#define GRACE_MS		500
#define GLANCE_MS		2

static const int caught[] = {
	SIGCHLD, SIGWINCH, SIGPIPE, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2,
};

static void note_endings(struct keeper *keeper)
{
	int status;

	for (pid_t pid; (pid = waitpid(-1, &status, WNOHANG)) > 0;) {
		if (pid != keeper->command)
			continue;
		keeper->ended = true;
		keeper->status = WIFEXITED(status) ? WEXITSTATUS(status) :
						     EXIT_BY_SIGNAL + WTERMSIG(status);
	}
}

void keeper_serve(struct keeper *keeper)
{
	struct signalfd_siginfo info;

	if (read(keeper->signals, &info, sizeof(info)) != sizeof(info))
		return;

	if (keeper->front && getppid() != keeper->front)
		keeper->ended = true;
	else if (info.ssi_signo == SIGCHLD)
		note_endings(keeper);
	else if (info.ssi_signo == SIGWINCH)
		keeper->resized = true;
	else if (info.ssi_signo == SIGPIPE)
		return;
	/* A terminal sends its interrupts to a whole group, so the command has had it. */
	else if (info.ssi_code != SI_KERNEL || info.ssi_signo == SIGHUP || keeper->own_terminal)
		kill(keeper->command, info.ssi_signo);
}

void keeper_begin(struct keeper *keeper)
{
	pid_t front = getpid();
	sigset_t set;

	*keeper = (struct keeper) {};
	sigemptyset(&set);
	for (size_t i = 0; i < ARRAY_SIZE(caught); i++)
		sigaddset(&set, caught[i]);
	signal(SIGCHLD, SIG_DFL);
	sigprocmask(SIG_BLOCK, &set, &keeper->mask);
	keeper->signals = signalfd(-1, &set, SFD_CLOEXEC);
	keeper->command = keeper->signals < 0 ? -1 : fork();
	if (keeper->command < 0)
		err(1, "cannot start a process");

	if (keeper->command) {
		while (!keeper->ended)
			keeper_serve(keeper);
		exit(keeper->status);
	}

	keeper->front = front;
	prctl(PR_SET_CHILD_SUBREAPER, 1);
	prctl(PR_SET_PDEATHSIG, SIGHUP);
	if (getppid() != front)
		exit(1);
}

static void take_terminal(int terminal)
{
	setsid();
	ioctl(terminal, TIOCSCTTY, 0);
	for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
		if (isatty(fd))
			dup2(terminal, fd);
}

void keeper_run(struct keeper *keeper, char **command, int terminal)
{
	int error;

	keeper->own_terminal = terminal >= 0;
	keeper->command = fork();
	if (keeper->command < 0)
		err(1, "cannot start a process");
	if (keeper->command)
		return;

	if (keeper->own_terminal)
		take_terminal(terminal);
	sigprocmask(SIG_SETMASK, &keeper->mask, NULL);
	execvp(*command, command);
	error = errno;
	warn("cannot run '%s'", *command);
	_exit(error == ENOENT ? EXIT_NOT_FOUND : EXIT_CANNOT_RUN);
}

static bool is_child(const char *stat_path)
{
	FILE *file = fopen(stat_path, "re");
	char line[256] = "", *name_end;
	int parent;

	if (!file)
		return false;
	name_end = fread(line, 1, sizeof(line) - 1, file) ? strrchr(line, ')') : NULL;
	fclose(file);
	return name_end && sscanf(name_end, ") %*c %d", &parent) == 1 && parent == getpid();
}

static void signal_children(int number)
{
	glob_t found;

	if (glob("/proc/[0-9]*/stat", GLOB_NOSORT, NULL, &found))
		return;
	for (size_t i = 0; i < found.gl_pathc; i++)
		if (is_child(found.gl_pathv[i]))
			kill(atoi(found.gl_pathv[i] + strlen("/proc/")), number);
	globfree(&found);
}

/* Each that ends leaves its own children to us. */
void keeper_sweep(void)
{
	bool are_new = true;

	for (int waited_ms = 0; waited_ms < 2 * GRACE_MS; waited_ms += GLANCE_MS) {
		pid_t pid;

		while ((pid = waitpid(-1, NULL, WNOHANG)) > 0)
			are_new = true;
		if (pid < 0)
			return;

		if (are_new || waited_ms == GRACE_MS)
			signal_children(waited_ms < GRACE_MS ? SIGTERM : SIGKILL);
		are_new = false;
		poll(NULL, 0, GLANCE_MS);
	}
	warnx("a process that the command started could not be ended");
}
