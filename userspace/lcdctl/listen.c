// SPDX-License-Identifier: GPL-2.0
/* Keys as a command takes them: from the devices that the user chose, and dying of errors. */
#include <errno.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "listen.h"
#include "panel.h"

static const int ending_signals[] = { SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGTERM };

static const char **devices;
static size_t device_count;
static char *device_list;

static struct lcdterm *own_panel;
static struct lcdterm_keys *own_keys;
static atomic_int caught;

bool keys_option(int option)
{
	size_t length = device_list ? strlen(device_list) : 0;

	if (option != 'k')
		return false;
	devices = resize(devices, (device_count + 2) * sizeof(*devices));
	devices[device_count++] = optarg;
	devices[device_count] = NULL;
	device_list = resize(device_list, length + strlen(optarg) + sizeof(","));
	sprintf(device_list + length, "%s%s", length ? "," : "", optarg);
	return true;
}

const char *keys_named(void)
{
	return device_list;
}

int parse_timeout_ms(const char *text)
{
	return parse_seconds("--timeout", text) * 1000;
}

struct lcdterm_keys *listen_open(struct lcdterm *lcd, int depth)
{
	struct lcdterm_keys *keys;

	if (lcdterm_keys_open(lcd, devices, depth, &keys))
		die("%s", lcdterm_error(lcd));
	return keys;
}

void listen_warn(const struct lcdterm_keys *keys)
{
	if (lcdterm_keys_warning(keys))
		warnx("%s", lcdterm_keys_warning(keys));
}

static void mask_signals(int how)
{
	sigset_t set;

	sigemptyset(&set);
	for (size_t i = 0; i < ARRAY_SIZE(ending_signals); i++)
		sigaddset(&set, ending_signals[i]);
	sigprocmask(how, &set, NULL);
}

static void catch(int number)
{
	caught = number;
	lcdterm_keys_interrupt(own_keys);
}

/* A shell leaves its loop only if the command died of the Ctrl-C. */
static void close_keys(void)
{
	mask_signals(SIG_BLOCK);
	lcdterm_keys_close(own_keys);
	if (!caught)
		return;
	signal(caught, SIG_DFL);
	raise(caught);
	mask_signals(SIG_UNBLOCK);
}

struct lcdterm_keys *listen_until_exit(struct lcdterm *lcd, int depth)
{
	struct sigaction action = { .sa_handler = catch }, before;

	mask_signals(SIG_BLOCK);
	own_panel = lcd;
	own_keys = listen_open(lcd, depth);
	atexit(close_keys);
	for (size_t i = 0; i < ARRAY_SIZE(ending_signals); i++)
		if (!sigaction(ending_signals[i], NULL, &before) && before.sa_handler != SIG_IGN)
			sigaction(ending_signals[i], &action, NULL);
	mask_signals(SIG_UNBLOCK);
	return own_keys;
}

struct lcdterm_keys *listen_for_menu(void)
{
	struct panel panel = panel_find();
	struct lcdterm *whole;

	panel_need(&panel, lcdterm_open_panel(panel.lcd, &whole));
	lcdterm_close(panel.lcd);
	listen_until_exit(whole, LCDTERM_MENU_DEPTH);
	listen_warn(own_keys);
	return own_keys;
}

int listen_need(int result)
{
	/* -ENXIO has been told as a warning. */
	if (result == -ECANCELED || result == -ETIMEDOUT || result == -EINTR || result == -ENXIO)
		exit(1);
	if (result < 0)
		die("%s", lcdterm_error(own_panel));
	return result;
}

void print_now(const char *line)
{
	if (puts(line) != EOF && !fflush(stdout))
		return;
	if (caught)
		exit(1);
	err(1, "standard output");
}
