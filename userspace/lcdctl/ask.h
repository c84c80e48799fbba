/* SPDX-License-Identifier: GPL-2.0 */
/* Questions. Ctrl-C and the end of input leave through exit(), so atexit() can tidy up. */
#ifndef LCDCTL_ASK_H
#define LCDCTL_ASK_H

#include <stdbool.h>

#define WORDS_YES	"y|yes"
#define WORDS_NO	"n|no"
#define WORDS_BACK	"back"

#define ASK_BACK	-1

/* From now on, a signal to stop waits for the next question. */
void ask_begin(void);

/* The answers are not from a terminal, so they may be a script's, which cannot see the glass. */
bool is_unattended(void);

/*
 * The answer, trimmed and in lower case. The next question overwrites it. A question holds
 * its own choices, so that asking it again repeats them.
 */
char *ask(const char *question);

/* @words are between bars, as in "y|yes". */
bool is_among(const char *answer, const char *words);

/* These ask until the answer makes sense. Enter alone gives @usual, and is never a number. */
bool ask_yes(const char *question, bool usual);

/* May also give ASK_BACK. */
int ask_number(const char *question, int min, int max);

/* Call @tick a few times a second until the user has said yes or no. */
bool ask_yes_while(const char *question, void (*tick)(int), int argument);

/*
 * The numbers in @text, between spaces or commas, each perhaps spelt like "gpio25".
 * Returns how many, or -1 if it has more, or anything else.
 */
int split_numbers(const char *text, int *numbers, int max_count);
bool names_gpios(const char *text);

#endif
