/* SPDX-License-Identifier: GPL-2.0 */
/* Keeps a command's output below the picture. */
#ifndef LCDCTL_VIRTUAL_BELOW_H
#define LCDCTL_VIRTUAL_BELOW_H

#include <stdbool.h>
#include <stddef.h>

/**
 * struct below - the command's part of the terminal; zero it to begin
 * @top: the lines above it
 * @wiped: the output may have erased those; for the caller to clear
 * @length: of @held
 * @held: an unfinished character or sequence, which the picture must not come into
 */
struct below {
	int top;
	bool wiped;
	size_t length;
	char held[4096];
};

/* All of these write to standard output. */
void below_confine(struct below *below);
void below_pass(struct below *below, const char *bytes, size_t count);
void below_release(void);

#endif
