// SPDX-License-Identifier: GPL-2.0
/* lcdctl: choose the command. */
#include <stdio.h>
#include <string.h>

#include "commands/commands.h"

static const struct command *const commands[] = {
	&list_command, &show_command, &print_command, &glyph_command,
	&text_command, &clear_command, &light_command, &get_command, &set_command,
	&bar_command, &big_command, &chart_command, &wiretest_command,
	&popup_command, &run_command, &pages_command, &keys_command, &menu_command, &slider_command,
	&virtual_command, &legacy_command,
	&setup_command, &attach_command, &detach_command, &status_command,
};

static void list_commands(FILE *stream)
{
	fputs("Usage: lcdctl COMMAND [OPTION]... [ARGUMENT]...\n"
	      "Work with the character LCDs of the lcdterm driver.\n\n", stream);
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		fprintf(stream, "  %-10s%s\n", commands[i]->name, commands[i]->summary);
	fputs("\n'lcdctl COMMAND --help' tells more. With several panels, choose one with\n"
	      "--device after the command, or with LCDTERM_DEVICE in the environment.\n"
	      "'lcdctl --version' prints the version.\n", stream);
}

static const struct command *find_command(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(commands[i]->name, name))
			return commands[i];
	if (name[0] == '-')
		die_usage("the command comes before '%s'; see 'lcdctl --help'", name);
	die_usage("unknown command '%s'; see 'lcdctl --help'", name);
}

int main(int argc, char **argv)
{
	if (argc < 2) {
		list_commands(stderr);
		return EXIT_USAGE;
	}

	if (!strcmp(argv[1], "--version"))
		puts("lcdctl " VERSION);
	else if (strcmp(argv[1], "--help") && strcmp(argv[1], "-h") && strcmp(argv[1], "help"))
		find_command(argv[1])->run(argc - 1, argv + 1);
	else if (argc > 2)
		fputs(find_command(argv[2])->help, stdout);
	else
		list_commands(stdout);

	if (fflush(stdout) || ferror(stdout))
		err(1, "standard output");
	return 0;
}
