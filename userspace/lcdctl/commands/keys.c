// SPDX-License-Identifier: GPL-2.0
/* lcdctl keys */
#include <poll.h>
#include <stdio.h>
#include <unistd.h>

#include "../listen.h"
#include "../panel.h"
#include "commands.h"

static void print_key(int code)
{
	char number[16];

	sprintf(number, "%d", code);
	print_now(lcdterm_key_name(code) ?: number);
}

/* A pipe's reader that has had enough would otherwise cost the user the next key. */
static bool await_key_for_reader(const struct lcdterm_keys *keys)
{
	struct pollfd fds[] = {
		{ .fd = STDOUT_FILENO },
		{ .fd = lcdterm_keys_fd(keys), .events = POLLIN },
	};

	poll(fds, ARRAY_SIZE(fds), -1);
	return !fds[0].revents;
}

static void run_keys(int argc, char **argv)
{
	struct lcdterm_keys *keys;
	int code;

	while (keys_option(next_option(&keys_command, argc, argv)))
		;
	expect_no_more_arguments(&keys_command, argc, argv);

	keys = listen_until_exit(panel_find().lcd, 0);
	listen_warn(keys);
	while (await_key_for_reader(keys))
		while ((code = listen_need(lcdterm_keys_read(keys, 0))))
			print_key(code);
}

static const struct option options[] = { KEYS_OPTION, DEVICE_OPTION, HELP_OPTION, {} };

const struct command keys_command = {
	.name = "keys",
	.summary = "print the keys that are pressed",
	.help = "Usage: lcdctl keys [OPTION]...\n"
		"Print each key as a line, until stopped: up, down, left, right, enter, back, or the\n"
		"kernel's name for another, such as KEY_MUTE. A knob's steps are up and down.\n\n"
		KEYS_HELP
		DEVICE_HELP
		"\nExample: lcdctl keys | while read -r key; do lcdctl popup \"$key\"; done\n",
	.options = options,
	.run = run_keys,
};
