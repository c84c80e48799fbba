// SPDX-License-Identifier: GPL-2.0
/* Print the rows and columns of standard input, which need not be a tty as for stty. */
#include <err.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <unistd.h>

int main(void)
{
	struct winsize size;

	if (ioctl(STDIN_FILENO, TIOCGWINSZ, &size))
		err(1, "TIOCGWINSZ");
	printf("%d %d\n", size.ws_row, size.ws_col);
	return 0;
}
