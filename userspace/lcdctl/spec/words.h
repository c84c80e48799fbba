/* SPDX-License-Identifier: GPL-2.0 */
/* How a panel's line is spelt: an overlay's name, and words between commas. */
#ifndef LCDCTL_SPEC_WORDS_H
#define LCDCTL_SPEC_WORDS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>

#include "board.h"

#define LINE_SIZE	1024
#define LAST_NUMBER	255
#define UNSET		NO_PIN

/* The Pi's firmware ignores the rest of a longer line of config.txt. */
#define CONFIG_LINE_MAX	98

struct word {
	char *name;
	char *value;	/* NULL with no "=" */
};

/* These two cut up the text at @rest, and move @rest past what they return. */
const char *line_take_overlay(char **rest);
bool line_next_word(char **rest, struct word *word);

/* N of "lcdN", or UNSET. */
int line_word_number(const char *name);

/*
 * @text, tidied, with each of @words in place of its word of that name, or else at the end.
 * All lcdN count as one name. An empty value, as in "bus=", drops the word.
 */
void line_amend(const char *text, const char *words, char *result, size_t size);

/* Print @text so that it can be a word's value, and line_unescape() gives it back. */
void line_escape(const char *text, FILE *out);

/* Replace C's escapes, as Raspberry Pi's tools do. False for an unknown one, or a NUL. */
bool line_unescape(char *text);

/* Print @line, which is what follows "dtoverlay=", as lines of config.txt. It is cut up. */
void print_config(char *line);

#endif
