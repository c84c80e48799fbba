// SPDX-License-Identifier: GPL-2.0
/*
 * Usage: hard-write DEVICE bad-pointer	write from no memory
 *	  hard-write DEVICE bad-end TEXT	write TEXT and a byte of no memory
 *	  hard-write DEVICE signal		catch a signal amid a huge write
 *	  hard-write DEVICE kill		be killed amid one
 *	  hard-write DEVICE store FILE TEXT	have TEXT written to FILE amid one
 *
 * Makes one call that a shell cannot, and prints its outcome: "whole", "short",
 * "killed" or the error. A huge write repeats "busy" in the first row.
 */
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <sched.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/uio.h>
#include <sys/wait.h>
#include <unistd.h>

#define PAGE_BYTES	4096
#define PIECES		1024
#define PIECE_BYTES	(4 * 1024)
#define PATTERN		"\033[H\rbusy"

static int report(ssize_t written, ssize_t asked)
{
	puts(written < 0 ? strerror(errno) : written < asked ? "short" : "whole");
	return 0;
}

static int write_off_the_end(int fd, const char *text)
{
	char *pages = mmap(NULL, 2 * PAGE_BYTES, PROT_READ | PROT_WRITE,
			   MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	size_t length = strlen(text);

	if (pages == MAP_FAILED || munmap(pages + PAGE_BYTES, PAGE_BYTES))
		err(1, "mmap");
	return report(write(fd, memcpy(pages + PAGE_BYTES - length, text, length), length + 1),
		      length + 1);
}

static void ignore(int signal __attribute_maybe_unused__)
{
}

static int write_huge(int fd)
{
	static struct iovec pieces[PIECES];
	static char text[PIECE_BYTES];

	for (size_t i = 0; i < sizeof(text); i++)
		text[i] = PATTERN[i % strlen(PATTERN)];
	for (int i = 0; i < PIECES; i++)
		pieces[i] = (struct iovec) { text, sizeof(text) };
	if (signal(SIGUSR1, ignore) == SIG_ERR)
		err(1, "signal");

	return report(writev(fd, pieces, PIECES), PIECES * sizeof(text));
}

/*
 * Returns once part of the write has been taken. The machine's clock stands still in a
 * write, but for the microseconds of the worker's first strobes: wake up in those.
 */
static pid_t start_huge_write(int fd)
{
	struct sched_param first = { .sched_priority = 2 };
	pid_t writer = fork();
	char text[4];

	if (writer < 0)
		err(1, "fork");
	if (!writer)
		exit(write_huge(fd));

	if (sched_setscheduler(0, SCHED_FIFO, &first))
		err(1, "priority");
	do {
		usleep(1);
		if (pread(fd, text, sizeof(text), 0) < 0)
			err(1, "read");
	} while (memcmp(text, "busy", sizeof(text)));
	return writer;
}

static int finish_huge_write(void)
{
	int status;

	if (wait(&status) < 0)
		err(1, "wait");
	if (WIFEXITED(status))
		return WEXITSTATUS(status);
	puts("killed");
	return 0;
}

static int signal_amid_write(int fd, int signal)
{
	if (kill(start_huge_write(fd), signal))
		err(1, "kill");
	return finish_huge_write();
}

static int store_amid_write(int fd, const char *path, const char *text)
{
	int file = open(path, O_WRONLY);

	if (file < 0)
		err(1, "%s", path);
	start_huge_write(fd);
	if (write(file, text, strlen(text)) < 0)
		err(1, "%s", path);
	return finish_huge_write();
}

int main(int argc, char **argv)
{
	int fd;

	if (argc < 3)
		errx(2, "usage: see the source");
	fd = open(argv[1], O_RDWR);
	if (fd < 0)
		err(1, "%s", argv[1]);

	if (argc == 3 && !strcmp(argv[2], "bad-pointer"))
		return write_off_the_end(fd, "");
	if (argc == 4 && !strcmp(argv[2], "bad-end"))
		return write_off_the_end(fd, argv[3]);
	if (argc == 3 && !strcmp(argv[2], "signal"))
		return signal_amid_write(fd, SIGUSR1);
	if (argc == 3 && !strcmp(argv[2], "kill"))
		return signal_amid_write(fd, SIGKILL);
	if (argc == 5 && !strcmp(argv[2], "store"))
		return store_amid_write(fd, argv[3], argv[4]);
	errx(2, "usage: see the source");
}
