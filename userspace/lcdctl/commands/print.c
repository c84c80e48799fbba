// SPDX-License-Identifier: GPL-2.0
/* lcdctl print */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../input.h"
#include "../panel.h"
#include "commands.h"

/* Mainline's form works in both modes. */
#define ERASE_ROW	"\033[Lk"
#define MAX_PIECE	1024
/* The driver applies 4096 bytes as one step, and the library may add a few. */
#define MAX_FRAME	4080

enum { OPTION_ESCAPES = FIRST_LONG_OPTION };

/* The text since the last CR or LF. */
struct piece {
	wchar_t text[MAX_PIECE + CONTROL_NAME_SIZE];
	size_t length;
	size_t sent;
	bool after_return;
	bool is_refused;
};

struct printer {
	const struct panel *panel;	/* NULL for standard output */
	bool is_charlcd;
	size_t unsent;
	const char *encoding;
	bool escapes;
	bool clear;
	struct piece piece;
	bool row_is_used;	/* something has been sent since the last LF */
	bool is_progress;	/* and a CR has come after that */
	bool has_failed;
};

static void flush(struct printer *printer)
{
	if (printer->panel)
		panel_need(printer->panel, lcdterm_flush(printer->panel->lcd));
	else if (fflush(stdout))
		err(1, "standard output");
	printer->unsent = 0;
}

static void send_bytes(struct printer *printer, const char *bytes, size_t length)
{
	if (printer->unsent + length > MAX_FRAME)
		flush(printer);
	printer->unsent += length;
	if (printer->panel)
		panel_need(printer->panel, lcdterm_write(printer->panel->lcd, bytes, length));
	else
		fwrite(bytes, 1, length, stdout);
}

static void send_text(struct printer *printer, const char *text)
{
	send_bytes(printer, text, strlen(text));
}

/* All that can be shown in charlcd mode is ASCII, or ROM_BASE + a code. */
static void send_char(struct printer *printer, wchar_t ch)
{
	if (ch < 0x80 || printer->is_charlcd)
		send_bytes(printer, &(char){ ch }, 1);
	else
		send_text(printer, to_utf8(&ch, 1));
}

/* How many characters of the piece fit in a row. */
static size_t row_length(const struct panel *panel, const struct piece *piece)
{
	const char *text = to_utf8(piece->text, piece->length);
	int size = panel_need(panel, lcdterm_fit(panel->lcd, text, panel->columns));
	size_t length = 0;

	while (size--)
		length += (text[size] & 0xc0) != 0x80;
	return length;
}

/* Otherwise the text goes out as it comes. */
static bool manages_rows(const struct printer *printer)
{
	return printer->panel && !printer->escapes;
}

/*
 * Send what is new of the piece. A progress line is cut at the edge, as the next would
 * otherwise begin a row lower. One that only @may_be_progress keeps its rest for an LF.
 */
static void send_piece(struct printer *printer, bool may_be_progress)
{
	bool is_cut = manages_rows(printer) && (printer->is_progress || may_be_progress);
	struct piece *piece = &printer->piece;
	size_t end;

	if (piece->sent == piece->length)
		return;
	end = is_cut ? row_length(printer->panel, piece) : piece->length;

	/* A progress line stays until the next comes, which may be shorter. */
	if (piece->after_return && !piece->sent && manages_rows(printer))
		send_text(printer, ERASE_ROW);
	for (; piece->sent < end; piece->sent++) {
		wchar_t ch = piece->text[piece->sent];

		send_char(printer, is_cut && ch == '\t' ? ' ' : ch);
	}
	printer->row_is_used = true;
}

static void begin_piece(struct piece *piece, bool after_return)
{
	piece->length = 0;
	piece->sent = 0;
	piece->after_return = after_return;
	piece->is_refused = false;
}

static void print_return(struct printer *printer)
{
	send_piece(printer, true);
	send_char(printer, '\r');
	printer->is_progress = printer->row_is_used;
	begin_piece(&printer->piece, true);
}

static void print_line_feed(struct printer *printer)
{
	/* A terminal's LF may be set not to return; in charlcd mode CRLF would blank the row. */
	bool needs_return = manages_rows(printer) && !printer->is_charlcd;

	send_piece(printer, false);
	if (printer->row_is_used || !printer->piece.is_refused)
		send_text(printer, needs_return ? "\r\n" : "\n");
	printer->row_is_used = false;
	printer->is_progress = false;
	begin_piece(&printer->piece, false);
}

static void print_text(struct printer *printer, wchar_t ch)
{
	struct piece *piece = &printer->piece;

	if (piece->length >= MAX_PIECE) {
		if (printer->is_progress && manages_rows(printer))
			return;
		send_piece(printer, false);
		begin_piece(piece, false);
	}

	if (is_control(ch) && ch != '\t' && !printer->escapes)
		for (const char *name = control_name(ch); *name; name++)
			piece->text[piece->length++] = *name;
	else
		piece->text[piece->length++] = ch;
}

/* In charlcd mode the driver translates nothing. The place goes before the library's remedy. */
static bool can_show(const struct printer *printer, const struct input *in, size_t index,
		     unsigned long line, struct reason *reason)
{
	const wchar_t *ch = in->text + index;
	const char *error, *remedy;

	if (!printer->is_charlcd || is_control(*ch) ||
	    lcdterm_measure(printer->panel->lcd, to_utf8(ch, 1)) != -EILSEQ)
		return true;
	error = lcdterm_error(printer->panel->lcd);
	remedy = strchrnul(error, ';');
	return refuse(reason, "%.*s (%.200s, line %lu)%s", (int)(remedy - error), error, in->name,
		      line, remedy);
}

/* A line that the panel's mode cannot show is reported, and left out. */
static void check_showable(struct printer *printer, const struct input *in, size_t index,
			   unsigned long line)
{
	struct reason reason;

	if (printer->piece.is_refused || can_show(printer, in, index, line, &reason))
		return;
	warnx("%s", reason.text);
	printer->piece.length = printer->piece.sent;
	printer->piece.is_refused = true;
	printer->has_failed = true;
}

static void print_batch(struct printer *printer, const struct input *in)
{
	unsigned long line = in->line;

	for (size_t i = 0; i < in->length; i++) {
		wchar_t ch = in->text[i];

		check_showable(printer, in, i, line);
		if (ch == '\r')
			print_return(printer);
		else if (ch == '\n')
			print_line_feed(printer);
		else if (!printer->piece.is_refused)
			print_text(printer, ch);
		line += ch == '\n';
	}
	send_piece(printer, printer->piece.after_return || in->returns);
	flush(printer);
}

/* A file is printed whole, or not at all. */
static void need_showable(const struct printer *printer, const struct input *in)
{
	unsigned long line = in->line;
	struct reason reason;

	for (size_t i = 0; i < in->length; i++) {
		line += in->text[i] == '\n';
		if (!can_show(printer, in, i, line, &reason))
			die("%s", reason.text);
	}
}

/*
 * Blanks at the end of a line, and blank lines at the end of a file, cannot be seen in an
 * editor. Here they would wrap a full row, and scroll the text off the panel.
 */
static void trim_blanks(struct input *in)
{
	size_t length = 0, visible = 0, line_end = 0;

	for (size_t i = 0; i < in->length; i++) {
		wchar_t ch = in->text[i];

		if (ch == '\n')
			length = line_end;
		in->text[length++] = ch;
		if (ch != ' ' && ch != '\t')
			line_end = length;
		if (ch != ' ' && ch != '\t' && ch != '\n')
			visible = length;
	}
	in->length = line_end > visible ? visible + 1 : length;
}

static void print_file(struct printer *printer, const char *path)
{
	struct input in;

	input_open(&in, path, printer->encoding);
	/* A file with lone CRs is from an old Mac; a pipe with them is a progress line. */
	in.keep_returns = printer->escapes || !in.is_file;
	in.is_stream = !in.is_file;
	while (input_read(&in)) {
		if (in.is_file && !printer->escapes)
			trim_blanks(&in);
		if (in.is_file)
			need_showable(printer, &in);
		if (printer->clear)
			send_char(printer, '\f');
		printer->clear = false;
		print_batch(printer, &in);
	}
	printer->has_failed |= in.has_failed;
	input_close(&in);
}

static void need_readable(const char *path)
{
	if (!strcmp(path, "-") || !access(path, R_OK))
		return;
	if (errno == ENOENT)
		die("there is no file '%s'; to print words, use: echo WORDS | lcdctl print", path);
	err(1, "%s", path);
}

static void run_print(int argc, char **argv)
{
	struct printer printer = {};
	bool dry_run = false;
	struct panel panel;
	int option;

	while ((option = next_option(&print_command, argc, argv))) {
		if (option == 'c')
			printer.clear = true;
		else if (option == 'e')
			printer.encoding = optarg;
		else if (option == 'n')
			dry_run = true;
		else
			printer.escapes = true;
	}
	for (int i = optind; i < argc; i++)
		need_readable(argv[i]);

	if (!dry_run) {
		panel = panel_find();
		printer.panel = &panel;
		printer.is_charlcd = !strcmp(panel_get(&panel, "mode"), "charlcd");
		/* Borrowing UTF-8 takes escapes of our own, which could cut the file's in two. */
		if (printer.escapes && !printer.is_charlcd &&
		    !strcmp(panel_get(&panel, "encoding"), "raw"))
			die("lcd%d has encoding raw, which --escapes cannot work with.\n"
			    "Switch with: lcdctl set -d lcd%d encoding=utf-8",
			    panel.number, panel.number);
		panel_need(&panel, lcdterm_fd(panel.lcd));
	}

	if (optind == argc)
		print_file(&printer, "-");
	for (int i = optind; i < argc; i++)
		print_file(&printer, argv[i]);
	if (!dry_run)
		panel_finish(&panel);
	if (printer.has_failed)
		exit(1);
}

static const struct option options[] = {
	{ "clear", no_argument, NULL, 'c' },
	{ "escapes", no_argument, NULL, OPTION_ESCAPES },
	{ "dry-run", no_argument, NULL, 'n' },
	ENCODING_OPTION,
	DEVICE_OPTION,
	HELP_OPTION,
	{}
};

const struct command print_command = {
	.name = "print",
	.summary = "print files, in any encoding",
	.help = "Usage: lcdctl print [OPTION]... [--] [FILE]...\n"
		"Print files, or standard input, at the cursor. A file may be in UTF-8, in\n"
		"Windows-1252, or in UTF-16 with a byte-order mark. Escape sequences and other\n"
		"control characters are shown as text, such as ^[ for ESC. A progress line in a\n"
		"pipe, which a carriage return starts afresh, stays in one row and is cut to fit.\n\n"
		"  -c, --clear          clear the screen first, in the same step\n"
		"      --escapes        let escapes and control characters act\n"
		ENCODING_HELP
		"  -n, --dry-run        print to standard output, with no panel\n"
		DEVICE_HELP
		"\nExample: lcdctl print --clear notes.txt\n",
	.options = options,
	.run = run_print,
};
