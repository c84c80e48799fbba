/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* What a menu and a slider share: a window that follows the keys until one of them ends it. */
#ifndef LIBLCDTERM_PROMPT_H
#define LIBLCDTERM_PROMPT_H

#include "../keys/keys.h"

/* Each returns 0 or an error. @tick may be NULL. */
struct prompt {
	int (*draw)(struct prompt *prompt);
	int (*press)(struct prompt *prompt, const struct key *key);
	int (*tick)(struct prompt *prompt);
	long long tick_ms;	/* when, or NEVER */
	bool left_goes_back;
	struct lcdterm *window;
};

int lcd_prompt(struct prompt *prompt, struct lcdterm_keys *keys, int timeout_ms);

#endif
