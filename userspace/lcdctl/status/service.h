/* SPDX-License-Identifier: GPL-2.0 */
/* What lcdctl setup has to do with lcdctl status. */
#ifndef LCDCTL_STATUS_SERVICE_H
#define LCDCTL_STATUS_SERVICE_H

#include <stdbool.h>

/* No status may be drawn over what setup asks about. The pause ends with this process too. */
void pause_status(void);
void resume_status(void);
bool status_is_paused(void);

bool can_enable_status(void);

/* Have lcd@number show it from now on, and tell the user how that went. */
void enable_status(int number);

#endif
