// SPDX-License-Identifier: GPL-2.0
/* Reading and replacing lcdterm.conf. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "change.h"
#include "cli.h"
#include "conf-file.h"
#include "conf.h"
#include "configfs.h"

#define HEADING		"# The panels that lcdterm brings up, one a line: see 'man lcdctl'.\n"

const struct conf_entry *conf_find_place(const struct conf *conf, const struct place *place)
{
	struct reason reason;
	struct place its;

	for (int i = 0; i < conf->count; i++)
		if (conf->entries[i].valid && place_find(&conf->entries[i].line, &its, &reason) &&
		    !strcmp(its.key, place->key))
			return &conf->entries[i];
	return NULL;
}

const struct conf_entry *conf_find_panel(const struct conf *conf, int number)
{
	char *key = configfs_find(number);
	struct place place;

	if (!key)
		return NULL;
	snprintf(place.key, sizeof(place.key), "%s", key);
	free(key);
	return conf_find_place(conf, &place);
}

/* Put @words in place of the text from @start to @end. A link, its owner and its mode stay. */
static bool splice_file(const struct conf *conf, size_t start, size_t end, const char *words,
			struct reason *reason)
{
	size_t length = strlen(words), rest = conf->size - end;
	char *text;
	bool ok;

	if (conf->newer)
		return refuse(reason, "%s has a later format, and is left alone: upgrade lcdterm",
			      CONF_PATH);

	text = resize(NULL, start + length + rest);
	memcpy(mempcpy(mempcpy(text, conf->text, start), words, length), conf->text + end, rest);
	ok = conf_write(text, start + length + rest, reason);
	free(text);
	return ok;
}

static bool append(const struct conf *conf, const char *words, struct reason *reason)
{
	const char *before = HEADING;
	char row[sizeof(HEADING) + 2 * LINE_SIZE];

	if (conf->size)
		before = memchr("\r\n", conf->text[conf->size - 1], 2) ? "" : conf->line_end;
	snprintf(row, sizeof(row), "%s%s%s", before, words, conf->line_end);
	return splice_file(conf, conf->size, conf->size, row, reason);
}

static bool save(const struct conf *conf, const char *text, int number, struct reason *reason)
{
	const struct conf_entry *old, *owner = conf_find(conf, number);
	char words[LINE_SIZE + 1];
	struct place place;
	struct line line;

	if (!line_parse(text, &line, reason) || !place_find(&line, &place, reason))
		return false;
	old = conf_find_place(conf, &place);
	if (owner && owner != old)
		return refuse(reason,
			      "line %d of %s has lcd%d: choose another, or 'lcdctl detach --forget lcd%d'",
			      owner->row, CONF_PATH, number, number);

	line_rewrite(text, place.lasting_name, number, words, sizeof(words));
	if (!line_parse(words, &line, reason))
		return false;
	return old ? splice_file(conf, old->start, old->end, words, reason) :
		     append(conf, words, reason);
}

bool conf_save(const char *text, int number, struct reason *reason)
{
	struct conf conf;
	bool ok;

	if (!change_begin(reason))
		return false;
	ok = conf_read(&conf, reason) && save(&conf, text, number, reason);
	conf_free(&conf);
	change_end();
	return ok;
}

bool conf_replace(const struct conf *conf, const struct conf_entry *entry, const char *text,
		  struct reason *reason)
{
	return splice_file(conf, entry->start, entry->end, text, reason);
}

bool conf_forget(const struct conf *conf, const struct conf_entry *entry, struct reason *reason)
{
	const char *comment = memchr(conf->text + entry->end, '#', entry->row_end - entry->end);

	if (comment)
		return splice_file(conf, entry->start, comment - conf->text, "", reason);
	return splice_file(conf, entry->row_start, entry->row_end, "", reason);
}
