// SPDX-License-Identifier: GPL-2.0
/* What the lines of lcdterm.conf mean on this machine, as it is now. */
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../cli.h"
#include "../host/i2c.h"
#include "../host/tree.h"
#include "../panel.h"
#include "../spec/controller.h"
#include "../sysfile.h"
#include "configfs.h"
#include "saved-panels.h"

/* How much speaks for a place, where a line may mean several. */
enum claim {
	NO_CLAIM,
	HAS_THE_NAME,
	IS_THE_HEADER,
	WAITS_THERE,	/* it was put there, perhaps before the right bus came, and is silent */
	ANSWERS,
	HEADER_ANSWERS,
	WORKS_THERE,
};

/* Also those that a node asks for, as its driver may not have come to it yet. */
static void reserve_for_device_tree(bool *reserved)
{
	glob_t found = {};

	glob("/sys/bus/*/devices/*/of_node", 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		long long number = tree_number(found.gl_pathv[i], "lcdterm,number");

		if (number >= 0 && number <= LAST_NUMBER)
			reserved[number] = true;
	}
	globfree(&found);

	glob(PANEL_CLASS "/lcd[0-9]*/device/of_node", 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		int number = atoi(found.gl_pathv[i] + strlen(PANEL_CLASS "/lcd"));

		if (number <= LAST_NUMBER)
			reserved[number] = true;
	}
	globfree(&found);
}

static void give_numbers(struct roster *roster)
{
	bool fixed[LAST_NUMBER + 1] = {};
	int spare = 0;

	reserve_for_device_tree(fixed);
	memcpy(roster->reserved, fixed, sizeof(fixed));
	for (int i = 0; i < roster->count; i++)
		if (roster->panels[i].number != UNSET)
			roster->reserved[roster->panels[i].number] = true;

	for (int i = 0; i < roster->count; i++) {
		struct saved_panel *panel = &roster->panels[i];

		if (panel->number == UNSET || !panel->entry->takes_turn || !fixed[panel->number])
			continue;
		while (spare < LAST_NUMBER && roster->reserved[spare])
			spare++;
		panel->number = spare;
		roster->reserved[spare] = true;
	}
}

const struct saved_panel *roster_find(const struct roster *roster, const char *key)
{
	for (int i = 0; i < roster->count; i++)
		if (roster->panels[i].has_place && !strcmp(roster->panels[i].place.key, key))
			return &roster->panels[i];
	return NULL;
}

/* Of two lines for the same wires, the more exact has them, or else the first. */
static void take_named_place(const struct roster *roster, struct saved_panel *panel)
{
	struct saved_panel *holder, *loser;
	struct place place;

	if (!place_find(&panel->entry->line, &place, &panel->reason))
		return;
	holder = (struct saved_panel *)roster_find(roster, place.key);
	panel->place = place;
	panel->has_place = true;
	if (!holder)
		return;

	if (place.match == holder->place.match) {
		panel->has_place = refuse(&panel->reason,
					  "line %d is for the same wires: remove one",
					  holder->entry->row);
		return;
	}
	loser = place.match < holder->place.match ? panel : holder;
	loser->place = (struct place){};
	loser->has_place = refuse_as(&loser->reason, REASON_ABSENT,
				     "line %d has the only wires that it could mean",
				     (loser == panel ? holder : panel)->entry->row);
}

/* Nothing is written to the chip. An adapter that cannot ask has the benefit of the doubt. */
static bool may_answer(const struct line *line, const struct bus *bus)
{
	bool is_expander = controller_of_board(line->board) == UNSET;
	enum i2c_presence presence;

	if (!line_on_i2c(line) || line->ignore_nak || !i2c_is_offered(bus->number))
		return true;
	presence = i2c_look_for(bus->number, line->address, is_expander);
	return presence == I2C_PRESENT || presence == I2C_UNKNOWN;
}

static bool is_silent(int number)
{
	return strcmp(sysfile_read(PANEL_PATH "/status", number), "ok");
}

static enum claim weigh(const struct saved_panel *panel, const struct place *place, bool may_probe)
{
	if (configfs_panel(place->key) == panel->number)
		return is_silent(panel->number) ? WAITS_THERE : WORKS_THERE;
	if (may_probe && may_answer(&panel->entry->line, &place->bus))
		return place->bus.on_header ? HEADER_ANSWERS : ANSWERS;
	if (place->bus.on_header)
		return IS_THE_HEADER;
	return place->match >= BUS_NAMED ? HAS_THE_NAME : NO_CLAIM;
}

/* Of the @places that no other line has, the one that has more for it than any other. */
static void take_likeliest_place(const struct roster *roster, struct saved_panel *panel,
				 const struct place *places, int count, bool may_probe)
{
	const struct place *likeliest = NULL;
	enum claim best = NO_CLAIM;

	for (const struct place *place = places; place < places + count; place++) {
		enum claim claim;

		if (roster_find(roster, place->key))
			continue;
		claim = weigh(panel, place, may_probe);
		if (claim >= best) {
			likeliest = claim > best ? place : NULL;
			best = claim;
		}
	}

	if (likeliest) {
		panel->place = *likeliest;
		panel->has_place = true;
	} else if (best != NO_CLAIM) {
		refuse(&panel->reason,
		       "more than one bus could be '%s'; save the line again, with lcd%d and the bus's number from 'i2cdetect -l'",
		       panel->entry->line.where, panel->number);
	}
}

static void settle_doubts(const struct roster *roster, struct saved_panel *panel, bool may_probe)
{
	const struct line *line = &panel->entry->line;
	struct place *places;
	int count = place_list(line, &places);

	/* The kernel knows a GPIO chip only by its label, so a choice among twins is no use. */
	if (!*panel->place.key && (!line_on_gpios(line) || panel->reason.kind == REASON_ABSENT))
		take_likeliest_place(roster, panel, places, count, may_probe);

	for (int i = 0; i < count && panel->has_place; i++) {
		if (configfs_panel(places[i].key) != panel->number ||
		    roster_find(roster, places[i].key))
			continue;

		/* It is up on a guess, and stays there until a board answers where it belongs. */
		if (may_probe && may_answer(line, &panel->place.bus))
			memcpy(panel->stand_in, places[i].key, sizeof(panel->stand_in));
		else
			panel->place = places[i];
	}
	free(places);
}

void roster_make(struct roster *roster, const struct conf *conf, bool may_probe)
{
	struct saved_panel *panels = resize(NULL, conf->count * sizeof(*panels));

	*roster = (struct roster){ .panels = panels, .count = conf->count };
	for (int i = 0; i < conf->count; i++)
		panels[i] = (struct saved_panel){
			.entry = &conf->entries[i],
			.number = conf->entries[i].number,
			.reason = conf->entries[i].reason,
		};
	give_numbers(roster);

	/* A guess must not take what another line names. */
	for (int i = 0; i < conf->count; i++)
		if (conf->entries[i].valid)
			take_named_place(roster, &panels[i]);
	for (int i = 0; i < conf->count; i++)
		if (conf->entries[i].valid)
			settle_doubts(roster, &panels[i], may_probe);
}

void roster_free(struct roster *roster)
{
	free(roster->panels);
}
