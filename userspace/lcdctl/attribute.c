// SPDX-License-Identifier: GPL-2.0
/* A panel's attribute that the user has named. */
#include <errno.h>
#include <string.h>

#include "attribute.h"
#include "cli.h"
#include "spec/line.h"

void attribute_need(const struct panel *panel, const char *name, int result)
{
	if (result == -ENOENT && !strcmp(name, "contrast"))
		die_usage("lcd%d's controller cannot set its contrast; look for a screw to turn",
			  panel->number);
	if (result == -ENOENT && line_is_parameter(name))
		die_usage("%s is no attribute, but a parameter of 'lcdctl attach'", name);
	if (result == -ENOENT || result == -EPERM)
		die_usage("%s", lcdterm_error(panel->lcd));
	panel_need(panel, result);
}
