/* SPDX-License-Identifier: GPL-2.0 */
/* Drawing each line of standard input in the place of the last. */
#ifndef LCDCTL_STREAM_H
#define LCDCTL_STREAM_H

#include <wchar.h>

#include "panel.h"

struct stream {
	/* Add @line to the frame, or refuse it and change nothing. It may come twice. */
	bool (*draw)(const struct panel *panel, void *drawing, wchar_t *line,
		     struct reason *reason);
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
 * So it does if the panel fails, unless that is over by then. @panel is closed at the end.
 */
void stream_follow(const struct stream *stream, struct panel *panel, void *drawing,
		   const char *encoding);

#endif
