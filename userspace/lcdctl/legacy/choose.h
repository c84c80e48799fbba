/* SPDX-License-Identifier: GPL-2.0 */
/* Which board a program is shown, and where. */
#ifndef LCDCTL_LEGACY_CHOOSE_H
#define LCDCTL_LEGACY_CHOOSE_H

#include "../../include/lcdterm.h"
#include "../spec/description.h"

/* The N of the panel's /dev/lcdN, or UNSET for a virtual one. */
int real_number(const struct lcdterm *lcd);

/*
 * Describe the board that @words name or, if they are NULL, the one that suits @lcd.
 * Returns the number of its bus. That and the line's address may be UNSET, for any.
 * Dies of wrong words.
 */
int choose_board(struct lcdterm *lcd, const char *words, struct line *line);

#endif
