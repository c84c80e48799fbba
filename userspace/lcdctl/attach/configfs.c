// SPDX-License-Identifier: GPL-2.0
/* The panels' directories in configfs. */
#include <errno.h>
#include <glob.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mount.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../host/module.h"
#include "../sysfile.h"
#include "configfs.h"
#include "locate.h"

bool configfs_prepare(struct reason *reason)
{
	if (!access(CONFIGFS_ROOT, F_OK))
		return true;
	if (!load_module("lcdterm-configfs", reason))
		return false;

	/* systemd may mount it at the same moment. */
	if (access(CONFIGFS_ROOT, F_OK) &&
	    mount("configfs", CONFIGFS_MOUNT, "configfs", MS_NOSUID | MS_NODEV | MS_NOEXEC,
		  NULL) && errno != EBUSY)
		return refuse(reason, "cannot mount configfs on %s: %m; in a container, %s",
			      CONFIGFS_MOUNT, "attach from outside it");
	return true;
}

static const char *path_of(const char *key)
{
	static char path[PATH_MAX];

	snprintf(path, sizeof(path), CONFIGFS_ROOT "/%s", key);
	return path;
}

int configfs_panel(const char *key)
{
	const char *device = sysfile_read(CONFIGFS_ROOT "/%s/dev_name", key);

	return *device ? sysfile_find_number("/sys/bus/*/devices/%s/lcdterm/lcd*", device) : -1;
}

bool configfs_remove(const char *key, struct reason *reason)
{
	return !rmdir(path_of(key)) || refuse(reason, "cannot remove %s: %m", path_of(key));
}

void configfs_sweep(void)
{
	glob_t found = {};

	glob(CONFIGFS_ROOT "/" PLACE_KEY_PREFIX "*", 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++)
		if (configfs_panel(basename(found.gl_pathv[i])) < 0)
			rmdir(found.gl_pathv[i]);
	globfree(&found);
}

static bool describes(const char *key, int number)
{
	const char *text = sysfile_read(CONFIGFS_ROOT "/%s/lcdterm,number", key);

	return *text && atoi(text) == number;
}

char *configfs_find(int number)
{
	glob_t found = {};
	char *key = NULL;

	glob(CONFIGFS_ROOT "/*", 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		const char *name = basename(found.gl_pathv[i]);
		int panel = configfs_panel(name);

		if (panel == number || (!key && panel < 0 && describes(name, number))) {
			free(key);
			key = strdup(name);
		}
	}
	globfree(&found);
	return key;
}

bool configfs_has(const char *key, const struct properties *properties)
{
	for (int i = 0; i < properties->count; i++) {
		const char *value = sysfile_read(CONFIGFS_ROOT "/%s/%s", key,
						 properties->list[i].name);

		if (*value ? strcmp(value, properties->list[i].value) :
			     !properties->list[i].is_unset)
			return false;
	}
	return true;
}

static bool bring_to_life(const char *path, const struct properties *properties,
			  struct reason *reason)
{
	/* A module from before an upgrade lacks the newer ones. */
	for (int i = 0; i < properties->count; i++)
		if (!properties->list[i].is_unset &&
		    !sysfile_write(path, properties->list[i].name, properties->list[i].value))
			return refuse(reason, "cannot set %s: %m; is the module as new as lcdctl?",
				      properties->list[i].name);

	if (sysfile_write(path, "live", "1"))
		return true;
	if (errno == EBUSY)
		return refuse(reason, "a device behind a multiplexer has the address; change addr");
	if (errno == ENODEV)
		return refuse_as(reason, REASON_ABSENT, "the bus has gone; plug it in again");
	return refuse(reason, "the driver refused the panel (%m); 'sudo dmesg | tail' says why");
}

bool configfs_add(const char *key, const struct properties *properties, struct reason *reason)
{
	const char *path = path_of(key);

	if (mkdir(path, 0755))
		return refuse(reason, "cannot make %s: %m", path);
	if (bring_to_life(path, properties, reason))
		return true;
	rmdir(path);
	return false;
}
