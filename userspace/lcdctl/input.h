/* SPDX-License-Identifier: GPL-2.0 */
/* The one place that reads users' text, however it was saved. */
#ifndef LCDCTL_INPUT_H
#define LCDCTL_INPUT_H

#include <iconv.h>
#include <stdbool.h>
#include <wchar.h>

#include "reason.h"

#define ENCODING_OPTION	{ "encoding", required_argument, NULL, 'e' }
#define ENCODING_HELP \
	"  -e, --encoding NAME  the encoding of a file without a byte-order mark, as\n" \
	"                       'iconv -l' names it: cp1251, koi8-r, utf-16le...\n"

struct input {
	const char *name;
	unsigned long line;	/* where the last batch began */
	bool is_file;		/* and so is one batch */

	/* For the caller to set, before the first read. */
	bool keep_returns;	/* a CR on its own stays one, and is no line end */
	bool is_stream;		/* each line has its own encoding, and a bad byte stops nothing */

	/* The batch, ending in a NUL of its own. Line ends are LF. */
	wchar_t *text;
	size_t length;
	int returns;		/* CRs at its end, which an LF may yet follow */
	bool after_return;	/* its last line end was a CR on its own */
	bool has_failed;	/* a stream has had a bad byte, which was reported */

	/* private: */
	int fd;
	const char *encoding;	/* NULL while only ASCII has been seen */
	bool is_guessing;	/* neither the user nor a mark has named it */
	iconv_t converter;
	iconv_t legacy_converter;
	char *bytes;
	size_t taken;		/* of @bytes; @pending more follow */
	size_t pending;
	unsigned long next_line;
	unsigned long bad_line;	/* the last that was reported */
	unsigned long legacy_line;	/* the first in that encoding, until it is noted */
	bool started;
	bool ended;
};

/* @path "-" is standard input. @encoding may be NULL. */
void input_open(struct input *in, const char *path, const char *encoding);

/*
 * Read the next batch; false at the end. A file is one batch, so that a fault
 * anywhere in it is found before any of it is used. A pipe gives what has arrived.
 */
bool input_read(struct input *in);
void input_close(struct input *in);

/* A UTF-8 argument as it is; and one that input_tidy() has passed. The caller frees them. */
wchar_t *input_decode(const char *what, const char *argument);
wchar_t *input_argument(const char *what, const char *argument);

/* Arguments as one text, with a blank between them. The caller frees it. */
wchar_t *input_join(int count, char **words);

/* The first @length characters of @text in UTF-8. The next call overwrites it. */
const char *to_utf8(const wchar_t *text, size_t length);

/* Drop the invisible characters of @text, and refuse controls. */
bool input_tidy(const char *what, wchar_t *text, struct reason *reason);

/* A control as text: ^[ or <9B>. The next call overwrites it. */
#define CONTROL_NAME_SIZE	sizeof("<9B>")
const char *control_name(wchar_t ch);

static inline bool is_control(wchar_t ch)
{
	return ch < 0x20 || (ch >= 0x7f && ch <= 0x9f);
}

#endif
