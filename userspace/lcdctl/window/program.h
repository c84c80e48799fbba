/* SPDX-License-Identifier: GPL-2.0 */
/* A program on a pty whose screen is a window. */
#ifndef LCDCTL_WINDOW_PROGRAM_H
#define LCDCTL_WINDOW_PROGRAM_H

#include <signal.h>

#include "host.h"
#include "relay.h"

/* A shell gives this, plus the number, as the status after a signal. */
#define EXIT_SIGNAL	128

/* The pty's master, and then the host's. */
#define PROGRAM_POLLS	(1 + HOST_POLLS)

struct program {
	const char *name;
	struct lcdterm *window;		/* NULL once it is closed */
	struct pollfd *polls;
	int slave;			/* held open, or the master would hang up without end */
	pid_t pid;			/* 0 once it has ended */
	int status;			/* as a shell would give it */
	struct relay relay;
};

/* Set @program's name, window and polls first. @mask is the signal mask to start it with. */
void program_start(struct program *program, char *const *argv, const sigset_t *mask);

/* Deal with what poll() has found. */
void program_serve(struct program *program);

/* What the program leaves unread is lost once its pty is full. */
void program_type(const struct program *program, const char *text);

/* True if it has ended since the last call. Unless @is_expected, a failure is reported. */
bool program_reap(struct program *program, bool is_expected);

/* Remove the window, and hang up on all that still use it. */
void program_close(struct program *program);

#endif
