// SPDX-License-Identifier: GPL-2.0
/* The one place that reads users' text, however it was saved. */
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../kernel-shim.h"

#include "../../driver/text/utf8.h"
#include "cli.h"
#include "input.h"

#define READ_SIZE		65536
#define MAX_FILE_SIZE		(16 << 20)
/* Further CRs of a run could only scroll blank rows, and would all be held in memory. */
#define MAX_RETURNS		65536
#define MAX_UNIT		4

#define DOS_END_OF_FILE		0x1a
#define FIRST_SYMBOL		0x2000
#define ZERO_WIDTH_JOINER	0x200d
#define LINE_SEPARATOR		0x2028
#define PARAGRAPH_SEPARATOR	0x2029
#define BYTE_ORDER_MARK		0xfeff
#define LAST_CODE_POINT		0x10ffff
#define REPLACEMENT_CHARACTER	0xfffd

static const char legacy_encoding[] = "WINDOWS-1252";

/* UTF-32LE comes first, as its mark begins like UTF-16LE's. */
static const struct mark {
	const char *encoding;
	const char *bytes;
	size_t length;
} marks[] = {
	{ "UTF-32LE", "\xff\xfe\0\0", 4 },
	{ "UTF-32BE", "\0\0\xfe\xff", 4 },
	{ "UTF-16LE", "\xff\xfe", 2 },
	{ "UTF-16BE", "\xfe\xff", 2 },
	{ "UTF-8", "\xef\xbb\xbf", 3 },
};

static iconv_t open_converter(const char *encoding)
{
	iconv_t converter = iconv_open("WCHAR_T", encoding);

	if (converter == (iconv_t)-1)
		die("cannot read the encoding '%s'; 'iconv -l' lists the known ones", encoding);
	return converter;
}

static void set_encoding(struct input *in, const char *encoding)
{
	if (in->converter)
		iconv_close(in->converter);
	in->converter = open_converter(encoding ?: "UTF-8");
	in->encoding = encoding;
	in->is_guessing = !encoding;
}

void input_open(struct input *in, const char *path, const char *encoding)
{
	struct stat file;

	*in = (struct input){ .name = "standard input", .next_line = 1 };
	set_encoding(in, encoding);
	if (strcmp(path, "-")) {
		in->name = path;
		in->fd = open(path, O_RDONLY);
	}
	if (in->fd < 0 || fstat(in->fd, &file))
		err(1, "%s", in->name);
	if (isatty(in->fd))
		warnx("type or paste the text, then press Ctrl-D on a line of its own");
	in->is_file = S_ISREG(file.st_mode);
	if (in->is_file && file.st_size > MAX_FILE_SIZE)
		die("%s is over %d MiB; pipe it in, or just its end with 'tail'", in->name,
		    MAX_FILE_SIZE >> 20);
}

void input_close(struct input *in)
{
	if (in->fd != STDIN_FILENO)
		close(in->fd);
	iconv_close(in->converter);
	if (in->legacy_converter)
		iconv_close(in->legacy_converter);
	free(in->bytes);
	free(in->text);
}

static void read_bytes(struct input *in)
{
	if (in->taken)
		memmove(in->bytes, in->bytes + in->taken, in->pending);
	in->taken = 0;

	do {
		ssize_t count;

		in->bytes = resize(in->bytes, in->pending + READ_SIZE);
		count = read(in->fd, in->bytes + in->pending, READ_SIZE);
		if (count < 0)
			err(1, "%s", in->name);
		in->pending += count;
		in->ended = !count;
	} while (in->is_file && !in->ended);
}

/* Without a mark, UTF-16 gives itself away by a NUL or other control in every second byte. */
static void refuse_unmarked_utf16(const struct input *in)
{
	size_t nuls[2] = {}, small[2] = {};

	for (size_t i = 0; i < in->pending; i++) {
		nuls[i % 2] += !in->bytes[i];
		small[i % 2] += (unsigned char)in->bytes[i] < '\a';
	}
	for (int odd = 0; odd < 2; odd++)
		if (nuls[odd] && small[odd] > 1 && small[odd] > in->pending / 4 &&
		    small[odd] > 4 * small[!odd])
			die("%s looks like UTF-16 without a byte-order mark; try --encoding %s",
			    in->name, odd ? "utf-16le" : "utf-16be");
}

/* Returns false while the bytes so far could still grow into a mark. */
static bool find_mark(struct input *in)
{
	for (size_t i = 0; i < ARRAY_SIZE(marks); i++) {
		const struct mark *mark = &marks[i];

		if (in->pending < mark->length) {
			if (!in->ended && !memcmp(in->bytes, mark->bytes, in->pending))
				return false;
		} else if (!memcmp(in->bytes, mark->bytes, mark->length)) {
			set_encoding(in, mark->encoding);
			return true;
		}
	}
	if (!in->encoding)
		refuse_unmarked_utf16(in);
	return true;
}

static void append(struct input *in, wchar_t ch)
{
	in->text[in->length++] = ch;
	in->next_line += ch == '\n';
}

/*
 * Every CR of a run is a line end, unless an LF follows: CRLF is one, and so is
 * the CRCRLF of a file converted twice. The first is sent at once, so that a
 * pipe's lines are not held back.
 */
static void settle_returns(struct input *in)
{
	int owed = in->keep_returns ? in->returns : in->returns - 1;

	while (owed-- > 0)
		append(in, in->keep_returns ? '\r' : '\n');
	in->returns = 0;
}

static void add_char(struct input *in, wchar_t ch)
{
	if (ch == BYTE_ORDER_MARK)
		return;

	if (ch == '\r') {
		if (!in->returns && !in->keep_returns)
			append(in, '\n');
		in->returns += in->returns < MAX_RETURNS;
	} else if (ch == '\n' || ch == LINE_SEPARATOR || ch == PARAGRAPH_SEPARATOR) {
		if (!in->returns || in->keep_returns)
			append(in, '\n');
		in->returns = 0;
	} else {
		settle_returns(in);
		append(in, ch > LAST_CODE_POINT ? REPLACEMENT_CHARACTER : ch);
		return;
	}

	in->after_return = ch == '\r';
	if (in->is_stream && in->is_guessing)
		in->encoding = NULL;
}

static void add_chars(struct input *in, const wchar_t *chars, size_t count)
{
	in->text = resize(in->text, (in->length + in->returns + count + 1) * sizeof(wchar_t));
	for (size_t i = 0; i < count; i++) {
		if (!in->encoding && chars[i] >= 0x80)
			in->encoding = "UTF-8";
		add_char(in, chars[i]);
	}
}

static void take_bytes(struct input *in, size_t count)
{
	in->taken += count;
	in->pending -= count;
}

/* The pending bytes up to and including the first line end, in a one-byte encoding. */
static size_t line_size(const struct input *in)
{
	const char *bytes = in->bytes + in->taken;

	for (size_t i = 0; i < in->pending; i++)
		if (bytes[i] == '\n' || bytes[i] == '\r')
			return i + 1;
	return in->pending;
}

/* Add @size pending bytes to the batch. Returns false at an invalid one, left first. */
static bool convert_with(struct input *in, iconv_t converter, size_t size)
{
	char *from = in->bytes + in->taken;
	size_t left = size;
	int error;

	do {
		wchar_t chars[1024];
		char *to = (char *)chars;
		size_t room = sizeof(chars);

		errno = 0;
		error = iconv(converter, &from, &left, &to, &room) ? errno : 0;
		/* Some code pages hold the last letter back, in case an accent follows. */
		if (!error && in->ended && iconv(converter, NULL, NULL, &to, &room))
			error = errno;
		add_chars(in, chars, (wchar_t *)to - chars);
	} while (error == E2BIG);

	take_bytes(in, size - left);
	return !error || (error == EINVAL && !in->ended);
}

/* In a stream, the guess of the legacy encoding lasts only for its line. */
static bool convert(struct input *in)
{
	while (in->encoding == legacy_encoding && in->pending)
		if (!convert_with(in, in->legacy_converter, line_size(in)))
			return false;
	return convert_with(in, in->converter, in->pending);
}

/* All before this byte was ASCII, which reads the same either way. */
static void guess_legacy(struct input *in)
{
	if (!in->legacy_converter) {
		in->legacy_converter = open_converter(legacy_encoding);
		in->legacy_line = in->next_line;
	}
	in->encoding = legacy_encoding;
}

/* The bytes of a NUL, which are the least that can be passed over: 2 in UTF-16, say. */
static size_t unit_size(const char *encoding)
{
	iconv_t converter = open_converter(encoding);
	char zeros[MAX_UNIT] = "", *from = zeros;
	wchar_t ch;
	char *to = (char *)&ch;
	size_t left = sizeof(zeros), room = sizeof(ch);

	iconv(converter, &from, &left, &to, &room);
	iconv_close(converter);
	return from - zeros ?: 1;
}

static void replace_bad_byte(struct input *in)
{
	static const wchar_t replacement = REPLACEMENT_CHARACTER;
	size_t size = in->is_guessing ? 1 : unit_size(in->encoding);

	if (in->bad_line != in->next_line)
		warnx("%s, line %lu: byte 0x%02X is not %s; name the right --encoding", in->name,
		      in->next_line, (unsigned char)in->bytes[in->taken], in->encoding);
	if (!in->is_stream)
		exit(1);

	in->bad_line = in->next_line;
	in->has_failed = true;
	take_bytes(in, size < in->pending ? size : in->pending);
	add_chars(in, &replacement, 1);
}

static void decode(struct input *in)
{
	while (!convert(in)) {
		if (in->encoding)
			replace_bad_byte(in);
		else
			guess_legacy(in);
	}
	if (in->legacy_line)
		warnx("%s, line %lu: not UTF-8, so read as Windows-1252; --encoding names another",
		      in->name, in->legacy_line);
	in->legacy_line = 0;
}

bool input_read(struct input *in)
{
	if (in->ended)
		return false;

	do {
		read_bytes(in);
		in->started = in->started || find_mark(in);
	} while (!in->started);

	in->length = 0;
	in->line = in->next_line;
	decode(in);
	if (in->ended)
		settle_returns(in);
	if (in->is_file && in->length && in->text[in->length - 1] == DOS_END_OF_FILE)
		in->length--;
	in->text[in->length] = '\0';
	return true;
}

/* A joiner after a symbol stays, as it makes one cell of several. */
static bool is_invisible(wchar_t ch, wchar_t before)
{
	if (ch == ZERO_WIDTH_JOINER)
		return before < FIRST_SYMBOL;
	return (ch >= 0x200b && ch <= 0x200f) || (ch >= 0xfe00 && ch <= 0xfe0f) ||
	       ch == BYTE_ORDER_MARK;
}

bool input_tidy(const char *what, wchar_t *text, struct reason *reason)
{
	size_t length = 0;

	for (const wchar_t *ch = text; *ch; ch++) {
		if (is_control(*ch))
			return mistake(reason, "%s holds the control character 0x%02X; remove it",
				       what, (unsigned int)*ch);
		if (!is_invisible(*ch, length ? text[length - 1] : 0))
			text[length++] = *ch;
	}
	text[length] = '\0';
	return true;
}

wchar_t *input_decode(const char *what, const char *argument)
{
	size_t left = strlen(argument) + 1, room = left * sizeof(wchar_t);
	wchar_t *text = resize(NULL, room);
	char *from = (char *)argument, *to = (char *)text;
	iconv_t converter = open_converter("UTF-8");

	if (iconv(converter, &from, &left, &to, &room))
		die_usage("%s is not UTF-8; convert it with iconv", what);
	iconv_close(converter);

	for (wchar_t *ch = text; *ch; ch++)
		if (*ch > LAST_CODE_POINT)
			*ch = REPLACEMENT_CHARACTER;
	return text;
}

wchar_t *input_argument(const char *what, const char *argument)
{
	wchar_t *text = input_decode(what, argument);
	struct reason reason;

	if (!input_tidy(what, text, &reason))
		die_usage("%s", reason.text);
	return text;
}

wchar_t *input_join(int count, char **words)
{
	wchar_t *text = wcscpy(resize(NULL, sizeof(*text)), L"");

	for (int i = 0; i < count; i++) {
		wchar_t *word = input_decode("the text", words[i]);

		text = resize(text, (wcslen(text) + wcslen(word) + 2) * sizeof(*text));
		wcscat(wcscat(text, i ? L" " : L""), word);
		free(word);
	}
	return text;
}

const char *to_utf8(const wchar_t *text, size_t length)
{
	static char *bytes;
	char *end;

	bytes = resize(bytes, length * LCDTERM_UTF8_MAX + 1);
	for (end = bytes; length; length--)
		end += lcdterm_utf8_encode(*text++, end);
	*end = '\0';
	return bytes;
}

const char *control_name(wchar_t ch)
{
	static char name[CONTROL_NAME_SIZE];

	if (ch < 0x80)
		snprintf(name, sizeof(name), "^%c", ch ^ 0x40);
	else
		snprintf(name, sizeof(name), "<%02X>", ch & 0xff);
	return name;
}
