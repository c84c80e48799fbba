/* SPDX-License-Identifier: GPL-2.0 */
/* Saving and forgetting panels. docs/saved-panels.md has the file's format. */
#ifndef LCDCTL_ATTACH_SAVED_H
#define LCDCTL_ATTACH_SAVED_H

#include "saved-file.h"

/* Keep @text, which is attached as lcd@number, in place of any line for the same wires. */
bool conf_save(const char *text, int number, struct reason *reason);

/* The valid entry that describes the panel that is up as lcd@number, or NULL. */
const struct conf_entry *conf_find_panel(const struct conf *conf, int number);

/* The rest is for use between lock_panels() and unlock_panels(). */

/* Replace the file with one that has @text for @entry's words. Its comment stays. */
bool conf_replace(const struct conf *conf, const struct conf_entry *entry, const char *text,
		  struct reason *reason);

/* Replace the file with one that lacks @entry. The other panels keep their numbers. */
bool conf_forget(const struct conf *conf, const struct conf_entry *entry, struct reason *reason);

/* The same for every line of lcd@number, which need not be up. Sets @found if it had any. */
bool conf_forget_panel(int number, bool *found, struct reason *reason);

#endif
