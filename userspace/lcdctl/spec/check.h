/* SPDX-License-Identifier: GPL-2.0 */
/* What the driver would refuse, said in the overlays' words. */
#ifndef LCDCTL_SPEC_CHECK_H
#define LCDCTL_SPEC_CHECK_H

#include "../reason.h"
#include "description.h"

bool line_check(const struct line *line, struct reason *reason);

#endif
