/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A value that reaches an attribute in several writes. bash writes each line apart,
 * stdio stops at the end of its buffer, and sysfs at the end of a page.
 */
#ifndef LCDTERM_PIECES_H
#define LCDTERM_PIECES_H

#include <linux/compiler.h>
#include <linux/jiffies.h>
#include <linux/sched.h>
#include <linux/types.h>

/* stdio's on a terminal. Its larger buffers and all pages are multiples of this. */
#define LCDTERM_BUFFER_BYTES	1024
/* A program that keeps the file open, and writes less often, means each write as a value. */
#define LCDTERM_PIECE_GAP_MS	500

/**
 * struct lcdterm_pieces - the last write to one attribute; racing writers only spoil their own
 * @writer: the thread that may have more to add, or 0
 * @until: how long it has for that, in jiffies
 */
struct lcdterm_pieces {
	pid_t writer;
	unsigned long until;
};

static inline bool lcdterm_piece_is_cut_off(const char *text, size_t length)
{
	return length % LCDTERM_BUFFER_BYTES == 0 && text[length - 1] != '\n';
}

/* Call as a write returns. */
static inline void lcdterm_pieces_note(struct lcdterm_pieces *pieces, bool more_may_come)
{
	WRITE_ONCE(pieces->writer, more_may_come ? current->pid : 0);
	WRITE_ONCE(pieces->until, jiffies + msecs_to_jiffies(LCDTERM_PIECE_GAP_MS));
}

static inline bool lcdterm_pieces_go_on(const struct lcdterm_pieces *pieces)
{
	unsigned long until = READ_ONCE(pieces->until);

	return READ_ONCE(pieces->writer) == current->pid && time_before(jiffies, until);
}

#endif
