// SPDX-License-Identifier: GPL-2.0
/* The text of lcdterm.conf. */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../cli.h"
#include "../spec/slips.h"
#include "saved-text.h"

#define FORMAT		"1"

static const char *const blanks[] = { " ", "\t", "\f", "\v", "\xc2\xa0", "\xef\xbb\xbf" };
static const char *const line_ends[] = { "\r\r\n", "\r\n", "\n", "\r" };

/* The one of @choices that is at @at, or NULL. */
static const char *match(const struct conf *conf, size_t at, const char *const *choices, int count)
{
	for (int i = 0; i < count; i++)
		if (strlen(choices[i]) <= conf->size - at &&
		    !memcmp(conf->text + at, choices[i], strlen(choices[i])))
			return choices[i];
	return NULL;
}

/* Finds the words and the end of the row that begins at @entry's row_start. */
static void scan_row(struct conf *conf, struct conf_entry *entry)
{
	size_t at = entry->row_start;
	const char *found;

	entry->start = at;
	entry->end = at;
	while (at < conf->size) {
		found = match(conf, at, line_ends, ARRAY_SIZE(line_ends));
		if (found) {
			conf->line_end = found;
			at += strlen(found);
			break;
		}

		entry->has_comment |= conf->text[at] == '#';
		found = match(conf, at, blanks, ARRAY_SIZE(blanks));
		if (!found && !entry->has_comment) {
			if (entry->start == entry->end)
				entry->start = at;
			entry->end = at + 1;
		}
		at += found ? strlen(found) : 1;
	}
	entry->row_end = at;
}

/* The last thing in @text that looks like "lcd1", "LCD 1" or "lcd=1"; or UNSET. */
static int guess_number(const char *text)
{
	int number = UNSET;

	for (const char *at = text; (at = strcasestr(at, "lcd"));) {
		at += strlen("lcd");
		at += strspn(at, " =_-");
		if (isdigit((unsigned char)*at) && strtol(at, NULL, 10) <= LAST_NUMBER)
			number = atoi(at);
	}
	return number;
}

/* Unlike a setting from config.txt, or a comment that has lost its #. */
static bool begins_like_a_panel(char *words)
{
	char *overlay = (char *)line_take_overlay(&words);

	overlay[strcspn(overlay, " \t")] = '\0';
	return strlen(overlay) >= strlen("lcterm") &&
	       (strcasestr(overlay, "lcd") || strcasestr(overlay, "term"));
}

/* A line with a typo keeps its number, or those after it would move up. */
static void parse_panel(const struct conf *conf, struct conf_entry *entry, char *words)
{
	size_t length = entry->row_end - entry->end;
	int number = guess_number(words);
	char comment[LINE_SIZE];

	if (length >= sizeof(comment))
		length = sizeof(comment) - 1;
	snprintf(comment, sizeof(comment), "%.*s", (int)length, conf->text + entry->end);
	comment[strcspn(comment, "\r\n")] = '\0';

	entry->valid = line_parse(words, &entry->line, &entry->reason);
	if (entry->valid) {
		/* It may have given a panel for years, so what looks like a slip stops nothing. */
		entry->is_suspect = !line_check_texts(words, &entry->reason) ||
				    !line_check_comment(words, comment, &entry->reason);
		number = entry->line.number;
	}
	entry->line.number = UNSET;
	if (entry->valid || begins_like_a_panel(words)) {
		entry->line.number = number;
		entry->takes_turn = number == UNSET;
	}
}

/* Returns false for a "format" that we know, which is no entry. */
static bool parse_entry(struct conf *conf, struct conf_entry *entry)
{
	size_t length = entry->end - entry->start;
	const char *start = conf->text + entry->start;
	char words[LINE_SIZE + 1];
	int value = 0;

	if (memchr(start, 0, length)) {
		mistake(&entry->reason, "this is not text: save the file as UTF-8");
		return true;
	}
	snprintf(words, sizeof(words), "%.*s", length < LINE_SIZE ? (int)length : LINE_SIZE, start);

	if (sscanf(words, "format = %n", &value) != 0 || !value) {
		parse_panel(conf, entry, words);
		return true;
	}
	conf->newer = strcmp(words + value, FORMAT);
	mistake(&entry->reason, "the rest is in format '%.16s', and this lcdctl knows only %s: %s",
		words + value, FORMAT, "upgrade lcdterm");
	return conf->newer;
}

const struct conf_entry *conf_find(const struct conf *conf, int number)
{
	for (int i = 0; i < conf->count; i++)
		if (conf->entries[i].number == number)
			return &conf->entries[i];
	return NULL;
}

/* @rows has the row that owns each number, or 0. */
static void claim_number(struct conf_entry *entry, int number, int *rows)
{
	if (number <= LAST_NUMBER && !rows[number]) {
		rows[number] = entry->row;
		entry->number = number;
	} else if (entry->valid && number > LAST_NUMBER) {
		entry->valid = mistake(&entry->reason, "there are too many panels");
	} else if (entry->valid) {
		entry->valid = mistake(&entry->reason, "line %d has lcd%d already: change one",
				       rows[number], number);
	}
}

/* By the file alone, so that N does not depend on which bus appears first. */
static void share_out_numbers(struct conf_entry *entries, int count)
{
	int rows[LAST_NUMBER + 1] = {}, next = 0;

	for (int i = 0; i < count; i++)
		if (entries[i].valid && entries[i].line.number != UNSET)
			claim_number(&entries[i], entries[i].line.number, rows);
	for (int i = 0; i < count; i++)
		if (!entries[i].valid && entries[i].line.number != UNSET)
			claim_number(&entries[i], entries[i].line.number, rows);
	for (int i = 0; i < count; i++) {
		while (next <= LAST_NUMBER && rows[next])
			next++;
		if (entries[i].takes_turn)
			claim_number(&entries[i], next, rows);
	}
}

void conf_parse(struct conf *conf)
{
	size_t at = 0;

	*conf = (struct conf){ .text = conf->text, .size = conf->size, .line_end = "\n" };
	for (int row = 1; at < conf->size && !conf->newer; row++) {
		struct conf_entry entry = {
			.row = row, .row_start = at, .number = UNSET, .line.number = UNSET,
		};

		scan_row(conf, &entry);
		at = entry.row_end;
		if (entry.start == entry.end || !parse_entry(conf, &entry))
			continue;
		conf->entries = resize(conf->entries, (conf->count + 1) * sizeof(entry));
		conf->entries[conf->count++] = entry;
	}
	share_out_numbers(conf->entries, conf->count);
}
