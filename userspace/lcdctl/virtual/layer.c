// SPDX-License-Identifier: GPL-2.0
/* Putting the preloaded layer under the programs that lcdctl starts. */
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../cli.h"
#include "layer.h"

#define LAYER	"lcdterm-preload.so"
/* The dynamic linker splits LD_PRELOAD at these. */
#define SEPARATORS	" :"

/* It is beside an lcdctl that has just been built, and under lib for one that is laid out. */
static bool find_layer(char path[PATH_MAX])
{
	static const char *const places[] = { "/" LAYER, "/../lib/lcdterm/" LAYER };
	char program[PATH_MAX], guess[2 * PATH_MAX];

	if (!realpath("/proc/self/exe", program))
		return false;
	*strrchr(program, '/') = '\0';
	for (size_t i = 0; i < ARRAY_SIZE(places); i++) {
		snprintf(guess, sizeof(guess), "%s%s", program, places[i]);
		if (realpath(guess, path))
			return true;
	}
	return false;
}

static void add_to_list(const char *variable, const char *item)
{
	const char *old = getenv(variable) ?: "";
	char *list = resize(NULL, strlen(old) + 1 + strlen(item) + 1);

	sprintf(list, "%s%s%s", old, *old ? ":" : "", item);
	setenv(variable, list, true);
	free(list);
}

bool layer_preload(const char *folder, struct reason *reason)
{
	char path[PATH_MAX], link[PATH_MAX];

	if (!find_layer(path))
		return refuse(reason, LAYER " is neither beside lcdctl nor in ../lib/lcdterm");

	if (strpbrk(path, SEPARATORS)) {
		snprintf(link, sizeof(link), "%s/" LAYER, folder ?: "");
		if (!folder || strpbrk(link, SEPARATORS) || symlink(path, link))
			return refuse(reason, "LD_PRELOAD cannot name %s", path);
		memcpy(path, link, sizeof(path));
	}
	add_to_list("LD_PRELOAD", path);
	/* A program that is built with AddressSanitizer would refuse to start. */
	add_to_list("ASAN_OPTIONS", "verify_asan_link_order=0");
	return true;
}
