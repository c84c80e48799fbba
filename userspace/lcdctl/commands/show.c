// SPDX-License-Identifier: GPL-2.0
/* lcdctl show */
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <wchar.h>

#include "../panel.h"
#include "commands.h"

#define NOTE_SIZE	64
#define WATCH_SECONDS	0.1

static void print_edge(const char *left, int columns, const char *right)
{
	fputs(left, stdout);
	while (columns--)
		fputs("─", stdout);
	fputs(right, stdout);
}

/* A character such as 円 takes one cell but two columns; the row's padding makes up for it. */
static void trim_to_width(char *row, int columns)
{
	wchar_t text[PANEL_MAX_COLUMNS];
	ssize_t count = mbstowcs(text, row, ARRAY_SIZE(text));
	char *end = strchr(row, '\0');

	while (count > 0 && wcswidth(text, count) > columns && text[--count] == ' ')
		*--end = '\0';
}

/* No font has U+F000 + n, so give those codes something that can be seen. */
static void print_row(const unsigned char *row)
{
	static const char *const slots[] = {
		"⓪", "①", "②", "③", "④", "⑤", "⑥", "⑦",
	};

	fputs("│", stdout);
	while (*row) {
		if (row[0] == 0xef && (row[1] & 0xfc) == 0x80 && row[2]) {
			int code = (row[1] & 0x03) << 6 | (row[2] & 0x3f);

			fputs(code < 2 * PANEL_SLOTS ? slots[code % PANEL_SLOTS] : "▒", stdout);
			row += 3;
		} else {
			putchar(*row++);
		}
	}
	puts("│");
}

/* Why the glass does not look like the text, or nothing. */
static void read_note(const struct panel *panel, char note[NOTE_SIZE])
{
	bool off = !atoi(panel_get(panel, "display"));
	int shift = atoi(panel_get(panel, "shift"));
	int length = sprintf(note, "%s", off ? " display off" : "");

	if (shift)
		sprintf(note + length, "%s shifted left by %d", off ? "," : "", shift);
}

static void print_framed(const struct panel *panel, char *screen, const char *note)
{
	print_edge("┌", panel->columns, "┐\n");
	for (char *row = strtok(screen, "\n"); row; row = strtok(NULL, "\n")) {
		trim_to_width(row, panel->columns);
		print_row((unsigned char *)row);
	}
	print_edge("└", panel->columns, "┘");
	puts(note);
}

static void run_show(int argc, char **argv)
{
	char screen[LCDTERM_TEXT_SIZE], shown[LCDTERM_TEXT_SIZE] = "";
	char note[NOTE_SIZE], noted[NOTE_SIZE] = "";
	struct panel panel;
	bool watch = false;

	while (next_option(&show_command, argc, argv))
		watch = true;
	expect_no_more_arguments(&show_command, argc, argv);
	panel = panel_find();
	setlocale(LC_CTYPE, "C.UTF-8");

	for (;;) {
		panel_need(&panel, lcdterm_read(panel.lcd, screen, sizeof(screen)));
		read_note(&panel, note);
		if (strcmp(screen, shown) || strcmp(note, noted)) {
			if (*shown && isatty(STDOUT_FILENO))
				printf("\033[%dF%s", panel.rows + 2, *noted ? "\033[J" : "");
			memcpy(noted, note, sizeof(noted));
			memcpy(shown, screen, sizeof(shown));
			print_framed(&panel, screen, note);
		}
		if (!watch || fflush(stdout))
			break;
		sleep_seconds(WATCH_SECONDS);
	}
	lcdterm_close(panel.lcd);
}

static const struct option options[] = {
	{ "watch", no_argument, NULL, 'w' },
	DEVICE_OPTION,
	HELP_OPTION,
	{}
};

const struct command show_command = {
	.name = "show",
	.summary = "show the screen in a frame",
	.help = "Usage: lcdctl show [OPTION]...\n"
		"Show the screen in a frame. Your own glyphs appear as their slot's number in a\n"
		"circle, and ROM codes that have no Unicode character as a shaded cell. A note\n"
		"beside the frame tells when the display is off or shifted.\n\n"
		"  -w, --watch          draw it again whenever it changes, until Ctrl-C\n"
		DEVICE_HELP,
	.options = options,
	.run = run_show,
};
