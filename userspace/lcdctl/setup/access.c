// SPDX-License-Identifier: GPL-2.0
/* Whether the user behind sudo may write to the new panel. */
#include <grp.h>
#include <limits.h>
#include <pwd.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "steps.h"

#define GROUP_WRITES	0020
#define ALL_WRITE	0002

static bool is_member(const struct passwd *user, gid_t group)
{
	static gid_t groups[NGROUPS_MAX];
	int count = NGROUPS_MAX;

	if (getgrouplist(user->pw_name, user->pw_gid, groups, &count) < 0)
		return false;
	while (count--)
		if (groups[count] == group)
			return true;
	return false;
}

/* The numbers after @label in a process's status, each after a space. The next call overwrites. */
static const char *status_of(pid_t process, const char *label)
{
	static char line[4096];
	bool found = false;
	char path[32];
	FILE *status;

	snprintf(path, sizeof(path), "/proc/%d/status", process);
	status = fopen(path, "re");
	if (!status)
		return "";
	while (!found && fgets(line, sizeof(line), status))
		found = !strncmp(line, label, strlen(label));
	fclose(status);
	for (char *at = line; (at = strpbrk(at, "\t\n"));)
		*at = ' ';
	return found ? line + strlen(label) : "";
}

/* A new group counts only from the next login. The shell is the user's nearest process above us. */
static bool shell_lacks(const struct passwd *user, gid_t group)
{
	char ids[32], member[16];

	snprintf(ids, sizeof(ids), " %u %u ", user->pw_uid, user->pw_uid);
	snprintf(member, sizeof(member), " %u ", group);
	for (pid_t process = getppid(); process; process = atoi(status_of(process, "PPid:")))
		if (strstr(status_of(process, "Uid:"), ids))
			return !strstr(status_of(process, "Gid:"), member) &&
			       !strstr(status_of(process, "Groups:"), member);
	return false;
}

/* Says whether the user may write to @path now, and returns that. */
static bool explain_access(const char *path)
{
	const struct passwd *user = getpwnam(getenv("SUDO_USER") ?: "root");
	bool is_root = !user || !user->pw_uid;
	const struct group *group = NULL;
	struct stat device = {};

	if (!stat(path, &device) && device.st_gid && device.st_mode & GROUP_WRITES)
		group = getgrgid(device.st_gid);

	if (device.st_mode & ALL_WRITE) {
		puts("Everyone may write to it.");
		return true;
	}
	if (!group) {
		puts("Only root may write to it, as no udev rule has given it to a group.");
	} else if (is_root) {
		printf("Root and the members of the group %s may write to it.\n", group->gr_name);
	} else if (!is_member(user, device.st_gid)) {
		printf("You (%s) may not write to it yet. Run 'sudo usermod -aG %s %s',\n"
		       "and log in again.\n", user->pw_name, group->gr_name, user->pw_name);
	} else if (shell_lacks(user, device.st_gid)) {
		printf("You (%s) may write to it once you have logged in again.\n", user->pw_name);
	} else {
		printf("You (%s) may write to it.\n", user->pw_name);
		return true;
	}
	return is_root;
}

void advise_on_use(int number)
{
	char path[32];

	snprintf(path, sizeof(path), "/dev/lcd%d", number);
	printf("Try:  echo hello %s %s\n", explain_access(path) ? ">" : "| sudo tee", path);
}
