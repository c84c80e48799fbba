// SPDX-License-Identifier: GPL-2.0
/* Usage: write-once FILE. Like cat, but with one write(), and a short one is an error. */
#include <err.h>
#include <fcntl.h>
#include <sys/mman.h>
#include <unistd.h>

int main(int argc, char **argv)
{
	ssize_t size, written;
	void *content;
	int fd;

	if (argc != 2)
		errx(2, "usage: write-once FILE");
	fd = open(argv[1], O_RDONLY);
	size = lseek(fd, 0, SEEK_END);
	content = mmap(NULL, size, PROT_READ, MAP_PRIVATE, fd, 0);
	if (content == MAP_FAILED)
		err(1, "%s", argv[1]);

	written = write(STDOUT_FILENO, content, size);
	if (written < 0)
		err(1, "write");
	if (written != size)
		errx(1, "only %zd of %zd bytes were taken", written, size);
	return 0;
}
