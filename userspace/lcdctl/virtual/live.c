// SPDX-License-Identifier: GPL-2.0
/*
 * A virtual panel live on the user's terminal, above a command.
 *
 * The command has a smaller terminal of its own. We stand between the two, to draw the
 * picture in the gaps of its output and to take the keys that are buttons.
 */
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <pty.h>
#include <stdlib.h>
#include <string.h>
#include <sys/eventfd.h>
#include <unistd.h>

#include "../cli.h"
#include "below.h"
#include "live.h"
#include "picture.h"

#define FRAME_MS	20
/* That of a controller at its usual clock. */
#define BLINK_MS	400
#define CHUNK		4096
/* More than a terminal holds. */
#define LAST_CHUNKS	64

enum { SIGNALS, CHANGES, USER, COMMAND, POLLS };

/**
 * struct live - the state of it
 * @lcd: the panel
 * @master: our end of the command's terminal
 * @size: of the user's terminal
 * @picture: its upper part
 * @below: and its lower part
 * @drawn_ms: when the picture was last drawn
 * @is_stale: the glass has changed since
 * @blinks: it has a blinking cursor
 * @has_typed: the user is in the middle of a line
 * @input_length: of @input
 * @input: what the command's terminal has yet to take
 */
struct live {
	struct lcdterm *lcd;
	int master;
	struct winsize size;
	struct picture picture;
	struct below below;
	long long drawn_ms;
	bool is_stale;
	bool blinks;
	bool has_typed;
	size_t input_length;
	char input[CHUNK];
};

static const struct button {
	const char *sequence;
	const char *name;
} buttons[] = {
	{ "\033[A", "up" }, { "\033[B", "down" }, { "\033[C", "right" }, { "\033[D", "left" },
	{ "\033OA", "up" }, { "\033OB", "down" }, { "\033OC", "right" }, { "\033OD", "left" },
	{ "\r", "enter" },
};

static struct termios user_modes;
static bool has_keyboard;

static void lay_out(struct live *live, const struct glass *glass)
{
	struct winsize size = {};

	if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) || !size.ws_row || !size.ws_col)
		size = (struct winsize) { .ws_row = 24, .ws_col = 80 };
	picture_fit(&live->picture, glass, &size);
	if (live->below.top == live->picture.lines && !memcmp(&size, &live->size, sizeof(size)))
		return;

	/* What was on the screen goes to the terminal's history. */
	below_release();
	for (int line = 1; line < size.ws_row; line++)
		putchar('\n');
	fputs("\033[H\033[J", stdout);
	live->below.top = live->picture.lines;
	below_confine(&live->below);

	live->size = size;
	size.ws_row = size.ws_row > live->below.top ? size.ws_row - live->below.top : 1;
	ioctl(live->master, TIOCSWINSZ, &size);
}

static void draw(struct live *live)
{
	struct sight sight;

	sight_take(&sight, live->lcd);
	lay_out(live, &sight.glass);
	if (live->below.wiped)
		memset(live->picture.drawn, 0, sizeof(live->picture.drawn));
	live->below.wiped = false;
	live->is_stale = false;
	live->drawn_ms = now_ms();
	live->blinks = sight.glass.blinks;
	sight.glass.blinks &= live->drawn_ms / BLINK_MS % 2;
	picture_draw(&live->picture, &sight);
}

/* Returns how long the next picture can wait, or -1 for ever. */
static int draw_if_due(struct live *live)
{
	long long due_ms = (live->drawn_ms / BLINK_MS + 1) * BLINK_MS, now = now_ms();

	if (live->is_stale || live->below.wiped)
		due_ms = live->drawn_ms + FRAME_MS;
	else if (!live->blinks)
		return -1;
	if (due_ms > now)
		return due_ms - now;
	draw(live);
	return 0;
}

static bool is_set(struct lcdterm *lcd, const char *attribute)
{
	char value[16];

	return lcdterm_get(lcd, attribute, value, sizeof(value)) > 0 && atoi(value);
}

/* Returns how many of the @bytes were a button that a program listens to. */
static size_t take_button(struct live *live, const char *bytes, size_t count)
{
	/* Enter ends a line that has been begun, or no shell could be used beside a listener. */
	if (*bytes == '\r' && live->has_typed)
		return 0;

	for (size_t i = 0; i < ARRAY_SIZE(buttons); i++) {
		const struct button *button = &buttons[i];
		size_t length = strlen(button->sequence);

		if (length > count || memcmp(bytes, button->sequence, length))
			continue;
		if (is_set(live->lcd, "listening"))
			return lcdterm_set(live->lcd, "press", button->name) ? 0 : length;
		if (is_set(live->lcd, "backlight_timeout_ms"))
			lcdterm_set(live->lcd, "backlight", "1");
	}
	return 0;
}

/* Returns false if the user's terminal has gone. */
static bool take_input(struct live *live)
{
	char bytes[CHUNK];
	ssize_t count = read(STDIN_FILENO, bytes, sizeof(bytes));

	for (ssize_t i = 0; i < count;) {
		size_t taken = take_button(live, bytes + i, count - i);

		if (!taken) {
			live->has_typed = (unsigned char)bytes[i] >= ' ' || bytes[i] == '\t';
			live->input[live->input_length++] = bytes[i];
		}
		i += taken ?: 1;
	}
	return count > 0 || (count < 0 && errno == EAGAIN);
}

static void give_input(struct live *live)
{
	ssize_t count = write(live->master, live->input, live->input_length);

	if (count <= 0)
		return;
	live->input_length -= count;
	memmove(live->input, live->input + count, live->input_length);
}

static bool pass_output(struct live *live)
{
	char bytes[CHUNK];
	ssize_t count = read(live->master, bytes, sizeof(bytes));

	if (count > 0)
		below_pass(&live->below, bytes, count);
	return count > 0;
}

static void serve(struct live *live, struct keeper *keeper, int changes)
{
	int timeout_ms = draw_if_due(live);
	struct pollfd polls[POLLS] = {
		[SIGNALS] = { keeper->signals, POLLIN, 0 },
		[CHANGES] = { live->is_stale ? -1 : changes, POLLIN, 0 },
		[USER] = { has_keyboard && !live->input_length ? STDIN_FILENO : -1, POLLIN, 0 },
		[COMMAND] = { live->master, POLLIN | (live->input_length ? POLLOUT : 0), 0 },
	};

	fflush(stdout);
	poll(polls, POLLS, timeout_ms);

	if (polls[SIGNALS].revents)
		keeper_serve(keeper);
	if (polls[CHANGES].revents)
		eventfd_read(changes, &(eventfd_t){ 0 });
	live->is_stale |= polls[CHANGES].revents || keeper->resized;
	keeper->resized = false;

	if (polls[USER].revents && !take_input(live)) {
		has_keyboard = false;
		kill(keeper->command, SIGHUP);
	}
	if (polls[COMMAND].revents & POLLOUT)
		give_input(live);
	if (polls[COMMAND].revents & POLLIN)
		pass_output(live);
}

static void give_terminal_back(void)
{
	below_release();
	fflush(stdout);
	/* If lcdctl was killed, the shell has the terminal again, and we are in the background. */
	signal(SIGTTOU, SIG_IGN);
	if (has_keyboard)
		tcsetattr(STDIN_FILENO, TCSANOW, &user_modes);
}

/* A job in the background would be stopped for it. */
static void take_keyboard(void)
{
	pid_t foreground = tcgetpgrp(STDIN_FILENO);
	struct termios raw;

	has_keyboard = !tcgetattr(STDIN_FILENO, &user_modes) &&
		       (foreground <= 0 || foreground == getpgrp());
	raw = user_modes;
	cfmakeraw(&raw);
	if (has_keyboard)
		tcsetattr(STDIN_FILENO, TCSANOW, &raw);
}

void live_run(struct keeper *keeper, char **command, struct lcdterm *lcd, int changes)
{
	static char buffer[PICTURE_MAX_LINES * PICTURE_LINE_SIZE];
	static struct live live;
	int terminal;

	setvbuf(stdout, buffer, _IOFBF, sizeof(buffer));
	take_keyboard();
	atexit(give_terminal_back);
	if (openpty(&live.master, &terminal, NULL, has_keyboard ? &user_modes : NULL, NULL))
		err(1, "cannot make a terminal for the command");
	fcntl(live.master, F_SETFL, O_NONBLOCK);
	fcntl(live.master, F_SETFD, FD_CLOEXEC);
	fcntl(terminal, F_SETFD, FD_CLOEXEC);

	live.lcd = lcd;
	draw(&live);
	fflush(stdout);
	keeper_run(keeper, command, terminal);
	while (!keeper->ended)
		serve(&live, keeper, changes);

	for (int i = 0; i < LAST_CHUNKS && pass_output(&live); i++)
		;
	lcdterm_sync(lcd);
	draw(&live);
	close(terminal);
	close(live.master);
}
