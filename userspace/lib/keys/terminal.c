// SPDX-License-Identifier: GPL-2.0 OR MIT
/* Keys that are typed on a terminal. */
#include <fcntl.h>
#include <linux/major.h>
#include <poll.h>
#include <signal.h>
#include <sys/epoll.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "keys.h"

#define ESCAPE		0x1b
/* For the rest of a sequence. An Escape that nothing follows so soon is the key. */
#define SEQUENCE_MS	50

/* There, to read it or to set its modes would stop the program. */
static bool is_in_background(int fd)
{
	pid_t foreground = tcgetpgrp(fd);

	return foreground > 0 && foreground != getpgrp();
}

/* A script has no job control. This is how its shell marks what it starts with "&". */
static bool is_scripts_job(void)
{
	struct sigaction quit;
	struct stat input;

	return !sigaction(SIGQUIT, NULL, &quit) && quit.sa_handler == SIG_IGN &&
	       !fstat(STDIN_FILENO, &input) && input.st_rdev == makedev(MEM_MAJOR, 3);
}

bool lcd_own_terminal(char path[32])
{
	int fd = open("/dev/tty", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	unsigned int number;
	bool is_ours;

	if (fd < 0)
		return !ttyname_r(STDIN_FILENO, path, 32) && !access(path, R_OK);
	is_ours = !is_in_background(fd) && !is_scripts_job() && !ioctl(fd, TIOCGDEV, &number);
	close(fd);
	if (!is_ours)
		return false;

	/* Ranks need the terminal's own file, which after "su" is another user's. */
	if (major(number) == UNIX98_PTY_SLAVE_MAJOR)
		sprintf(path, "/dev/pts/%u", minor(number));
	else
		sprintf(path, "/dev/char/%u:%u", major(number), minor(number));
	if (access(path, R_OK))
		sprintf(path, "/dev/tty");
	return true;
}

static int open_terminal(struct source *source)
{
	return isatty(source->fd) ? 0 : -ENOTTY;
}

static int take_terminal(struct lcdterm_keys *keys, struct source *source)
{
	struct epoll_event event = { .events = EPOLLIN, .data.ptr = source };
	struct termios modes;

	if (is_in_background(source->fd) ||
	    (!source->is_unranked && flock(source->fd, LOCK_EX | LOCK_NB)))
		return -EBUSY;
	/* Only once, as a listener that is killed leaves them as it had them. */
	if (!source->terminal.knows_modes)
		source->terminal.knows_modes = !tcgetattr(source->fd, &source->terminal.modes);
	modes = source->terminal.modes;
	modes.c_lflag &= ~(ICANON | ECHO);
	modes.c_cc[VMIN] = 1;
	modes.c_cc[VTIME] = 0;
	/* A program that is stopped could not hand its devices on. */
	modes.c_cc[VSUSP] = _POSIX_VDISABLE;
	tcsetattr(source->fd, TCSANOW, &modes);
	return epoll_ctl(keys->ready, EPOLL_CTL_ADD, source->fd, &event) ? -errno : 0;
}

static void yield_terminal(struct lcdterm_keys *keys, struct source *source)
{
	epoll_ctl(keys->ready, EPOLL_CTL_DEL, source->fd, NULL);
	if (!is_in_background(source->fd))
		tcsetattr(source->fd, TCSANOW, &source->terminal.modes);
	flock(source->fd, LOCK_UN);
}

const struct source_kind lcd_key_terminal = {
	.open = open_terminal,
	.take = take_terminal,
	.yield = yield_terminal,
};

static bool read_more(const struct source *source, unsigned char *byte)
{
	struct pollfd more = { .fd = source->fd, .events = POLLIN };

	while (poll(&more, 1, SEQUENCE_MS) < 0 && errno == EINTR)
		;
	return read(source->fd, byte, 1) == 1;
}

static bool is_whole(const unsigned char *text, int length)
{
	if (*text == ESCAPE)
		return length > 2 && text[length - 1] >= '@';
	return length >= (*text >= 0xf0 ? 4 : *text >= 0xe0 ? 3 : *text >= 0xc0 ? 2 : 1);
}

static bool can_follow(const unsigned char *text, int length, unsigned char byte)
{
	if (*text != ESCAPE)
		return (byte & 0xc0) == 0x80;
	return length == 1 ? byte == '[' || byte == 'O' : byte >= ' ';
}

static bool read_first(struct lcdterm_keys *keys, struct source *source, unsigned char *byte)
{
	int count = 0;

	if (keys->typing) {
		keys->typing = NULL;
		*byte = source->terminal.ahead;
		return true;
	}
	if (!is_in_background(source->fd))
		count = read(source->fd, byte, 1);
	/* It has hung up, or is the shell's again. */
	if (!count || (count < 0 && errno != EAGAIN))
		epoll_ctl(keys->ready, EPOLL_CTL_DEL, source->fd, NULL);
	return count == 1;
}

bool lcd_read_terminal(struct lcdterm_keys *keys, struct source *source, struct key *key)
{
	unsigned char text[sizeof(key->text)] = {}, byte;
	int length = 1;

	if (!read_first(keys, source, text))
		return false;
	while (!is_whole(text, length) && length < sizeof(text) - 1 && read_more(source, &byte)) {
		if (!can_follow(text, length, byte)) {
			source->terminal.ahead = byte;
			keys->typing = source;
			break;
		}
		text[length++] = byte;
	}
	*key = lcd_key_from_text((char *)text);
	return true;
}
