// SPDX-License-Identifier: GPL-2.0
/* Saving and forgetting panels. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../cli.h"
#include "configfs.h"
#include "lock.h"
#include "saved-panels.h"
#include "saved.h"

#define HEADING		"# The panels that lcdterm brings up, one a line: see 'man lcdctl'.\n"

/* A change to the file. All that it does not name stays, byte for byte. */
struct edit {
	const struct conf *conf;
	struct roster roster;
	const char **texts;	/* for each entry: new words, "" to drop it, or NULL */
	const char *added;
	bool frees_a_number;
};

static void begin_edit(struct edit *edit, const struct conf *conf)
{
	size_t size = conf->count * sizeof(*edit->texts);

	*edit = (struct edit){ .conf = conf, .texts = memset(resize(NULL, size), 0, size) };
	roster_make(&edit->roster, conf, false);
}

static void end_edit(struct edit *edit)
{
	roster_free(&edit->roster);
	free(edit->texts);
}

static void drop(struct edit *edit, int index)
{
	edit->texts[index] = "";
	edit->frees_a_number = true;
}

/* Where its lcdN can go. The end of a bad line may be what is wrong with it, and must stay. */
static const char *room_for_name(const struct conf *conf, const struct conf_entry *entry)
{
	const char *comma = memchr(conf->text + entry->start, ',', entry->end - entry->start);

	return comma && (!entry->valid || entry->is_suspect) ? comma : conf->text + entry->end;
}

/* Writes the entry's row, which a line that is dropped leaves to its comment. */
static void put_entry(FILE *out, const struct edit *edit, int index)
{
	const struct conf_entry *entry = &edit->conf->entries[index];
	const char *text = edit->conf->text, *words = edit->texts[index];
	const char *start = text + entry->row_start, *end = text + entry->row_end;
	const char *rest = words ? text + entry->end : room_for_name(edit->conf, entry);
	int number = edit->roster.panels[index].number;

	if (words && !*words)
		rest = memchr(rest, '#', end - rest);
	if (!rest)
		return;

	fwrite(start, 1, (words ? text + entry->start : rest) - start, out);
	if (words)
		fputs(words, out);
	else if (edit->frees_a_number && entry->takes_turn && number > 0)
		fprintf(out, ",lcd%d", number);
	fwrite(rest, 1, end - rest, out);
}

static void put_file(FILE *out, const struct edit *edit)
{
	const struct conf *conf = edit->conf;
	size_t at = 0;

	for (int i = 0; i < conf->count; at = conf->entries[i++].row_end) {
		fwrite(conf->text + at, 1, conf->entries[i].row_start - at, out);
		put_entry(out, edit, i);
	}
	fwrite(conf->text + at, 1, conf->size - at, out);

	if (!edit->added)
		return;
	if (!conf->size)
		fputs(HEADING, out);
	else if (!memchr("\r\n", conf->text[conf->size - 1], 2))
		fputs(conf->line_end, out);
	fprintf(out, "%s%s", edit->added, conf->line_end);
}

static bool write_edit(const struct edit *edit, struct reason *reason)
{
	char *text = NULL;
	size_t size;
	FILE *out;
	bool ok;

	if (edit->conf->newer)
		return refuse(reason, "%s has a later format, and is left alone: upgrade lcdterm",
			      CONF_PATH);
	out = open_memstream(&text, &size);
	if (!out)
		return refuse(reason, "out of memory");
	put_file(out, edit);
	ok = !ferror(out);
	ok = !fclose(out) && ok ? conf_write(text, size, reason) : refuse(reason, "out of memory");
	free(text);
	return ok;
}

static bool check_number(const struct roster *roster, const struct saved_panel *old, int number,
			 struct reason *reason)
{
	for (const struct saved_panel *it = roster->panels; it < roster->panels + roster->count;
	     it++)
		if (it != old && it->number == number)
			return refuse(reason,
				      "line %d of %s has lcd%d: choose another, or 'lcdctl detach --forget lcd%d'",
				      it->entry->row, CONF_PATH, number, number);
	return true;
}

static bool save(struct edit *edit, const char *text, int number, struct reason *reason)
{
	char changes[2 * WHERE_SIZE + 32], words[LINE_SIZE + 1];
	const struct saved_panel *old;
	struct place place;
	struct line line;
	int index;

	if (!line_parse(text, &line, reason) || !place_find(&line, &place, reason))
		return false;
	old = roster_find(&edit->roster, place.key);
	if (!check_number(&edit->roster, old, number, reason))
		return false;
	index = old ? old - edit->roster.panels : edit->conf->count;

	/* The first line is lcd0 without saying so, whatever befalls those after it. */
	place_words(&line, &place, changes, sizeof(changes));
	if (number || index)
		sprintf(strchr(changes, '\0'), ",lcd%d", number);
	line_amend(text, changes, words, sizeof(words));
	if (!line_parse(words, &line, reason))
		return false;

	if (old) {
		edit->texts[index] = words;
		edit->frees_a_number = old->entry->number != number;
	} else {
		edit->added = words;
	}
	return write_edit(edit, reason);
}

bool conf_save(const char *text, int number, struct reason *reason)
{
	struct conf conf;
	struct edit edit;
	bool ok;

	if (!lock_panels(reason))
		return false;
	ok = conf_read(&conf, reason);
	begin_edit(&edit, &conf);
	ok = ok && save(&edit, text, number, reason);
	end_edit(&edit);
	conf_free(&conf);
	unlock_panels();
	return ok;
}

const struct conf_entry *conf_find_panel(const struct conf *conf, int number)
{
	const struct conf_entry *entry = NULL;
	char *key = configfs_find(number);
	const struct saved_panel *saved;
	struct roster roster;

	roster_make(&roster, conf, false);
	saved = key ? roster_find(&roster, key) : NULL;
	if (saved)
		entry = saved->entry;
	roster_free(&roster);
	free(key);
	return entry;
}

bool conf_replace(const struct conf *conf, const struct conf_entry *entry, const char *text,
		  struct reason *reason)
{
	struct edit edit;
	bool ok;

	begin_edit(&edit, conf);
	edit.texts[entry - conf->entries] = text;
	edit.frees_a_number = !*text;
	ok = write_edit(&edit, reason);
	end_edit(&edit);
	return ok;
}

bool conf_forget(const struct conf *conf, const struct conf_entry *entry, struct reason *reason)
{
	return conf_replace(conf, entry, "", reason);
}

/* The key of lcd@number's wires, if a line has them: as it is up, or else as it is saved. */
static const char *saved_wires(const struct roster *roster, int number)
{
	char *key = configfs_find(number);
	const struct saved_panel *saved = key ? roster_find(roster, key) : NULL;
	bool is_up = key;

	free(key);
	for (int i = 0; i < roster->count && !saved; i++) {
		const struct saved_panel *panel = &roster->panels[i];

		/* One with no lcdN of its own may be up under the next that was free. */
		if (panel->number == number && panel->has_place &&
		    (!is_up || !panel->entry->takes_turn || configfs_panel(panel->place.key) < 0))
			saved = panel;
	}
	return saved ? saved->place.key : NULL;
}

/* A second line for its wires or its name would take the place of the first. */
static void drop_panel(struct edit *edit, int number)
{
	const char *key = saved_wires(&edit->roster, number);

	for (int i = 0; i < edit->roster.count; i++) {
		const struct saved_panel *panel = &edit->roster.panels[i];
		bool has_name = panel->number == number || panel->entry->line.number == number;

		if ((key && !strcmp(panel->place.key, key)) || (has_name && !panel->has_place))
			drop(edit, i);
	}
}

bool conf_forget_panel(int number, bool *found, struct reason *reason)
{
	struct conf conf;
	struct edit edit;
	bool ok;

	if (!conf_read(&conf, reason))
		return false;
	begin_edit(&edit, &conf);
	drop_panel(&edit, number);
	*found = edit.frees_a_number;

	/* A later format may hide its line. */
	ok = (!*found && !conf.newer) || write_edit(&edit, reason);
	end_edit(&edit);
	conf_free(&conf);
	return ok;
}
