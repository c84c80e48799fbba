// SPDX-License-Identifier: GPL-2.0
/* What the suites need of bash that would otherwise cost a fork each time. */
#include <config.h>

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/klog.h>
#include <unistd.h>

#include <builtins.h>
#include <shell.h>
#include <common.h>

#define SYSLOG_ACTION_READ_CLEAR	4

static int outcome(int result)
{
	if (result >= 0)
		return EXECUTION_SUCCESS;
	builtin_error("%s", strerror(errno));
	return EXECUTION_FAILURE;
}

static int fsync_stdout(WORD_LIST *words)
{
	return outcome(fsync(STDOUT_FILENO));
}

static int take_kernel_log(WORD_LIST *words)
{
	static char text[1 << 18];
	int length = klogctl(SYSLOG_ACTION_READ_CLEAR, text, sizeof(text) - 1);

	if (length >= 0) {
		text[length] = '\0';
		bind_variable("REPLY", text, 0);
	}
	return outcome(length);
}

/* bash would otherwise write each line by itself. */
static int buffer_stdout(WORD_LIST *words)
{
	static char buffer[1 << 20];

	return outcome(-!!setvbuf(stdout, buffer, _IOFBF, sizeof(buffer)));
}

static char * const no_help[] = { NULL };

#define BUILTIN(name, function) \
	struct builtin name##_struct = { #name, function, BUILTIN_ENABLED, no_help, #name, NULL }

BUILTIN(fsync, fsync_stdout);
BUILTIN(take_kernel_log, take_kernel_log);
BUILTIN(buffer_stdout, buffer_stdout);
