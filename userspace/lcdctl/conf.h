/* SPDX-License-Identifier: GPL-2.0 */
/* The saved panels. docs/saved-panels.md has the format. */
#ifndef LCDCTL_CONF_H
#define LCDCTL_CONF_H

#include "conf-text.h"
#include "place.h"

#define CONF_PATH	"/etc/lcdterm.conf"

/* A missing file is an empty one. */
bool conf_read(struct conf *conf, struct reason *reason);
void conf_free(struct conf *conf);

/* The valid entry for the panel at @place, or NULL. */
const struct conf_entry *conf_find_place(const struct conf *conf, const struct place *place);

/* Keep @text, which is attached as lcd@number, in place of any line for the same wires. */
bool conf_save(const char *text, int number, struct reason *reason);

/* The valid entry that describes the panel that is up as lcd@number, or NULL. */
const struct conf_entry *conf_find_panel(const struct conf *conf, int number);

/* Replace the file with one that has @text for @entry's words. Its comment stays. */
bool conf_replace(const struct conf *conf, const struct conf_entry *entry, const char *text,
		  struct reason *reason);

/* Replace the file with one that lacks @entry. */
bool conf_forget(const struct conf *conf, const struct conf_entry *entry, struct reason *reason);

#endif
