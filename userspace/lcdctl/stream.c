// SPDX-License-Identifier: GPL-2.0
/* Drawing each line of standard input in the place of the last. */
#include <stdlib.h>
#include <unistd.h>

#include "cli.h"
#include "input.h"
#include "stream.h"

#define MAX_LINE	4096

struct follower {
	const struct stream *stream;
	struct panel *panel;
	void *drawing;
	wchar_t taken[MAX_LINE + 1];	/* the last line that can be drawn */
	wchar_t line[MAX_LINE];
	size_t length;		/* goes on counting beyond MAX_LINE */
	unsigned long number;
	bool is_due;
	bool has_drawn;
	bool has_failed;
	bool is_behind;		/* the last drawing did not reach the glass */
};

bool stream_is_wanted(int argc)
{
	return optind == argc && !isatty(STDIN_FILENO);
}

static bool add_to_frame(struct follower *follower, const wchar_t *line, struct reason *reason)
{
	wchar_t copy[MAX_LINE + 1];

	return follower->stream->draw(follower->panel, follower->drawing, wcscpy(copy, line),
				      reason);
}

static bool take_line(struct follower *follower, struct reason *reason)
{
	wchar_t line[MAX_LINE + 1];

	if (follower->length > MAX_LINE)
		return refuse(reason, "it is over %d characters long", MAX_LINE);
	wmemcpy(line, follower->line, follower->length);
	line[follower->length] = '\0';
	if (wcslen(line) < follower->length)
		return refuse(reason, "it holds a NUL");
	if (!line[wcsspn(line, L" \t")])
		return true;
	if (!add_to_frame(follower, line, reason))
		return false;
	lcdterm_discard(follower->panel->lcd);
	wcscpy(follower->taken, line);
	follower->is_due = true;
	return true;
}

static void end_line(struct follower *follower)
{
	struct reason reason;

	follower->number++;
	if (!take_line(follower, &reason)) {
		warnx("standard input, line %lu: %s", follower->number, reason.text);
		follower->has_failed = true;
	}
	follower->length = 0;
}

/* An outage is reported once. The driver keeps the text, and shows it when it can. */
static void draw(struct follower *follower)
{
	struct reason reason;
	bool is_shown = add_to_frame(follower, follower->taken, &reason) &&
			panel_show(follower->panel, &reason);

	if (!is_shown && !follower->is_behind)
		warnx("%s", reason.text);
	follower->is_behind = !is_shown;
	follower->has_drawn = true;
	follower->is_due = false;
	/* With its device closed, the panel can be set up anew before the next line. */
	panel_need(follower->panel, panel_reopen(follower->panel));
}

static void follow_batch(struct follower *follower, const struct input *in)
{
	struct reason reason;

	for (size_t i = 0; i < in->length; i++) {
		if (in->text[i] == '\n')
			end_line(follower);
		else if (follower->length++ < MAX_LINE)
			follower->line[follower->length - 1] = in->text[i];
	}
	/* A progress line ends only when the next begins. What is wrong with it is told then. */
	if (in->after_return && in->length)
		take_line(follower, &reason);
	if (follower->is_due)
		draw(follower);
}

void stream_follow(const struct stream *stream, struct panel *panel, void *drawing,
		   const char *encoding)
{
	struct follower follower = { .stream = stream, .panel = panel, .drawing = drawing };
	struct input in;

	lcdterm_discard(panel->lcd);
	input_open(&in, "-", encoding);
	in.is_stream = true;
	while (input_read(&in))
		follow_batch(&follower, &in);
	input_close(&in);
	end_line(&follower);
	if (follower.is_due || follower.is_behind)
		draw(&follower);

	if (follower.has_failed || follower.is_behind || in.has_failed)
		exit(1);
	if (!follower.has_drawn)
		die_usage("%s", stream->usage);
	lcdterm_close(panel->lcd);
}
