/* SPDX-License-Identifier: GPL-2.0 */
/* A virtual panel live on the user's terminal, above a command. */
#ifndef LCDCTL_VIRTUAL_LIVE_H
#define LCDCTL_VIRTUAL_LIVE_H

#include "../../include/lcdterm.h"
#include "keeper.h"

/* Returns when the @command has ended. @changes is an eventfd for those of the glass. */
void live_run(struct keeper *keeper, char **command, struct lcdterm *lcd, int changes);

#endif
