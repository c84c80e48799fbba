// SPDX-License-Identifier: GPL-2.0
/* A user's program, built on the installed library. */
#include <lcdterm.h>
#include <stdio.h>

int main(void)
{
	struct lcdterm *lcd;
	int failed = lcdterm_open(NULL, &lcd) < 0 ||
		     lcdterm_text(lcd, 1, 0, 0, LCDTERM_CENTER, "library") < 0 ||
		     lcdterm_sync(lcd) < 0;

	if (failed)
		fprintf(stderr, "%s\n", lcdterm_error(lcd));
	lcdterm_close(lcd);
	return failed;
}
