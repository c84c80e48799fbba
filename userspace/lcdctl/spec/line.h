/* SPDX-License-Identifier: GPL-2.0 */
/* What would follow "dtoverlay=". Nothing here does any I/O. */
#ifndef LCDCTL_SPEC_LINE_H
#define LCDCTL_SPEC_LINE_H

#include "../reason.h"
#include "description.h"

/* False unless @text describes a panel that can exist. */
bool line_parse(const char *text, struct line *line, struct reason *reason);

bool line_is_parameter(const char *name);

#endif
