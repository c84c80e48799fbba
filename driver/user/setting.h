/* SPDX-License-Identifier: GPL-2.0 */
/* One thing that a user has said of a panel, in the words of its device tree binding. */
#ifndef LCDTERM_SETTING_H
#define LCDTERM_SETTING_H

#include <linux/types.h>

#define LCDTERM_MAX_NUMBERS	8

/**
 * enum lcdterm_setting_kind - what a setting holds
 * @LCDTERM_NUMBER: one number
 * @LCDTERM_NUMBERS: a list of numbers
 * @LCDTERM_FLAG: nothing but its presence
 * @LCDTERM_TEXT: a string
 * @LCDTERM_GPIOS: the offsets of lines on the GPIO chip
 */
enum lcdterm_setting_kind {
	LCDTERM_NUMBER,
	LCDTERM_NUMBERS,
	LCDTERM_FLAG,
	LCDTERM_TEXT,
	LCDTERM_GPIOS,
};

/**
 * struct lcdterm_setting - a property, and its value
 * @name: as in the binding; NULL ends an array of these
 * @kind: its type
 * @count: how many values it has, or 0 while it is left out
 * @numbers: those of a %LCDTERM_NUMBER, %LCDTERM_NUMBERS or %LCDTERM_GPIOS
 * @text: that of a %LCDTERM_TEXT, which the owner frees
 */
struct lcdterm_setting {
	const char *name;
	enum lcdterm_setting_kind kind;
	int count;
	u32 numbers[LCDTERM_MAX_NUMBERS];
	char *text;
};

struct lcdterm_setting *lcdterm_setting_find(struct lcdterm_setting *settings, const char *name);
int lcdterm_setting_parse(struct lcdterm_setting *setting, const char *page, size_t length);
int lcdterm_setting_print(const struct lcdterm_setting *setting, char *page);

#endif
