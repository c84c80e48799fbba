/* SPDX-License-Identifier: GPL-2.0 */
/* All that a panel's line says, once it is parsed. */
#ifndef LCDCTL_SPEC_DESCRIPTION_H
#define LCDCTL_SPEC_DESCRIPTION_H

#include "words.h"

#define WHERE_SIZE	256
#define GREETING_SIZE	64
#define HALT_TEXT_SIZE	256	/* the most that Raspberry Pi's tools take */
#define BUTTONS		5

/* A number that the line leaves to the driver is UNSET. */
struct line {
	const struct board *board;
	char where[WHERE_SIZE];		/* its bus or chip, or "" for the header's */
	char greeting[GREETING_SIZE];	/* "" for the driver's own */
	char halt_text[HALT_TEXT_SIZE];
	const char *rom;
	int number;
	int address;
	int pins[SIGNALS];
	int width, height, buffer_width, oscillator_hz;
	int split_row, read_enable, active_low, single_byte;
	int backlight, backlight_timeout_ms, scroll_step_ms, halt_backlight;
	int keys[BUTTONS];		/* as in linux,keycodes */
};

static inline bool line_on_i2c(const struct line *line)
{
	return line->board->chip != CHIP_GPIO;
}

#endif
