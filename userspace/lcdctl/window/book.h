/* SPDX-License-Identifier: GPL-2.0 */
/* Programs in windows at one place, of which one is on view and gets the keys. */
#ifndef LCDCTL_WINDOW_BOOK_H
#define LCDCTL_WINDOW_BOOK_H

#include "../listen.h"
#include "place.h"

#define BOOK_KEYS_HELP	KEYS_HELP \
	"      --keys none      leave the keys to other programs, as a clock should\n"

/*
 * Both return an exit status. A signal to stop is passed on, and the programs are hung up on
 * if they do not heed it soon.
 */

/* One program, until it ends. */
int book_run(const struct place *place, char *const *argv);

/* Shell commands, turned by Left and Right, and every @seconds unless that is 0. */
int book_pages(const struct place *place, char *const *commands, int count, double seconds);

#endif
