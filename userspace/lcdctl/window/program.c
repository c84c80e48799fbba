// SPDX-License-Identifier: GPL-2.0
/* A program on a pty whose screen is a window. */
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>
#include <utmp.h>

#include "../cli.h"
#include "program.h"

/* As shells have them. */
#define EXIT_CANNOT_RUN	126
#define EXIT_NOT_FOUND	127

/*
 * Where our entry is not installed, vt220 serves. Its arrow keys are the same, and it has no
 * colours, with which dialog would take a row for a shadow.
 */
static const char *terminal_name(void)
{
	const char *const folders[] = {
		getenv("TERMINFO") ?: "", "/etc/terminfo", "/lib/terminfo", "/usr/share/terminfo",
	};
	char path[PATH_MAX];

	for (size_t i = 0; i < ARRAY_SIZE(folders); i++) {
		snprintf(path, sizeof(path), "%s/l/lcdterm", folders[i]);
		if (!access(path, R_OK))
			return "lcdterm";
	}
	return "vt220";
}

/* Without echo, or a button would scribble on a program that reads no keys. */
static int open_pty(struct program *program)
{
	int master = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC | O_NONBLOCK);
	struct winsize size = {
		.ws_row = lcdterm_rows(program->window),
		.ws_col = lcdterm_columns(program->window),
	};
	const char *path = master < 0 || unlockpt(master) ? NULL : ptsname(master);
	struct termios modes;

	program->slave = path ? open(path, O_RDWR | O_NOCTTY | O_CLOEXEC) : -1;
	if (program->slave < 0 || tcgetattr(program->slave, &modes))
		err(1, "cannot make a terminal for the window in /dev/pts");
	modes.c_lflag &= ~ECHO;
	modes.c_iflag |= IUTF8;
	tcsetattr(program->slave, TCSANOW, &modes);
	ioctl(program->slave, TIOCSWINSZ, &size);

	setenv("LCDTERM_DEVICE", path, 1);
	return master;
}

/* A failure is reported like the program's own, by its status and its last line. */
static void become(const struct program *program, char *const *argv, const sigset_t *mask)
{
	int error;

	setenv("TERM", terminal_name(), 1);
	unsetenv("LCDCTL_DEVICE");
	unsetenv("LINES");
	unsetenv("COLUMNS");
	/* A script ignores these for what it starts with "&", but this terminal is a new one. */
	signal(SIGINT, SIG_DFL);
	signal(SIGQUIT, SIG_DFL);
	sigprocmask(SIG_SETMASK, mask, NULL);
	if (!login_tty(fcntl(program->slave, F_DUPFD, STDERR_FILENO + 1)))
		execvp(argv[0], argv);
	error = errno;
	dprintf(STDERR_FILENO, "%s\n", error == ENOENT ? "command not found" : strerror(error));
	_exit(error == ENOENT ? EXIT_NOT_FOUND : EXIT_CANNOT_RUN);
}

void program_start(struct program *program, char *const *argv, const sigset_t *mask)
{
	program->polls[0] = (struct pollfd){ .fd = open_pty(program), .events = POLLIN };
	host_start(program->polls + 1, program->slave);
	program->pid = fork();
	if (program->pid < 0)
		err(1, "cannot start %s", program->name);
	if (!program->pid)
		become(program, argv, mask);
}

/* What was written to the pty before a library call was made reaches the window before it. */
void program_serve(struct program *program)
{
	bool is_due = false;

	for (int i = 0; i < PROGRAM_POLLS; i++)
		is_due |= !!program->polls[i].revents;
	if (!is_due)
		return;
	relay_output(&program->relay, program->polls[0].fd, program->window);
	host_serve(program->polls + 1, program->window);
}

void program_type(const struct program *program, const char *text)
{
	if (write(program->polls[0].fd, text, strlen(text)) < 0 && errno != EAGAIN)
		warn("cannot pass a key to %s", program->name);
}

bool program_reap(struct program *program, bool is_expected)
{
	const char *words = program->relay.last_line;
	int status;

	if (!program->pid || waitpid(program->pid, &status, WNOHANG) <= 0)
		return false;
	program->pid = 0;
	program->status = WIFEXITED(status) ? WEXITSTATUS(status) : EXIT_SIGNAL + WTERMSIG(status);
	relay_output(&program->relay, program->polls[0].fd, program->window);

	if (is_expected || !status)
		return true;
	if (WIFSIGNALED(status))
		warnx("'%s' died of signal %d (%s)", program->name, WTERMSIG(status),
		      strsignal(WTERMSIG(status)));
	else
		warnx("'%s' ended with status %d%s%s", program->name, program->status,
		      *words ? ", and last wrote: " : "", words);
	return true;
}

void program_close(struct program *program)
{
	for (int i = 0; i < PROGRAM_POLLS; i++) {
		if (program->polls[i].fd >= 0)
			close(program->polls[i].fd);
		program->polls[i] = (struct pollfd){ .fd = -1 };
	}
	close(program->slave);
	lcdterm_close(program->window);
	program->window = NULL;
}
