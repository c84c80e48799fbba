/* SPDX-License-Identifier: GPL-2.0 */
/* Drawing each line of standard input in the place of the last. */
#ifndef LCDCTL_STREAM_H
#define LCDCTL_STREAM_H

#include <wchar.h>

#include "reason.h"

struct stream {
	/* Make @line the one to draw, or refuse it and change nothing. */
	bool (*take)(void *drawing, wchar_t *line, struct reason *reason);
	/* Returns false if the glass does not show it yet. */
	bool (*draw)(void *drawing, struct reason *reason);
	const char *usage;	/* what to say if no line comes */
};

#define STREAM_ENCODING_HELP \
	"  -e, --encoding NAME  the encoding of standard input, as 'iconv -l' names it\n"

/* Whether the command has no arguments, and its input is no keyboard. */
bool stream_is_wanted(int argc);

/*
 * Blank lines are passed over, and of lines that arrive together only the last is
 * drawn. One that began after a lone CR is drawn without waiting for its end.
 * A refused line is reported and stops nothing, but the program fails in the end.
 * So it does if the panel fails, unless that is over by then.
 */
void stream_follow(const struct stream *stream, void *drawing, const char *encoding);

#endif
