// SPDX-License-Identifier: GPL-2.0
/* lcdctl status: keep the machine's name, addresses and health on a panel. */
#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/param.h>
#include <time.h>
#include <unistd.h>

#include "../status/layout.h"
#include "../status/service.h"
#include "../window/place.h"
#include "commands.h"

#define REFRESH_SECONDS	5.0

enum { OPTION_DISK = FIRST_LONG_OPTION };

struct display {
	struct panel panel;
	struct place place;
	bool has_window;
};

static int open_window(struct display *display)
{
	struct panel *panel = &display->panel;
	int ret = place_window(&display->place, panel->lcd);

	panel->rows = lcdterm_rows(panel->lcd);
	panel->columns = lcdterm_columns(panel->lcd);
	display->has_window = !ret;
	return ret;
}

/*
 * The panel is reached by name, and failures pass: it may be unplugged or set up anew
 * meanwhile, and come back in another size. A window is kept for as long as it lasts.
 */
static bool is_available(struct display *display)
{
	bool is_paused = status_is_paused();

	if (display->has_window && !is_paused && lcdterm_sync(display->panel.lcd) != -ENODEV)
		return true;
	display->has_window = false;
	return !panel_reopen(&display->panel) && !is_paused &&
	       (!display->place.is_given || !open_window(display));
}

/* lineN takes no escapes, in any mode. With raw bytes there is no sure degree sign. */
static void show_row(const struct panel *panel, int row, const char *cells)
{
	char name[] = { 'l', 'i', 'n', 'e', '0' + row, '\0' };
	char text[2 * ROW_SIZE], *end = text, encoding[16] = "";

	lcdterm_get(panel->lcd, "encoding", encoding, sizeof(encoding));
	for (; *cells; cells++)
		if (*cells == *DEGREE)
			end = stpcpy(end, strcmp(encoding, "raw") ? "°" : " ");
		else
			*end++ = *cells;
	*end = '\0';
	lcdterm_set(panel->lcd, name, text);
}

static void show_page(const struct panel *panel, const char *disk, unsigned int turn)
{
	char rows[PANEL_MAX_ROWS][ROW_SIZE];
	struct facts facts;

	gather_facts(&facts, disk);
	lay_out_page(&facts, panel, turn, rows);
	for (int row = 0; row < panel->rows; row++)
		show_row(panel, row, rows[row]);
	lcdterm_flush(panel->lcd);
}

static double seconds_on(clockid_t clock)
{
	struct timespec now;

	clock_gettime(clock, &now);
	return now.tv_sec + now.tv_nsec / 1e9;
}

static double seconds_to_multiple(double time, double period)
{
	return ((long long)(time / period) + 1) * period - time;
}

/* Until the page turns, the minute does, or the facts are stale. False for a signal to stop. */
static bool await_change(double elapsed, double interval, const sigset_t *stops)
{
	double to_minute = seconds_to_multiple(seconds_on(CLOCK_REALTIME), 60);
	double to_turn = seconds_to_multiple(elapsed, interval);
	double seconds = MIN(to_turn, MIN(to_minute, REFRESH_SECONDS));
	struct timespec time = { .tv_sec = seconds };

	time.tv_nsec = (seconds - time.tv_sec) * 1e9;
	return sigtimedwait(stops, NULL, &time) < 0;
}

static void keep_showing(struct display *display, const char *disk, double interval)
{
	const struct panel *panel = &display->panel;
	double start = seconds_on(CLOCK_MONOTONIC);
	sigset_t stops;

	sigemptyset(&stops);
	sigaddset(&stops, SIGINT);
	sigaddset(&stops, SIGTERM);
	sigprocmask(SIG_BLOCK, &stops, NULL);

	do {
		if (is_available(display))
			show_page(panel, disk, (seconds_on(CLOCK_MONOTONIC) - start) / interval);
	} while (await_change(seconds_on(CLOCK_MONOTONIC) - start, interval, &stops));

	/* A clock that has stopped would mislead. */
	if (!display->place.is_given && is_available(display))
		lcdterm_set(panel->lcd, "clear", "1");
}

static void run_status(int argc, char **argv)
{
	double interval = REFRESH_SECONDS;
	struct display display = {};
	const char *disk = "/";
	int option;

	while ((option = next_option(&status_command, argc, argv))) {
		if (option == 'i')
			interval = parse_seconds("--interval", optarg);
		else if (!place_option(&display.place, option))
			disk = optarg;
	}
	expect_no_more_arguments(&status_command, argc, argv);
	if (interval < 1)
		die_usage("--interval must be a second or more, to leave time for reading");
	if (access(disk, F_OK))
		err(1, "%s", disk);

	display.panel = panel_find();
	/* Clearing undoes a shift, and says so if the user may not write. */
	if (!status_is_paused())
		panel_need(&display.panel, display.place.is_given ? open_window(&display) :
					   lcdterm_set(display.panel.lcd, "clear", "1"));
	keep_showing(&display, disk, interval);
	lcdterm_close(display.panel.lcd);
}

static const struct option options[] = {
	PLACE_OPTIONS,
	{ "interval", required_argument, NULL, 'i' },
	{ "disk", required_argument, NULL, OPTION_DISK },
	DEVICE_OPTION, HELP_OPTION, {}
};

const struct command status_command = {
	.name = "status",
	.summary = "keep showing this machine's name, addresses and load",
	.help = "Usage: lcdctl status [OPTION]...\n"
		"Show the host name, IP addresses, time, temperature, load, memory and disk, until\n"
		"Ctrl-C. For every boot:  sudo systemctl enable --now lcdterm-status@lcd0\n"
		"Give --row, --width or the like to use only a part of the panel.\n\n"
		"  -i, --interval N     seconds for each page, if there are several (default: 5)\n"
		"      --disk PATH      the file system whose use is shown (default: /)\n"
		PLACE_HELP
		DEVICE_HELP,
	.options = options,
	.run = run_status,
};
