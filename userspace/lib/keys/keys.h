/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* What the files on keys share. None of this is exported. */
#ifndef LIBLCDTERM_KEYS_H
#define LIBLCDTERM_KEYS_H

#include <linux/input.h>
#include <pthread.h>
#include <stdatomic.h>
#include <sys/types.h>
#include <termios.h>
#include <time.h>

#include "../handle.h"

#define INPUT_FOLDER	"/dev/input"
#define MAX_SOURCES	64
#define NEVER		(-1LL)

struct key {
	int code;		/* 0 stands for lcdterm_keys_interrupt() */
	int turn;		/* of a knob: 1 is clockwise */
	bool is_repeat;
	bool has_lit;		/* the driver lit a light that had timed out, for this press */
	char text[16];
};

/* An input device or a terminal. Each program that listens has it open, and one holds it. */
struct source {
	const struct source_kind *kind;
	int fd;
	dev_t number;
	char path[128];
	bool is_named;
	bool is_unranked;	/* its file is not that of this source alone */
	bool is_held;
	union {
		struct {
			struct libevdev *evdev;
			int axis_type, axis;
			int position;
			bool num_lock;
			bool has_lit;
		} device;
		struct {
			struct termios modes;
			bool knows_modes;
			unsigned char ahead;	/* what came after an Escape */
		} terminal;
	};
};

struct source_kind {
	/* These two return a negative errno. Only one program at a time can take a source. */
	int (*open)(struct source *source);
	int (*take)(struct lcdterm_keys *keys, struct source *source);
	void (*yield)(struct lcdterm_keys *keys, struct source *source);
	/* The rest may be NULL. This one is false once the source has gone. */
	bool (*hear)(struct lcdterm_keys *keys, struct source *source);
	void (*close)(struct source *source);
};

extern const struct source_kind lcd_key_device, lcd_key_terminal;

/* The key that is down. */
struct repeat {
	const struct source *source;	/* or NULL */
	int code;			/* as the device gave it */
	bool kernel_repeats;
	struct key key;
	long long due_ms;
};

/*
 * A program may be busy when another needs its devices, so a thread looks after @sources, and
 * puts their keys in @queue. Terminals are read by the program itself, so that what was typed
 * ahead stays for the next reader. They are all opened before the thread starts.
 */
struct lcdterm_keys {
	struct lcdterm *lcd;
	int depth;
	long long rank;
	char **names;
	int name_count;
	int panel;		/* the N of the lcdN whose usual devices are wanted, or -1 */
	struct source *sources[MAX_SOURCES];
	atomic_int count;
	struct repeat repeat;
	char warning[512];

	int queue[2];
	int changes;		/* inotify */
	int stop;
	pthread_t thread;
	bool has_thread;

	/* The thread uses only the first of these. */
	int ready;		/* epoll, of the queue, the link and the terminals that are held */
	int link;		/* the buttons of a panel that is no device, or -1 */
	struct source *typing;	/* a terminal with a byte ahead */
	struct key last;
	bool last_only_lit;
};

static inline bool lcd_is_deaf(const struct lcdterm_keys *keys)
{
	return !keys->count && keys->link < 0;
}

static inline long long lcd_now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

static inline long long lcd_deadline(int timeout_ms)
{
	return timeout_ms < 0 ? NEVER : lcd_now_ms() + timeout_ms;
}

static inline long long lcd_earlier(long long one_ms, long long other_ms)
{
	return one_ms == NEVER || (other_ms != NEVER && other_ms < one_ms) ? other_ms : one_ms;
}

/* As poll() takes it. */
static inline int lcd_time_left(long long deadline_ms)
{
	return deadline_ms == NEVER ? -1 : max(deadline_ms - lcd_now_ms(), 0);
}

/* meaning.c */
struct key lcd_key_from_code(int code, bool num_lock);
struct key lcd_key_from_text(const char *text);

/* source.c. Adding one that is there already does nothing. The errors have no words yet. */
int lcd_add_source(struct lcdterm_keys *keys, const char *path, bool is_named);
void lcd_drop_source(struct lcdterm_keys *keys, int index);
long long lcd_rank(int depth);
bool lcd_is_uppermost(const struct lcdterm_keys *keys, const struct source *source);

/* Take or yield it, as the ranks now are. False if it should be ours, and is not yet. */
bool lcd_settle_source(struct lcdterm_keys *keys, struct source *source);

/* find.c: add the sources that are wanted. Only at the start does one that is missing matter. */
int lcd_find_sources(struct lcdterm_keys *keys);
int lcd_source_failed(struct lcdterm_keys *keys, int error, const char *path, bool is_named);

/* listener.c */
int lcd_start_listening(struct lcdterm_keys *keys);
void lcd_stop_listening(struct lcdterm_keys *keys);
void lcd_post_key(struct lcdterm_keys *keys, const struct key *key);
void lcd_key_down(struct lcdterm_keys *keys, struct repeat press);

/* terminal.c. The first is false if the program has no terminal, or is in its background. */
bool lcd_own_terminal(char path[32]);
bool lcd_read_terminal(struct lcdterm_keys *keys, struct source *source, struct key *key);

#endif
