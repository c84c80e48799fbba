/* SPDX-License-Identifier: GPL-2.0 */
/* Keys as a command takes them: from the devices that the user chose, and dying of errors. */
#ifndef LCDCTL_LISTEN_H
#define LCDCTL_LISTEN_H

#include "cli.h"

#define KEYS_OPTION	{ "keys", required_argument, NULL, 'k' }
#define KEYS_HELP \
	"  -k, --keys DEVICE    an input device's path or name; may be repeated (default:\n" \
	"                       $LCDTERM_KEYS, buttons, knobs and this terminal)\n"

#define TIMEOUT_OPTION	{ "timeout", required_argument, NULL, 't' }
#define TIMEOUT_HELP \
	"  -t, --timeout SECS   give up when no key has come for so long\n"

/* False if @option is another. */
bool keys_option(int option);

/* What --keys named, in the form of $LCDTERM_KEYS; or NULL. */
const char *keys_named(void);

int parse_timeout_ms(const char *text);

/* The caller closes them, which gives the terminal its modes back. */
struct lcdterm_keys *listen_open(struct lcdterm *lcd, int depth);
void listen_warn(const struct lcdterm_keys *keys);

/* The same, but they are closed however the command ends, and a signal interrupts them. */
struct lcdterm_keys *listen_until_exit(struct lcdterm *lcd, int depth);

/* Those for a menu, which lies over the whole panel even when it is started in a window. */
struct lcdterm_keys *listen_for_menu(void);

/* Pass on the @result of a wait for those keys, or end the command as a failure calls for. */
int listen_need(int result);

/* Print a line for a reader that is waiting for it. */
void print_now(const char *line);

#endif
