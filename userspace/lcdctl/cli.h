/* SPDX-License-Identifier: GPL-2.0 */
/* The commands, and what they share: options, numbers and errors. */
#ifndef LCDCTL_CLI_H
#define LCDCTL_CLI_H

#include <err.h>
#include <getopt.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdnoreturn.h>

#include "../include/lcdterm.h"
#include "reason.h"

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))

#define EXIT_USAGE		2

#define die(...)		errx(1, __VA_ARGS__)
#define die_usage(...)		errx(EXIT_USAGE, __VA_ARGS__)

#define HELP_OPTION		{ "help", no_argument, NULL, 'h' }
#define DEVICE_OPTION		{ "device", required_argument, NULL, 'd' }
#define DEVICE_HELP \
	"  -d, --device PANEL   lcd1, 1 or /dev/lcd1, where there are several\n"

/* An option's value is its letter, or from here up if it has only a long name. */
#define FIRST_LONG_OPTION	256

struct command {
	const char *name;
	const char *summary;
	const char *help;
	const struct option *options;
	bool takes_command;	/* so options after the first operand are not ours */
	void (*run)(int argc, char **argv);
};

/*
 * The next option of @command, or 0, and then the other arguments start at optind.
 * Deals with --help, --device and mistakes itself.
 */
int next_option(const struct command *command, int argc, char **argv);
void expect_no_more_arguments(const struct command *command, int argc, char **argv);

/* The panel that the user named, or NULL. */
const char *chosen_device(void);

/* Numbers from the command line; @what names them in the error. */
int parse_integer(const char *what, const char *text, int min, int max);
double parse_real(const char *what, const char *text);
double parse_seconds(const char *what, const char *text);
bool read_real(const char *what, const char *text, double *value, struct reason *reason);

enum lcdterm_align parse_alignment(const char *text);

/* On the monotonic clock. */
long long now_ms(void);

void sleep_seconds(double seconds);

/* Wait @seconds, or if that is 0 "Press Enter @prompt". False if the user wants to stop. */
bool wait_for_user(double seconds, const char *prompt);

void *resize(void *memory, size_t size);

#endif
