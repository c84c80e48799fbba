// SPDX-License-Identifier: GPL-2.0
/* Becoming a command that can take the preloaded layer. */
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <linux/elf.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include "../cli.h"
#include "launch.h"

#define EXIT_CANNOT_RUN	126
#define EXIT_NOT_FOUND	127

/* The kernel's limits for "#!". */
#define SCRIPT_DEPTH	5
#define SCRIPT_LINE	256

#ifdef __LP64__
#define elf_header	elf64_hdr
#define elf_segment	elf64_phdr
#else
#define elf_header	elf32_hdr
#define elf_segment	elf32_phdr
#endif

static noreturn void refuse_file(const char *path, const char *kind, const char *remedy)
{
	errx(EXIT_CANNOT_RUN, "%s %s, so its I2C calls cannot be caught; %s", path, kind, remedy);
}

static noreturn void fail(const char *command, int error)
{
	errx(error == ENOENT ? EXIT_NOT_FOUND : EXIT_CANNOT_RUN, "cannot run '%s': %s", command,
	     error == ENOENT && !strchr(command, '/') ? "command not found" : strerror(error));
}

static bool can_run(const char *path)
{
	struct stat file;

	if (stat(path, &file))
		return false;
	errno = EISDIR;
	return !S_ISDIR(file.st_mode) && !access(path, X_OK);
}

static void find(const char *command, char path[PATH_MAX])
{
	const char *folder = getenv("PATH") ?: "/bin:/usr/bin";

	if (strchr(command, '/')) {
		if (!can_run(command))
			fail(command, errno);
		snprintf(path, PATH_MAX, "%s", command);
		return;
	}
	do {
		int length = strcspn(folder, ":");

		snprintf(path, PATH_MAX, "%.*s%s%s", length, folder, length ? "/" : "", command);
		if (can_run(path))
			return;
		folder += length;
	} while (*folder++);
	fail(command, ENOENT);
}

/* Such a program ignores LD_PRELOAD. */
static bool gains_rights(const char *path)
{
	struct stat file;

	return !stat(path, &file) &&
	       ((file.st_mode & S_ISUID && file.st_uid != getuid()) ||
		(file.st_mode & S_ISGID && file.st_gid != getgid()) ||
		(getuid() && getxattr(path, "security.capability", NULL, 0) > 0));
}

static void check_elf(const char *path, int fd)
{
	struct elf_header header, own;
	struct elf_segment segment;
	int self = open("/proc/self/exe", O_RDONLY | O_CLOEXEC);

	if (pread(fd, &header, sizeof(header), 0) != sizeof(header) ||
	    read(self, &own, sizeof(own)) != sizeof(own) || close(self))
		return;
	if (header.e_ident[EI_CLASS] != own.e_ident[EI_CLASS] || header.e_machine != own.e_machine)
		refuse_file(path, "is for another architecture than lcdctl", "build it again");

	for (int i = 0; i < header.e_phnum; i++)
		if (pread(fd, &segment, sizeof(segment), header.e_phoff + i * sizeof(segment)) ==
		    sizeof(segment) && segment.p_type == PT_INTERP)
			return;
	refuse_file(path, "is statically linked", "build it without -static");
}

/* Returns true after replacing @path with that of its interpreter. */
static bool check_file(char path[PATH_MAX])
{
	int fd = open(path, O_RDONLY | O_CLOEXEC);
	char start[SCRIPT_LINE] = "";

	if (read(fd, start, sizeof(start) - 1) > 0 && sscanf(start, "#! %255s", path) == 1)
		return !close(fd);

	if (gains_rights(path))
		refuse_file(path, "is setuid or the like", "try: sudo lcdctl legacy COMMAND");
	if (!memcmp(start, ELFMAG, SELFMAG))
		check_elf(path, fd);
	close(fd);
	return false;
}

void launch_check(const char *command)
{
	char path[PATH_MAX];

	find(command, path);
	/* Even for root, sudo drops LD_PRELOAD. */
	if (!strcmp(basename(path), "sudo"))
		refuse_file(path, "clears the environment", "write: sudo lcdctl legacy COMMAND");
	for (int depth = 0; depth < SCRIPT_DEPTH && check_file(path); depth++)
		;
}

void launch(char **command)
{
	execvp(*command, command);
	fail(*command, errno);
}
