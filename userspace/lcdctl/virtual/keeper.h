/* SPDX-License-Identifier: GPL-2.0 */
/* Running a command so that nothing that it starts outlives lcdctl. */
#ifndef LCDCTL_VIRTUAL_KEEPER_H
#define LCDCTL_VIRTUAL_KEEPER_H

#include <signal.h>
#include <stdbool.h>
#include <sys/types.h>

/**
 * struct keeper - the process that runs the command
 * @front: the process that the user started
 * @command: its process
 * @signals: when it is readable, call keeper_serve()
 * @mask: the signals that were blocked at first
 * @own_terminal: the command's terminal is not the user's
 * @resized: the user's terminal has changed its size; for the caller to clear
 * @ended: the command has ended, or @front has
 * @status: then the command's exit status, as a shell gives it
 */
struct keeper {
	pid_t front;
	pid_t command;
	int signals;
	sigset_t mask;
	bool own_terminal;
	bool resized;
	bool ended;
	int status;
};

/*
 * Returns in a new process, which can tidy up even after a SIGKILL for the first.
 * The first passes signals on, and exits as the new one does.
 */
void keeper_begin(struct keeper *keeper);

/* @terminal, unless it is -1, replaces each of the standard streams that is a terminal. */
void keeper_run(struct keeper *keeper, char **command, int terminal);

/* Waits for a signal, and acts on it. */
void keeper_serve(struct keeper *keeper);

/* End all that the command has left running. */
void keeper_sweep(void);

#endif
