/* SPDX-License-Identifier: GPL-2.0 */
/* Putting the preloaded layer under the programs that lcdctl starts. */
#ifndef LCDCTL_VIRTUAL_LAYER_H
#define LCDCTL_VIRTUAL_LAYER_H

#include "../reason.h"

/* Sets the environment. @folder is NULL, or a private one for a link to the layer. */
bool layer_preload(const char *folder, struct reason *reason);

#endif
