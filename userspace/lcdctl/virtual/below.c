// SPDX-License-Identifier: GPL-2.0
/*
 * Keeps a command's output below the picture.
 *
 * The terminal does most of it, with a scrolling region. Only the sequences that name a line,
 * or that erase or reset beyond the region, need any care.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "below.h"

#define ESC	0x1b

/* It also homes the cursor. */
void below_confine(struct below *below)
{
	printf("\033[%dr", below->top + 1);
	printf("\033[%dH", below->top + 1);
	below->wiped = true;
}

void below_release(void)
{
	fputs("\0337\033[r\0338", stdout);
}

static bool is_finished(const unsigned char *held, size_t length)
{
	unsigned char last = held[length - 1];

	if (*held != ESC)
		return length >= 1U + (*held >= 0xc0) + (*held >= 0xe0) + (*held >= 0xf0) ||
		       last < 0x80;
	if (length == 1)
		return false;
	if (held[1] == '[')
		return length > 2 && last >= '@';
	/* These begin a string, such as a window's title. */
	if (held[1] && strchr("]PX^_", held[1]))
		return last == '\a' || (last == '\\' && held[length - 2] == ESC);
	return last >= '0';
}

/* Returns false unless the sequence names lines: the cursor's, or those of a region. */
static bool pass_moved(const struct below *below, char final)
{
	const char *parameters = below->held + 2, *second = strchr(parameters, ';');
	int first = (unsigned short)atoi(parameters) ?: 1;
	int next = second ? (unsigned short)atoi(second + 1) : 0;

	if (!strchr("Hfdr", final) || strspn(parameters, "0123456789;") != below->length - 3)
		return false;

	printf("\033[%d", below->top + first);
	if (next)
		printf(";%d", final == 'r' ? below->top + next : next);
	putchar(final);
	if (final == 'r')
		printf("\033[%dH", below->top + 1);
	return true;
}

static void pass_held(struct below *below)
{
	const char *held = below->held;
	char final = held[below->length - 1];
	bool is_csi = !strncmp(held, "\033[", 2) && final >= '@';

	if (is_csi && pass_moved(below, final))
		return;

	fwrite(held, 1, below->length, stdout);
	if (!strcmp(held, "\033c") || !strcmp(held, "\033[!p"))
		below_confine(below);
	/* The modes include the other screen of editors and pagers. */
	else if (is_csi && strchr("Jhl", final))
		below->wiped = true;
}

void below_pass(struct below *below, const char *bytes, size_t count)
{
	for (size_t i = 0; i < count; i++) {
		below->held[below->length++] = bytes[i];
		below->held[below->length] = '\0';
		if (below->length < sizeof(below->held) - 1 &&
		    !is_finished((unsigned char *)below->held, below->length))
			continue;

		pass_held(below);
		below->length = 0;
	}
}
