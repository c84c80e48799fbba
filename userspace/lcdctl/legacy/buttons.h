/* SPDX-License-Identifier: GPL-2.0 */
/* A plate's buttons, made from the panel's keys. */
#ifndef LCDCTL_LEGACY_BUTTONS_H
#define LCDCTL_LEGACY_BUTTONS_H

#include <stdbool.h>

#include "../../include/lcdterm.h"

#define BUTTONS_QUEUE	16

struct buttons {
	struct lcdterm_keys *keys;
	int device;			/* the panel's own buttons, or -1 */
	int count;
	struct press {
		int button;
		long long at_ms;	/* when it came or, once seen, when that was */
		bool is_seen;
	} queue[BUTTONS_QUEUE];
};

/* Dies if a device that the user named cannot be had. */
void buttons_open(struct buttons *buttons, struct lcdterm *lcd, int depth);
void buttons_close(struct buttons *buttons);

/* Call it when the keys' descriptor is readable. */
void buttons_hear(struct buttons *buttons, long long now_ms);

/* A bit for each that the program finds down. */
unsigned int buttons_read(struct buttons *buttons, long long now_ms);

#endif
