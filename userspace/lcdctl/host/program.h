/* SPDX-License-Identifier: GPL-2.0 */
/* Running another program, with no shell. */
#ifndef LCDCTL_HOST_PROGRAM_H
#define LCDCTL_HOST_PROGRAM_H

#include <stdbool.h>

/*
 * @words begin with its name, and end with NULL. Returns whether it succeeded.
 * errno says why it could not be started, or is 0.
 */
bool run_program(const char *const *words);

/* The same, for a program whose output and outcome are of no interest. */
void run_silently(const char *const *words);

#endif
