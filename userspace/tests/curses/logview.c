// SPDX-License-Identifier: GPL-2.0
/*
 * An ordinary ncurses program, which knows nothing of panels: a box around the
 * screen with a scrolling log in it. Each argument is a line, and a refresh.
 * With "-n" first there is no box, and the whole screen scrolls.
 */
#include <curses.h>
#include <locale.h>
#include <stdbool.h>
#include <string.h>

int main(int argc, char **argv)
{
	bool boxed = argc < 2 || strcmp(argv[1], "-n");
	int first = boxed ? 1 : 2;
	WINDOW *log;

	setlocale(LC_ALL, "");
	log = initscr();
	if (boxed) {
		box(stdscr, 0, 0);
		refresh();
		log = newwin(LINES - 2, COLS - 2, 1, 1);
	}
	scrollok(log, true);
	idlok(log, true);
	wattron(log, A_BOLD);

	for (int i = first; i < argc; i++) {
		wprintw(log, "%s%s", i > first ? "\n" : "", argv[i]);
		wrefresh(log);
	}

	/* It reports an error where the output is no tty. */
	endwin();

	return 0;
}
