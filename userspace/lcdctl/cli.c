// SPDX-License-Identifier: GPL-2.0
/* Options, numbers and prompts. */
#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "cli.h"

#define MAX_LETTERS	26
#define MAX_SECONDS	86400

static const char *device;

static void list_letters(const struct option *option, char *letters)
{
	*letters++ = '+';
	*letters++ = ':';
	for (; option->name; option++) {
		if (option->val >= FIRST_LONG_OPTION)
			continue;
		*letters++ = option->val;
		if (option->has_arg)
			*letters++ = ':';
	}
	*letters = '\0';
}

/* An option has a letter after its dashes, which -5.2 and --:-- have not. */
static bool is_operand(const char *argument)
{
	size_t dashes = strspn(argument, "-");

	return strcmp(argument, "--") && !(dashes && isalpha((unsigned char)argument[dashes]));
}

/* As getopt_long(), which would take a negative number for options. */
static int get_option(int argc, char **argv, const char *letters, const struct command *command)
{
	static int operands;
	int option;

	while (!command->takes_command && optind < argc && is_operand(argv[optind]))
		argv[++operands] = argv[optind++];

	option = getopt_long(argc, argv, letters, command->options, NULL);
	if (option == -1) {
		optind -= operands;
		memmove(argv + optind, argv + 1, operands * sizeof(*argv));
		operands = 0;
	}
	return option;
}

int next_option(const struct command *command, int argc, char **argv)
{
	char letters[2 * MAX_LETTERS + 3];
	int option;

	list_letters(command->options, letters);
	while ((option = get_option(argc, argv, letters, command)) == 'd')
		device = optarg;

	switch (option) {
	case -1:
		return 0;
	case 'h':
		fputs(command->help, stdout);
		exit(0);
	case ':':
		die_usage("%s needs a value; see 'lcdctl %s --help'", argv[optind - 1],
			  command->name);
	case '?':
		if (optopt && optopt < FIRST_LONG_OPTION && !strchr(letters + 2, optopt))
			die_usage("unknown option -%c; see 'lcdctl %s --help'", optopt,
				  command->name);
		die_usage("unknown option %s; see 'lcdctl %s --help'", argv[optind - 1],
			  command->name);
	default:
		return option;
	}
}

void expect_no_more_arguments(const struct command *command, int argc, char **argv)
{
	if (optind < argc)
		die_usage("unexpected '%s'; see 'lcdctl %s --help'", argv[optind], command->name);
}

const char *chosen_device(void)
{
	const char *name = device ?: getenv("LCDCTL_DEVICE");

	if (!name || !*name)
		name = getenv("LCDTERM_DEVICE");
	return name && *name ? name : NULL;
}

int parse_integer(const char *what, const char *text, int min, int max)
{
	char *end;
	long value = strtol(text, &end, strncasecmp(text, "0x", 2) ? 10 : 16);

	if (end == text || *end || value < min || value > max)
		die_usage("%s must be a number from %d to %d, not '%s'", what, min, max, text);
	return value;
}

bool read_real(const char *what, const char *text, double *value, struct reason *reason)
{
	char *end;

	*value = strtod(text, &end);
	if (end == text || end[strspn(end, " \t\r\n")] || !isfinite(*value))
		return mistake(reason, "%s must be a number such as 42 or 0.5, not '%s'", what,
			       text);
	return true;
}

double parse_real(const char *what, const char *text)
{
	struct reason reason;
	double value;

	if (!read_real(what, text, &value, &reason))
		die_usage("%s", reason.text);
	return value;
}

double parse_seconds(const char *what, const char *text)
{
	double seconds = parse_real(what, text);

	if (seconds <= 0 || seconds > MAX_SECONDS)
		die_usage("%s must be above 0 and at most %d seconds, not '%s'", what,
			  MAX_SECONDS, text);
	return seconds;
}

enum lcdterm_align parse_alignment(const char *text)
{
	if (!strcmp(text, "left"))
		return LCDTERM_LEFT;
	if (!strcmp(text, "center") || !strcmp(text, "centre"))
		return LCDTERM_CENTER;
	if (!strcmp(text, "right"))
		return LCDTERM_RIGHT;
	die_usage("--align must be left, center or right, not '%s'", text);
}

long long now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

void sleep_seconds(double seconds)
{
	struct timespec time = { .tv_sec = seconds };

	time.tv_nsec = (seconds - time.tv_sec) * 1e9;
	nanosleep(&time, NULL);
}

bool wait_for_user(double seconds, const char *prompt)
{
	int answer, key;

	fflush(stdout);
	if (seconds) {
		sleep_seconds(seconds);
		return true;
	}

	if (isatty(STDIN_FILENO))
		fprintf(stderr, "Press Enter %s: ", prompt);
	answer = getchar();
	for (key = answer; key != '\n' && key != EOF;)
		key = getchar();
	return answer != EOF && tolower(answer) != 'q';
}

void *resize(void *memory, size_t size)
{
	memory = realloc(memory, size ?: 1);
	if (!memory)
		die("out of memory");
	return memory;
}
