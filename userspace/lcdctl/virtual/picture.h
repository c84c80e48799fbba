/* SPDX-License-Identifier: GPL-2.0 */
/* A virtual panel, drawn on the top lines of a terminal. */
#ifndef LCDCTL_VIRTUAL_PICTURE_H
#define LCDCTL_VIRTUAL_PICTURE_H

#include <sys/ioctl.h>

#include "sight.h"

#define PICTURE_MAX_LINES	24
#define PICTURE_LINE_SIZE	1024

struct style;

/* @lines: how many it takes; @drawn: what each shows, or "" to have it drawn again. */
struct picture {
	const struct style *style;
	int lines;
	int width;
	char drawn[PICTURE_MAX_LINES][PICTURE_LINE_SIZE];
};

/* Choose the largest dots that leave the command some room. */
void picture_fit(struct picture *picture, const struct glass *glass, const struct winsize *size);

/* Draw the lines that have changed on standard output, and put the cursor back. */
void picture_draw(struct picture *picture, const struct sight *sight);

#endif
