// SPDX-License-Identifier: GPL-2.0
/* The slots that a file names for its glyphs. */
#include <ctype.h>
#include <regex.h>
#include <stdlib.h>
#include <string.h>

#include "reader.h"

/* position: 1, "slot": 1 or hd44780_slot = 1, but not position: 1, 10 or slot = 1; */
#define KEY	"(slot|\\<position)[\"' \t:=]+([0-9]+)(\\.0)?" \
		"[\"' \t]*($|[#}]|,[ \t]*($|[^0-9 \t]))"
/* createChar(1, (byte *)glyphs[2]), or the rows themselves after the comma */
#define CALL	"create_?char *\\( *([0-9]+) *, *(\\([a-z0-9_ *]+\\) *)?" \
		"([a-z_][a-z0-9_]*)?(\\[([0-9]+)\\])? *([[({\"']?)"

enum { KEY_SLOT = 2, CALL_SLOT = 6, CALL_NAME = 8, CALL_INDEX = 10, CALL_ROWS, GROUPS };

struct label {
	int slot;
	long place;	/* of its glyph, among those of the others; negative if unknown */
};

static bool is_in_name(char ch)
{
	return isalnum(ch) || ch == '_';
}

/* Where @name was last given a value before this use of it, or -1. */
static long find_assignment(const char *text, const char *name, int length)
{
	for (long place = name - text - length; place >= 0; place--) {
		const char *start = text + place, *end = start + length;

		if (!is_in_name(*end) && !(place && is_in_name(start[-1])) &&
		    !strncmp(start, name, length) && strchr("={", end[strcspn(end, "={;(),\n")]))
			return place;
	}
	return -1;
}

static int number(const char *at, regmatch_t group)
{
	long value = group.rm_so < 0 ? 0 : strtol(at + group.rm_so, NULL, 10);

	return value < BITMAP_MOST ? value : BITMAP_UNCLEAR_SLOT;
}

static struct label read_label(const char *text, const char *at, const regmatch_t *groups)
{
	regmatch_t name = groups[CALL_NAME];
	long place = at + groups->rm_so - text;

	if (groups[KEY_SLOT].rm_so >= 0)
		return (struct label){ number(at, groups[KEY_SLOT]), place };
	if (groups[CALL_ROWS].rm_so == groups[CALL_ROWS].rm_eo)
		place = name.rm_so < 0 ? -1 :
			find_assignment(text, at + name.rm_so, name.rm_eo - name.rm_so);
	if (place >= 0)
		place += number(at, groups[CALL_INDEX]);
	return (struct label){ number(at, groups[CALL_SLOT]), place };
}

static int by_place(const void *one, const void *other)
{
	return ((const struct label *)one)->place - ((const struct label *)other)->place;
}

/* The numbers go to the glyphs in turn, so one may stand before its rows or after them. */
bool read_slots(struct reader *reader, const char *text)
{
	struct label labels[BITMAP_MOST + 1];
	regmatch_t groups[GROUPS];
	bool clear;
	regex_t regex;
	int count = 0;

	if (regcomp(&regex, KEY "|" CALL, REG_EXTENDED | REG_NEWLINE | REG_ICASE))
		return refuse(reader->reason, "out of memory");
	for (const char *at = text; count <= BITMAP_MOST && !regexec(&regex, at, GROUPS, groups, 0);
	     at += groups->rm_eo - 1)
		labels[count++] = read_label(text, at, groups);
	regfree(&regex);

	qsort(labels, count, sizeof(*labels), by_place);
	clear = count == reader->count;
	for (int i = 0; i < count; i++)
		clear &= labels[i].place > (i ? labels[i - 1].place : -1);
	for (int i = 0; count && i < reader->count && i < BITMAP_MOST; i++)
		reader->bitmaps[i].slot = clear ? labels[i].slot : BITMAP_UNCLEAR_SLOT;
	return true;
}
