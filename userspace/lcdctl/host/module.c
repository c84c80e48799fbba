// SPDX-License-Identifier: GPL-2.0
/* Loading kernel modules. */
#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "../sysfile.h"
#include "module.h"
#include "program.h"

/* One that is built in has no state, nor has one in the first moment of its loading. */
static bool has_state(const char *name, const char *state)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), "/sys/module/%s", name);
	for (char *dash = path; (dash = strchr(dash, '-'));)
		*dash = '_';
	return !access(path, F_OK) && !strcmp(sysfile_read("%s/initstate", path), state);
}

static bool run(const char *program, const char *options, const char *name)
{
	return run_program((const char *[]){ program, options, "--", name, NULL });
}

/*
 * modprobe waits for a module that another program is still loading.
 * Root's PATH may lack /sbin, and a few systems keep modprobe elsewhere.
 */
static bool ask_for(const char *options, const char *name, struct reason *reason)
{
	return has_state(name, "live") || run("modprobe", options, name) ||
	       (errno && run("/sbin/modprobe", options, name)) || has_state(name, "") ||
	       refuse(reason,
		      "cannot load the module %s; install it for this kernel, or see what 'sudo modprobe %s' says",
		      name, name);
}

bool load_module(const char *name, struct reason *reason)
{
	return ask_for("-q", name, reason);
}

bool find_module(const char *name, struct reason *reason)
{
	return ask_for("-qn", name, reason);
}
