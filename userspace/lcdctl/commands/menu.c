// SPDX-License-Identifier: GPL-2.0
/* lcdctl menu */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../input.h"
#include "../listen.h"
#include "../stream.h"
#include "commands.h"

#define USAGE	"give the items, as in 'lcdctl menu Play Stop', or pipe them in, one a line"

#define MAX_CHARACTERS	(4 << 20)

enum { OPTION_TITLE = FIRST_LONG_OPTION };

static wchar_t *read_all(const char *encoding)
{
	wchar_t *text = resize(NULL, sizeof(*text));
	size_t length = 0;
	struct input in;

	input_open(&in, "-", encoding);
	for (; input_read(&in); length += in.length) {
		if (length + in.length > MAX_CHARACTERS)
			die("standard input is too long for a menu");
		if (wmemchr(in.text, L'\0', in.length))
			die("standard input holds a NUL; give one item a line");
		text = resize(text, (length + in.length + 1) * sizeof(*text));
		wmemcpy(text + length, in.text, in.length);
	}
	input_close(&in);
	text[length] = L'\0';
	return text;
}

/* The lines that are not blank. */
static int read_items(const char *encoding, const char ***items)
{
	wchar_t *text = read_all(encoding);
	char *rest = (char *)to_utf8(text, wcslen(text)), *line;
	int count = 0;

	/* An item takes two characters at least, but for the last. */
	*items = resize(NULL, (wcslen(text) / 2 + 1) * sizeof(**items));
	free(text);
	while ((line = strsep(&rest, "\n")))
		if (line[strspn(line, " \t")])
			(*items)[count++] = line;
	return count;
}

static void run_menu(int argc, char **argv)
{
	static const char **items;
	const char *title = NULL, *encoding = NULL;
	int option, count, selected = 0, timeout_ms = -1;

	while ((option = next_option(&menu_command, argc, argv))) {
		if (option == OPTION_TITLE)
			title = optarg;
		else if (option == 't')
			timeout_ms = parse_timeout_ms(optarg);
		else if (!keys_option(option))
			encoding = optarg;
	}

	count = argc - optind;
	if (count)
		items = (const char **)argv + optind;
	else if (!isatty(STDIN_FILENO))
		count = read_items(encoding, &items);
	if (!count)
		die_usage(USAGE);

	listen_need(lcdterm_menu(listen_for_menu(), title, items, count, &selected, timeout_ms));
	print_now(items[selected]);
}

static const struct option options[] = {
	{ "title", required_argument, NULL, OPTION_TITLE },
	TIMEOUT_OPTION,
	KEYS_OPTION,
	ENCODING_OPTION,
	DEVICE_OPTION,
	HELP_OPTION,
	{}
};

const struct command menu_command = {
	.name = "menu",
	.summary = "let the user choose an item",
	.help = "Usage: lcdctl menu [OPTION]... [--] [ITEM]...\n"
		"Show the items over whatever the panel shows. Up and Down move the mark, and Enter\n"
		"prints the marked item. Left, Escape or the timeout end it with status 1.\n"
		"With no ITEM, each line of standard input is one.\n\n"
		"      --title TEXT     for the top row, on a panel that has more than one\n"
		TIMEOUT_HELP
		KEYS_HELP
		STREAM_ENCODING_HELP
		DEVICE_HELP
		"\nExample: station=$(lcdctl menu --title Station Jazz News Rock)\n",
	.options = options,
	.run = run_menu,
};
