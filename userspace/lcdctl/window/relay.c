// SPDX-License-Identifier: GPL-2.0
/*
 * Carrying a program's output from its pty to its window. A window takes what /dev/lcdN takes,
 * and curses expects what /dev/ttyLCDN does, so the differences are made up here.
 */
#include <string.h>
#include <termios.h>
#include <unistd.h>

#include "../cli.h"
#include "relay.h"

#define ESC		0x1b
#define CAN		0x18
#define SUB		0x1a
#define SHOW_CURSOR	"\033[?25h"
#define HIDE_CURSOR	"\033[?25l"

#define CHUNK_SIZE	4096
/* More than a pty holds, and little enough that a flood leaves time for the rest. */
#define MAX_CHUNKS	32

static void note_text(struct relay *relay, unsigned char byte)
{
	if (byte == '\n' || byte == '\r' || byte == '\f') {
		relay->length = 0;
	} else if (byte >= ' ' && relay->length < RELAY_LINE_SIZE - 1 && !relay->is_curses) {
		relay->last_line[relay->length++] = byte;
		relay->last_line[relay->length] = '\0';
	}
}

/* Store one or two bytes for the last @byte of a CSI, and return their end. */
static char *end_sequence(struct relay *relay, char byte, char *to)
{
	/* Without its 1, insert line would begin one of mainline's commands. */
	if (byte == 'L' && relay->state == RELAY_CSI && relay->is_curses)
		*to++ = '1';
	/* Text that a program merely shows must not move its window. */
	*to++ = byte == 'w' ? CAN : byte;
	relay->state = RELAY_TEXT;
	return to;
}

static char *translate(struct relay *relay, unsigned char byte, char *to)
{
	bool in_csi = relay->state == RELAY_CSI || relay->state == RELAY_PARAMETERS;

	if (in_csi && byte >= '@' && byte <= '~')
		return end_sequence(relay, byte, to);
	if (byte == '\n' && relay->is_curses && relay->state == RELAY_TEXT)
		return stpcpy(to, "\033D");

	if (byte == ESC)
		relay->state = RELAY_ESC;
	else if (byte == CAN || byte == SUB)
		relay->state = RELAY_TEXT;
	else if (relay->state == RELAY_TEXT)
		note_text(relay, byte);
	else if (byte >= ' ' && byte <= '~')
		relay->state = in_csi ? RELAY_PARAMETERS : byte == '[' ? RELAY_CSI : RELAY_TEXT;
	*to++ = byte;
	return to;
}

/*
 * Curses gives itself away by turning ONLCR off. It takes the cursor to be on, and since a panel
 * cannot highlight, the cursor is all that shows which button or field is selected.
 */
static char *follow_modes(struct relay *relay, int master, char *to)
{
	struct termios modes;
	bool is_curses = !tcgetattr(master, &modes) && (~modes.c_oflag & (OPOST | ONLCR));

	if (is_curses == relay->is_curses || relay->state != RELAY_TEXT)
		return to;
	relay->is_curses = is_curses;
	return stpcpy(to, is_curses ? SHOW_CURSOR : HIDE_CURSOR);
}

void relay_output(struct relay *relay, int master, struct lcdterm *window)
{
	char from[CHUNK_SIZE], to[2 * CHUNK_SIZE + sizeof(SHOW_CURSOR)];
	ssize_t count;

	for (int i = 0; i < MAX_CHUNKS && (count = read(master, from, sizeof(from))) > 0; i++) {
		char *end = follow_modes(relay, master, to);

		for (ssize_t at = 0; at < count; at++)
			end = translate(relay, from[at], end);
		if (lcdterm_write(window, to, end - to) || lcdterm_flush(window))
			die("%s", lcdterm_error(window));
	}
}
