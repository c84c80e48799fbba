// SPDX-License-Identifier: GPL-2.0
/* Questions, and the signals that end them. */
#include <ctype.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/signalfd.h>
#include <unistd.h>

#include "ask.h"
#include "cli.h"

#define ANSWER_SIZE	128
#define MAX_UNATTENDED	50
#define TICK_MS		400
#define MAX_DIGITS	4
#define EXIT_SIGNAL	128
#define SEPARATORS	" \t,;.)"

static int signals;
static void (*ticker)(int);
static int ticker_argument;

void ask_begin(void)
{
	sigset_t set;

	sigemptyset(&set);
	sigaddset(&set, SIGINT);
	sigaddset(&set, SIGQUIT);
	sigaddset(&set, SIGTERM);
	sigaddset(&set, SIGHUP);
	sigaddset(&set, SIGPIPE);
	sigprocmask(SIG_BLOCK, &set, NULL);
	signals = signalfd(-1, &set, SFD_CLOEXEC);
	if (signals < 0)
		err(1, "cannot watch for Ctrl-C");
}

/* Unbuffered, so that poll() knows of all that is unread. */
static int next_key(void)
{
	struct pollfd files[] = { { signals, POLLIN, 0 }, { STDIN_FILENO, POLLIN, 0 } };
	struct signalfd_siginfo signal;
	unsigned char key;

	while (!poll(files, ARRAY_SIZE(files), ticker ? TICK_MS : -1))
		ticker(ticker_argument);
	if (files[0].revents && read(signals, &signal, sizeof(signal)) > 0) {
		putchar('\n');
		exit(EXIT_SIGNAL + signal.ssi_signo);
	}
	return read(STDIN_FILENO, &key, 1) == 1 ? key : EOF;
}

bool is_unattended(void)
{
	return !isatty(STDIN_FILENO);
}

char *ask(const char *question)
{
	static char answer[ANSWER_SIZE];
	static int asked;
	size_t length = 0;
	int key;

	if (is_unattended() && ++asked > MAX_UNATTENDED)
		die("the answers do not fit the questions");

	printf("%s\n> ", question);
	fflush(stdout);
	while ((key = next_key()) != '\n' && key != EOF)
		if (length < sizeof(answer) - 1 && (length || !isspace(key)))
			answer[length++] = key ? tolower(key) : '?';
	while (length && isspace((unsigned char)answer[length - 1]))
		length--;
	answer[length] = '\0';

	if (is_unattended())
		puts(answer);
	putchar('\n');
	fflush(stdout);
	if (key == EOF && !length)
		die("the input ended before the last answer");
	return answer;
}

bool is_among(const char *answer, const char *words)
{
	for (size_t length; *words; words += length + !!words[length]) {
		length = strcspn(words, "|");
		if (length == strlen(answer) && !strncmp(answer, words, length))
			return true;
	}
	return false;
}

bool ask_yes(const char *question, bool usual)
{
	for (;;) {
		const char *answer = ask(question);

		if (!*answer)
			return usual;
		if (is_among(answer, WORDS_YES "|" WORDS_NO))
			return is_among(answer, WORDS_YES);
		puts("Please type yes or no.");
	}
}

bool ask_yes_while(const char *question, void (*tick)(int), int argument)
{
	bool yes;

	ticker = tick;
	ticker_argument = argument;
	yes = ask_yes(question, false);
	ticker = NULL;
	return yes;
}

int ask_number(const char *question, int min, int max)
{
	for (;;) {
		const char *answer = ask(question);
		int number;

		if (is_among(answer, WORDS_BACK))
			return ASK_BACK;
		if (split_numbers(answer, &number, 1) == 1 && number >= min && number <= max)
			return number;
		printf("That is no number from %d to %d.\n", min, max);
	}
}

static const char *skip_gpio(const char *text)
{
	static const char *const names[] = { "gpio", "bcm" };

	for (size_t i = 0; i < ARRAY_SIZE(names); i++)
		if (!strncmp(text, names[i], strlen(names[i])))
			return text + strlen(names[i]) + strspn(text + strlen(names[i]), " _-");
	return text;
}

bool names_gpios(const char *text)
{
	for (; *text; text++)
		if (skip_gpio(text) != text)
			return true;
	return false;
}

int split_numbers(const char *text, int *numbers, int max_count)
{
	int count = 0;

	for (text += strspn(text, SEPARATORS); *text; text += strspn(text, SEPARATORS)) {
		size_t digits;

		text = skip_gpio(text);
		digits = strspn(text, "0123456789");
		if (!digits || digits > MAX_DIGITS || count == max_count)
			return -1;
		numbers[count++] = atoi(text);
		text += digits;
	}
	return count;
}
