// SPDX-License-Identifier: GPL-2.0 OR MIT
/*
 * Pop-ups. Each has a window of its own, and ends the older ones only once it covers them.
 *
 * They find each other by a few sockets with known names, the seats. A pop-up takes a seat, then
 * notes the time, and in the end sends that time to every seat. So of any two, the older is
 * sure to hear of the newer; and however fast they come, there are only as many as seats.
 */
#include <poll.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <time.h>
#include <unistd.h>

#include "handle.h"

#define SEATS		4
#define RETRY_MS	2
/* A pop-up whose process is stopped holds the others up no longer than this. */
#define PATIENCE_MS	1000
#define NS_PER_MS	1000000LL

struct lcdterm_popup {
	struct lcdterm *window;
	int seat;
	long long birth;
};

static long long now(void)
{
	struct timespec time;

	clock_gettime(CLOCK_MONOTONIC, &time);
	return time.tv_sec * 1000 * NS_PER_MS + time.tv_nsec;
}

/* False once the waiting that began at @start has gone on too long. */
static bool wait_a_little(long long start)
{
	poll(NULL, 0, RETRY_MS);
	return now() - start < PATIENCE_MS * NS_PER_MS;
}

/* It is abstract, so it goes with its process. Long paths differ at their ends. */
static struct sockaddr_un seat_address(const struct lcdterm *lcd, int seat)
{
	struct sockaddr_un address = { .sun_family = AF_UNIX };
	int excess = (int)strlen(lcd->name) - 80;

	sprintf(address.sun_path + 1, "lcdterm/popup/%c/%.80s", '0' + seat,
		lcd->name + max(excess, 0));
	return address;
}

static bool take_seat(const struct lcdterm_popup *popup)
{
	for (int seat = 0; seat < SEATS; seat++) {
		struct sockaddr_un address = seat_address(popup->window, seat);

		if (!bind(popup->seat, (void *)&address, sizeof(address)))
			return true;
	}
	return false;
}

/* Returns how many seats are taken, this pop-up's own included. */
static int end_older(const struct lcdterm_popup *popup)
{
	int count = 0;

	for (int seat = 0; seat < SEATS; seat++) {
		struct sockaddr_un address = seat_address(popup->window, seat);

		count += sendto(popup->seat, &popup->birth, sizeof(popup->birth), MSG_NOSIGNAL,
				(void *)&address, sizeof(address)) >= 0 || errno == EAGAIN;
	}
	return count;
}

static bool is_replaced(const struct lcdterm_popup *popup)
{
	long long birth;

	while (recv(popup->seat, &birth, sizeof(birth), 0) == sizeof(birth))
		if (birth > popup->birth)
			return true;
	return false;
}

/* If the older pop-up has the panel's last window, it has to go first after all. */
static int open_window(struct lcdterm_popup *popup)
{
	long long start = now();
	int ret;

	while (!take_seat(popup) && wait_a_little(start))
		;
	popup->birth = now();
	for (bool tries_again = true;;) {
		ret = lcdterm_window(popup->window, 0, 0, 0, 0, LCDTERM_TOP_DEPTH);
		if (ret != -ENOSPC || !tries_again)
			return ret;
		tries_again = end_older(popup) > 1 && wait_a_little(popup->birth);
	}
}

/* Cut a row from *@text, at a blank if that keeps a word whole and a row is to follow. */
static char *cut_row(struct lcdterm *lcd, const char **text, int width, bool is_last)
{
	const char *start = *text, *blank;
	int length = lcdterm_fit(lcd, start, width), line = strcspn(start, "\n");

	length = min(max(length, 0), line);
	blank = memrchr(start, ' ', length);
	if (!is_last && blank && blank > start && length < line && start[length] != ' ')
		length = blank - start;
	*text += length + strspn(start + length, " \r");
	*text += **text == '\n';
	return strndup(start, length);
}

/* Returns 1 if the text had to be cut short. On a panel of one row, it shares that with the bar. */
static int draw(struct lcdterm *lcd, const char *text, double percent)
{
	bool has_bar = percent >= 0, shares = has_bar && lcd->rows == 1;
	int room = lcd->rows - (has_bar && !shares), width = lcd->columns, indent = 0;
	int count = 0, top, ret = lcdterm_measure(lcd, text);
	double fraction = percent / 100;
	char *rows[LCDTERM_MAX_ROWS];

	if (shares && ret > 0) {
		width = min(ret, width / 2);
		indent = width + 1;
	}
	for (ret = min(ret, 0); *text && count < room; count++)
		rows[count] = cut_row(lcd, &text, width, count == room - 1);

	top = (room - count) / 2;
	for (int i = 0; i < count; i++) {
		ret = ret ?: !rows[i] ? lcd_lost(lcd, ENOMEM) :
		      lcdterm_text(lcd, top + i, 0, width, LCDTERM_CENTER, rows[i]);
		free(rows[i]);
	}
	if (!ret && has_bar)
		ret = lcdterm_bars(lcd, shares ? 0 : top + count, indent, lcd->columns - indent,
				   LCDTERM_RIGHTWARDS, &fraction, 1);
	return ret ?: text[strspn(text, " \r\n")] != '\0';
}

/* With no timeout, a light that is off was meant to be. */
static int wake_light(struct lcdterm *lcd)
{
	static const char light_on[] = "\033[L+";
	char timeout[LCDTERM_TEXT_SIZE];
	int ret = lcd_get(lcd, "backlight_timeout_ms", timeout);

	return ret > 0 && atoi(timeout) ? lcdterm_write(lcd, light_on, strlen(light_on)) : 0;
}

static int show(struct lcdterm_popup *popup, const char *text, double percent)
{
	int ret = open_window(popup), is_cut;

	if (ret)
		return ret;
	is_cut = draw(popup->window, text, percent);
	ret = min(is_cut, 0) ?: wake_light(popup->window) ?: lcdterm_sync(popup->window);
	if (!ret)
		end_older(popup);
	return ret ?: is_cut;
}

int lcdterm_popup_show(struct lcdterm *lcd, const char *text, double percent,
		       struct lcdterm_popup **result)
{
	struct lcdterm_popup *popup;
	int ret;

	*result = NULL;
	if (!(percent <= 100))
		return lcd_fail(lcd, EINVAL, "a bar is filled from 0 to 100 percent, not %g",
				percent);
	popup = calloc(1, sizeof(*popup));
	if (!popup)
		return lcd_lost(lcd, ENOMEM);

	popup->seat = socket(AF_UNIX, SOCK_DGRAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0);
	ret = popup->seat < 0 ? lcd_fail(lcd, errno, "a pop-up needs a socket: %m") :
				lcdterm_open_panel(lcd, &popup->window);
	ret = ret ?: show(popup, text, percent);
	if (ret >= 0) {
		*result = popup;
		return ret;
	}

	if (popup->window)
		lcd_close_other(lcd, popup->window, ret);
	if (popup->seat >= 0)
		close(popup->seat);
	free(popup);
	return ret;
}

/* A virtual panel hangs up when it ends. */
static void linger(const struct lcdterm_popup *popup, int ms)
{
	struct pollfd polls[] = { { popup->seat, POLLIN, 0 }, { lcdterm_fd(popup->window), 0, 0 } };
	long long left, end = now() + ms * NS_PER_MS;

	while ((left = end - now()) > 0 && !is_replaced(popup) && !polls[1].revents)
		poll(polls, ARRAY_SIZE(polls), (left - 1) / NS_PER_MS + 1);
}

void lcdterm_popup_end(struct lcdterm_popup *popup, int after_ms)
{
	if (!popup)
		return;
	linger(popup, after_ms);
	lcdterm_close(popup->window);
	close(popup->seat);
	free(popup);
}
