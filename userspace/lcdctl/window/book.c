// SPDX-License-Identifier: GPL-2.0
/* Programs in windows at one place, of which one is on view and gets the keys. */
#include <stdlib.h>
#include <string.h>
#include <sys/signalfd.h>
#include <sys/timerfd.h>
#include <unistd.h>

#include "book.h"
#include "program.h"

/* For programs to end in, once they are told to. */
#define GRACE_SECONDS	1

enum { SIGNALS, TIMER, KEYS, OWN_POLLS };

struct book {
	const struct place *place;
	bool has_pages;
	double seconds;
	struct lcdterm *panel;
	sigset_t old_mask;
	int stop_signal;
	bool is_over;
	int count;
	int shown;
	struct program programs[LCDTERM_WINDOWS];
	struct pollfd polls[OWN_POLLS + LCDTERM_WINDOWS * PROGRAM_POLLS];
};

/* However the command ends, they are closed, so that its own terminal gets its modes back. */
static struct lcdterm_keys *keys;

static void close_keys(void)
{
	lcdterm_keys_close(keys);
	keys = NULL;
}

/*
 * Returns what to poll, or -1. A program that reads no keys cannot be told from one that is busy,
 * whose keys must not go to another. So the user says which it is.
 */
static int open_keys(const struct book *book)
{
	if (keys_named() && !strcmp(keys_named(), "none"))
		return -1;

	keys = listen_open(book->panel, book->place->depth);
	atexit(close_keys);
	/* A menu that is opened from inside takes the devices itself. */
	if (keys_named())
		setenv("LCDTERM_KEYS", keys_named(), 1);
	return lcdterm_keys_fd(keys);
}

/* 0 stops it. */
static void set_timer(const struct book *book, double seconds)
{
	struct itimerspec timer = { .it_value.tv_sec = seconds };

	timer.it_value.tv_nsec = (seconds - timer.it_value.tv_sec) * 1e9;
	timerfd_settime(book->polls[TIMER].fd, 0, &timer, NULL);
}

static int count_open(const struct book *book)
{
	int count = 0;

	for (int i = 0; i < book->count; i++)
		count += !!book->programs[i].window;
	return count;
}

static void raise_page(const struct book *book, struct lcdterm *window)
{
	if (place_window(book->place, window) || lcdterm_flush(window))
		die("%s", lcdterm_error(window));
}

/* Show the next page in the direction of @step, which is 1 or -1. One must be open. */
static void turn(struct book *book, int step)
{
	do {
		book->shown = (book->shown + book->count + step) % book->count;
	} while (!book->programs[book->shown].window);
	raise_page(book, book->programs[book->shown].window);
	set_timer(book, count_open(book) > 1 ? book->seconds : 0);
}

/* A signal that our caller ignores, as nohup does, stays ignored. */
static int catch_signals(sigset_t *old_mask)
{
	static const int stops[] = { SIGHUP, SIGINT, SIGQUIT, SIGTERM };
	struct sigaction action;
	sigset_t caught;

	signal(SIGCHLD, SIG_DFL);
	sigemptyset(&caught);
	sigaddset(&caught, SIGCHLD);
	for (size_t i = 0; i < ARRAY_SIZE(stops); i++)
		if (!sigaction(stops[i], NULL, &action) && action.sa_handler != SIG_IGN)
			sigaddset(&caught, stops[i]);
	sigprocmask(SIG_BLOCK, &caught, old_mask);
	return signalfd(-1, &caught, SFD_CLOEXEC);
}

/* All that can be refused comes first, so that a refusal leaves the glass as it was. */
static void open_book(struct book *book)
{
	struct panel panel = panel_find();

	panel_need(&panel, lcdterm_open_panel(panel.lcd, &book->panel));
	lcdterm_close(panel.lcd);
	book->polls[SIGNALS].fd = catch_signals(&book->old_mask);
	book->polls[KEYS].fd = open_keys(book);
	for (int i = 0; i < book->count; i++) {
		book->programs[i].window = place_open(book->place);
		book->programs[i].polls = book->polls + OWN_POLLS + i * PROGRAM_POLLS;
	}

	book->polls[TIMER].fd = timerfd_create(CLOCK_MONOTONIC, TFD_CLOEXEC);
	if (book->polls[SIGNALS].fd < 0 || book->polls[TIMER].fd < 0)
		err(1, "cannot wait for signals and time");
	for (int i = 0; i < OWN_POLLS; i++)
		book->polls[i].events = POLLIN;

	/* The others stay hidden until their turn. */
	for (int i = 1; i < book->count; i++)
		lcdterm_discard(book->programs[i].window);
	book->shown = book->count - 1;
	turn(book, 1);
}

static void take_keys(struct book *book)
{
	int key;

	while ((key = lcdterm_keys_read(keys, 0)) > 0) {
		if (book->stop_signal)
			continue;
		if (book->has_pages && (key == LCDTERM_KEY_LEFT || key == LCDTERM_KEY_RIGHT))
			turn(book, key == LCDTERM_KEY_LEFT ? -1 : 1);
		else
			program_type(&book->programs[book->shown], lcdterm_keys_text(keys));
	}
	if (key < 0)
		die("%s", lcdterm_error(book->panel));
}

/* A page that has ended well stays, with what it wrote. */
static void reap(struct book *book)
{
	int running = 0;

	for (int i = 0; i < book->count; i++) {
		struct program *program = &book->programs[i];
		bool must_go = program_reap(program, book->stop_signal) &&
			       (program->status || !book->has_pages);

		running += !!program->pid;
		if (!must_go || book->stop_signal)
			continue;
		/* The next page covers it first, so that nothing else shows between them. */
		if (i == book->shown && count_open(book) > 1)
			turn(book, 1);
		program_close(program);
	}
	book->is_over = book->stop_signal ? !running : !count_open(book);
}

static void take_signal(struct book *book)
{
	struct signalfd_siginfo info;

	if (read(book->polls[SIGNALS].fd, &info, sizeof(info)) != sizeof(info))
		return;
	if (info.ssi_signo != SIGCHLD) {
		book->stop_signal = info.ssi_signo;
		for (int i = 0; i < book->count; i++)
			if (book->programs[i].pid)
				kill(-book->programs[i].pid, book->stop_signal);
		set_timer(book, GRACE_SECONDS);
	}
	reap(book);
}

static void keep_book(struct book *book)
{
	while (!book->is_over) {
		if (poll(book->polls, OWN_POLLS + book->count * PROGRAM_POLLS, -1) < 0)
			err(1, "poll");
		for (int i = 0; i < book->count; i++)
			program_serve(&book->programs[i]);

		if (book->polls[KEYS].revents)
			take_keys(book);
		else if (book->polls[SIGNALS].revents)
			take_signal(book);
		else if (book->polls[TIMER].revents && book->stop_signal)
			book->is_over = true;
		else if (book->polls[TIMER].revents)
			turn(book, 1);
	}

	/* The page on view goes last, for the same reason. */
	for (int i = 1; i <= book->count; i++) {
		struct program *program = &book->programs[(book->shown + i) % book->count];

		if (program->window)
			program_close(program);
	}
	close_keys();
	lcdterm_close(book->panel);
}

/* A shell stops its script at Ctrl-C only if its command has died of the signal. */
static int die_of_signal(const struct book *book)
{
	raise(book->stop_signal);
	sigprocmask(SIG_SETMASK, &book->old_mask, NULL);
	return EXIT_FAILURE;
}

int book_run(const struct place *place, char *const *argv)
{
	struct book book = { .place = place, .count = 1, .programs[0].name = argv[0] };
	struct program *program = &book.programs[0];

	open_book(&book);
	program_start(program, argv, &book.old_mask);
	keep_book(&book);
	if (book.stop_signal && (program->pid || program->status == EXIT_SIGNAL + book.stop_signal))
		return die_of_signal(&book);
	return program->status;
}

int book_pages(const struct place *place, char *const *commands, int count, double seconds)
{
	struct book book = {
		.place = place, .has_pages = true, .seconds = seconds, .count = count,
	};

	open_book(&book);
	for (int i = 0; i < count; i++) {
		book.programs[i].name = commands[i];
		program_start(&book.programs[i], (char *[]){ "/bin/sh", "-c", commands[i], NULL },
			      &book.old_mask);
	}
	keep_book(&book);
	return book.stop_signal ? die_of_signal(&book) : EXIT_FAILURE;
}
