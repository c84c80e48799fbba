// SPDX-License-Identifier: GPL-2.0
/* Sending characters to a panel in whole steps, whatever its mode and encoding. */
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "cli.h"
#include "input.h"
#include "output.h"

#define SELECT_UTF8	"\033%G"
#define SELECT_RAW	"\033%@"
/* The outer pair puts back what other programs have in ESC 7 and insert mode. */
#define SAVE_STATE	"\033[>{\0337"
#define RESTORE_STATE	"\0338\033[>}"
/* No insert mode, absolute positions, and letters rather than line drawing. */
#define PLAIN_TERMINAL	"\033[4l\033[?6l\033(B\017"
/* The ASCII that some ROM lacks. */
#define ROM_DEPENDENT	L"\\{|}~"

int utf8_encode(wchar_t ch, char bytes[UTF8_MAX])
{
	static const unsigned char lead[] = { 0x00, 0xc0, 0xe0, 0xf0 };
	int last = (ch >= 0x80) + (ch >= 0x800) + (ch >= 0x10000);

	for (int i = last; i > 0; i--, ch >>= 6)
		bytes[i] = 0x80 | (ch & 0x3f);
	bytes[0] = lead[last] | ch;
	return last + 1;
}

/* Each step borrows UTF-8 and gives it back, so no other writer sees the change. */
static bool borrows_utf8(const struct output *out)
{
	return out->panel && out->panel->raw && !out->panel->charlcd;
}

static void append(struct output *out, const char *bytes, size_t count)
{
	memcpy(out->bytes + out->length, bytes, count);
	out->length += count;
}

static noreturn void output_failed(const struct output *out)
{
	if (out->panel)
		panel_failed(out->panel);
	err(1, "standard output");
}

void output_open(struct output *out, const struct panel *panel)
{
	out->panel = panel;
	out->fd = panel ? panel_open(panel, O_WRONLY) : STDOUT_FILENO;
	out->length = 0;
}

void output_flush(struct output *out)
{
	ssize_t written;

	if (out->length && borrows_utf8(out))
		append(out, SELECT_RAW, strlen(SELECT_RAW));
	for (size_t done = 0; done < out->length; done += written) {
		written = write(out->fd, out->bytes + done, out->length - done);
		if (written < 0)
			output_failed(out);
	}
	out->length = 0;
}

void output_char(struct output *out, wchar_t ch)
{
	if (out->length + UTF8_MAX + strlen(SELECT_RAW) > OUTPUT_STEP)
		output_flush(out);
	if (!out->length && borrows_utf8(out))
		append(out, SELECT_UTF8, strlen(SELECT_UTF8));

	/* All that callers send in charlcd mode is ASCII or ROM_BASE + a code. */
	if (out->panel && out->panel->charlcd)
		out->bytes[out->length++] = ch & 0xff;
	else
		out->length += utf8_encode(ch, out->bytes + out->length);
}

void output_ascii(struct output *out, const char *text)
{
	while (*text)
		output_char(out, *text++);
}

void output_text(struct output *out, const wchar_t *text, size_t length)
{
	while (length--)
		output_char(out, *text++);
}

void output_spaces(struct output *out, int count)
{
	while (count-- > 0)
		output_char(out, ' ');
}

/* The codes at which a ROM departs from ASCII. */
static const char *ascii_missing_from_rom(const struct panel *panel)
{
	if (!strcmp(panel->rom, "0a"))
		return "\\~";
	return strcmp(panel->rom, "0t") ? "" : "\\{|}~";
}

/* In charlcd mode the driver translates nothing. */
bool output_can_show(const struct panel *panel, wchar_t ch, const char *file, unsigned long line,
		     struct reason *reason)
{
	char bytes[UTF8_MAX + 1] = "", what[256];

	if (!panel->charlcd || is_control(ch) || (ch < 0x80 && !wcschr(ROM_DEPENDENT, ch)))
		return true;
	if (ch < 0x80 && !strchr(ascii_missing_from_rom(panel), ch))
		return true;

	utf8_encode(ch, bytes);
	snprintf(what, sizeof(what), file ? "'%s' (%.200s, line %lu)" : "'%s'", bytes, file, line);
	return panel_is_terminal(panel, what, reason);
}

/* Each fsync() tries a failing bus anew, so a second outlasts a glitch. */
static bool finish(struct output *out, struct reason *reason)
{
	bool is_shown;

	output_flush(out);
	if (!out->panel)
		return true;

	is_shown = !fsync(out->fd) || (errno == EIO && !fsync(out->fd)) ||
		   panel_explain(out->panel, reason);
	close(out->fd);
	return is_shown;
}

void output_close(struct output *out)
{
	struct reason reason;

	if (!finish(out, &reason))
		die("%s", reason.text);
}

void output_begin_drawing(struct output *out, const struct panel *panel)
{
	panel_need_left_to_right(panel);
	output_open(out, panel);
	if (!panel->charlcd)
		output_ascii(out, SAVE_STATE PLAIN_TERMINAL);
	else if (sscanf(panel_get(panel, "position"), "%d %d", &out->row, &out->column) != 2)
		panel_failed(panel);
}

void output_move(struct output *out, int row, int column)
{
	char escape[32];

	/* Mainline's form works in both modes. */
	snprintf(escape, sizeof(escape), "\033[Lx%dy%d;", column, row);
	output_ascii(out, escape);
}

bool output_post_drawing(struct output *out, struct reason *reason)
{
	if (out->panel->charlcd)
		output_move(out, out->row, out->column);
	else
		output_ascii(out, RESTORE_STATE);
	return finish(out, reason);
}

void output_end_drawing(struct output *out)
{
	struct reason reason;

	if (!output_post_drawing(out, &reason))
		die("%s", reason.text);
}
