/* SPDX-License-Identifier: GPL-2.0 */
/* Becoming a command that can take the preloaded layer. */
#ifndef LCDCTL_LEGACY_LAUNCH_H
#define LCDCTL_LEGACY_LAUNCH_H

#include <stdnoreturn.h>

/* Exits as a shell would if there is no such command, or if the layer would not reach it. */
void launch_check(const char *command);

noreturn void launch(char **command);

#endif
