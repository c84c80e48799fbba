/* SPDX-License-Identifier: GPL-2.0 */
/* What the lines of lcdterm.conf mean on this machine, as it is now. */
#ifndef LCDCTL_ATTACH_SAVED_PANELS_H
#define LCDCTL_ATTACH_SAVED_PANELS_H

#include "locate.h"
#include "saved-text.h"

struct saved_panel {
	const struct conf_entry *entry;
	int number;			/* its entry's, unless it gives way to the device tree */
	bool has_place;
	struct reason reason;		/* unless it has a place */
	struct place place;		/* it has a key too if an earlier line has the wires */
	char stand_in[PLACE_KEY_SIZE];	/* where it was put while its own adapter was away */
};

struct roster {
	struct saved_panel *panels;	/* one for each entry */
	int count;
	bool reserved[LAST_NUMBER + 1];	/* by a line or by the device tree */
};

/* With @may_probe, a line that fits several buses takes the one on which its board answers. */
void roster_make(struct roster *roster, const struct conf *conf, bool may_probe);
void roster_free(struct roster *roster);

/* The panel whose place has @key, or NULL. */
const struct saved_panel *roster_find(const struct roster *roster, const char *key);

#endif
