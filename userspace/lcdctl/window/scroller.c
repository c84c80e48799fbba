// SPDX-License-Identifier: GPL-2.0
/* Keeping a text in a field, and moving it round if it is too long. */
#include <errno.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <time.h>

#include "../cli.h"
#include "scroller.h"

/* As for the driver's rows. */
#define GAP		"   "
#define REST_MS		1000
/* Unless the panel's scroll_step_ms is set. */
#define STEP_MS		300

static struct {
	struct panel panel;
	int row, column, width;
	enum lcdterm_align alignment;
	int step_ms;
	pthread_t thread;
	pthread_mutex_t lock;	/* of @next */
	pthread_cond_t changed;
	char *next;		/* a text that the thread has yet to take */
} scroller = { .lock = PTHREAD_MUTEX_INITIALIZER, .changed = PTHREAD_COND_INITIALIZER };

/* A new text, or NULL after @ms unless that is 0. */
static char *await_text(int ms)
{
	struct timespec end;
	char *text;
	int error = 0;

	clock_gettime(CLOCK_MONOTONIC, &end);
	end.tv_nsec += ms % 1000 * 1000000;
	end.tv_sec += ms / 1000 + end.tv_nsec / 1000000000;
	end.tv_nsec %= 1000000000;

	pthread_mutex_lock(&scroller.lock);
	while (!scroller.next && !error)
		error = ms ? pthread_cond_clockwait(&scroller.changed, &scroller.lock,
						    CLOCK_MONOTONIC, &end) :
			     pthread_cond_wait(&scroller.changed, &scroller.lock);
	text = scroller.next;
	scroller.next = NULL;
	pthread_mutex_unlock(&scroller.lock);
	return text;
}

/* It does not wait for the glass, so a bus that fails for a while stops nothing. */
static void draw(const char *text, enum lcdterm_align alignment)
{
	struct lcdterm *lcd = scroller.panel.lcd;

	panel_need(&scroller.panel, lcdterm_text(lcd, scroller.row, scroller.column, scroller.width,
						 alignment, text) ?: lcdterm_flush(lcd));
}

/* A character that is spelt out takes several cells, and leaves in one step. */
static int first_character(const char *text)
{
	int length = 0;

	for (int cells = 1; !length; cells++)
		length = panel_need(&scroller.panel, lcdterm_fit(scroller.panel.lcd, text, cells));
	return length;
}

/* These two return the next text. */
static char *move_round(const char *text)
{
	size_t period = strlen(text) + strlen(GAP), at = 0;
	char *ring = resize(NULL, 2 * period), *next = NULL;

	sprintf(ring, "%s" GAP "%s", text, text);
	while (!next) {
		draw(ring + at, LCDTERM_LEFT);
		next = await_text(at ? scroller.step_ms : MAX(scroller.step_ms, REST_MS));
		at += first_character(ring + at);
		if (at >= period)
			at = 0;
	}
	free(ring);
	return next;
}

static char *show(const char *text)
{
	if (panel_need(&scroller.panel, lcdterm_measure(scroller.panel.lcd, text)) > scroller.width)
		return move_round(text);
	draw(text, scroller.alignment);
	return await_text(0);
}

static void *keep_showing(void *unused)
{
	(void)unused;
	for (char *text = await_text(0), *next;; text = next) {
		next = show(text);
		free(text);
	}
	return NULL;
}

static char *copy(const char *text)
{
	size_t size = strlen(text) + 1;

	return memcpy(resize(NULL, size), text, size);
}

void scroller_change(const char *text)
{
	static char *last;

	if (last && !strcmp(text, last))
		return;
	free(last);
	last = copy(text);

	pthread_mutex_lock(&scroller.lock);
	free(scroller.next);
	scroller.next = copy(text);
	pthread_cond_signal(&scroller.changed);
	pthread_mutex_unlock(&scroller.lock);
}

/* The field gets a window, and so goes with the program, unless it is in one already. */
void scroller_start(int row, int column, int width, enum lcdterm_align alignment,
		    const char *text)
{
	struct panel *panel = &scroller.panel;

	*panel = panel_find();
	scroller.width = width ?: panel->columns - column;
	scroller.alignment = alignment;
	scroller.step_ms = atoi(panel_get(panel, "scroll_step_ms")) ?: STEP_MS;
	if (lcdterm_is_window(panel->lcd)) {
		scroller.row = row;
		scroller.column = column;
		panel_need(panel, lcdterm_text(panel->lcd, row, column, width, alignment, ""));
	} else {
		panel_need(panel, lcdterm_window(panel->lcd, row, column, 1, width, 0));
	}

	scroller_change(text);
	errno = pthread_create(&scroller.thread, NULL, keep_showing, NULL);
	if (errno)
		err(1, "cannot start to scroll");
}

void scroller_go_on(void)
{
	pthread_join(scroller.thread, NULL);
	exit(EXIT_FAILURE);
}
