/* SPDX-License-Identifier: GPL-2.0 */
/* A change to the panels or their file: one at a time, and never cut short. These nest. */
#ifndef LCDCTL_ATTACH_LOCK_H
#define LCDCTL_ATTACH_LOCK_H

#include "../reason.h"

/* Waits for any other lcdctl, and then holds signals back. */
bool lock_panels(struct reason *reason);
void unlock_panels(void);

/* True if the user has asked to stop meanwhile. */
bool stop_is_pending(void);

#endif
