/* SPDX-License-Identifier: GPL-2.0 */
/* The text of lcdterm.conf. Nothing here does any I/O. */
#ifndef LCDCTL_ATTACH_SAVED_TEXT_H
#define LCDCTL_ATTACH_SAVED_TEXT_H

#include "../spec/line.h"

/* One line of the file that is not blank or a comment. Its places are offsets in the text. */
struct conf_entry {
	int row;		/* from 1 */
	size_t start, end;	/* its words */
	size_t row_start, row_end;
	bool has_comment;
	bool valid;
	bool is_suspect;	/* it is valid, but may not say what was meant */
	bool takes_turn;	/* it is, or was meant to be, a panel with no lcdN */
	int number;		/* the N that it names, or the lowest that is left; or UNSET */
	struct line line;	/* unless it is valid, only the number */
	struct reason reason;	/* if it is invalid or suspect */
};

struct conf {
	char *text;
	size_t size;
	const char *line_end;	/* as the file has them */
	bool newer;		/* its last entry is a "format" that we do not know */
	struct conf_entry *entries;
	int count;
};

/* Fills in all but @conf's text and size. The caller frees the entries. */
void conf_parse(struct conf *conf);

/* The entry that has @number, valid or not, or NULL. */
const struct conf_entry *conf_find(const struct conf *conf, int number);

#endif
