// SPDX-License-Identifier: GPL-2.0 OR MIT
/*
 * A title with a bar below it, as in: ./meter Volume 40
 * Build with: cc meter.c $(pkg-config --cflags --libs lcdterm) -o meter
 */
#include <stdio.h>
#include <stdlib.h>

#include <lcdterm.h>

int main(int argc, char **argv)
{
	struct lcdterm *lcd;
	double fraction;
	int failed;

	if (argc != 3) {
		fputs("Usage: meter TITLE PERCENT\n", stderr);
		return 2;
	}
	fraction = atof(argv[2]) / 100;

	/* A width of 0 reaches the edge. Both rows appear together, at lcdterm_sync(). */
	failed = lcdterm_open(NULL, &lcd) ||
		 lcdterm_text(lcd, 0, 0, 0, LCDTERM_CENTER, argv[1]) ||
		 lcdterm_bars(lcd, 1, 0, 0, LCDTERM_RIGHTWARDS, &fraction, 1) ||
		 lcdterm_sync(lcd);
	if (failed)
		fprintf(stderr, "meter: %s\n", lcdterm_error(lcd));
	lcdterm_close(lcd);
	return failed;
}
