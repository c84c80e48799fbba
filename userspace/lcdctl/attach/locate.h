/* SPDX-License-Identifier: GPL-2.0 */
/* Where a line's panel is on this machine, and whether its wires are free. */
#ifndef LCDCTL_ATTACH_LOCATE_H
#define LCDCTL_ATTACH_LOCATE_H

#include "../host/bus-name.h"
#include "../spec/line.h"

#define PLACE_KEY_PREFIX	"lcdctl-"
#define PLACE_KEY_SIZE		48

struct place {
	struct bus bus;			/* or GPIO chip */
	enum bus_match match;		/* how surely the line means it */
	char key[PLACE_KEY_SIZE];	/* the same for all lines on these wires */
};

/* Every place that @line names or may mean. Returns how many. The caller frees the list. */
int place_list(const struct line *line, struct place **places);

/* The one place that @line names. Any Pi's name for the header does for this one's. */
bool place_find(const struct line *line, struct place *place, struct reason *reason);

/* The GPIO chip of a line that is at @place. Its name is "" if the line has no GPIOs. */
bool place_find_chip(const struct line *line, const struct place *place, struct bus *chip,
		     struct reason *reason);

/* The words that find @place after a reboot, such as "bus=NAME"; for the header, "bus=". */
void place_words(const struct line *line, const struct place *place, char *words, size_t size);

bool place_is_free(const struct line *line, const struct place *place, struct reason *reason);

#endif
