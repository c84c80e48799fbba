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
	char chip[WHERE_SIZE];		/* likewise, the chip of the GPIOs beside a bus */
	char greeting[GREETING_SIZE];	/* "" for the driver's own */
	char halt_text[HALT_TEXT_SIZE];
	int controller;			/* an enum lcdterm_chip_id, if the line has that word */
	int rom;			/* an enum lcdterm_rom */
	int number;
	int address;			/* or the chip select */
	int pins[SIGNALS];
	int reset_gpio;
	int width, height, buffer_width, oscillator_hz;
	int split_row, read_enable, active_low, single_byte;
	int backlight, backlight_timeout_ms, scroll_step_ms, halt_backlight;
	int contrast, cgram_slots, five_volts, sequential_segments, ignore_nak;
	int keys[BUTTONS];		/* as in linux,keycodes */
};

static inline bool line_on_gpios(const struct line *line)
{
	return line->board->chip == CHIP_GPIO;
}

static inline bool line_on_spi(const struct line *line)
{
	return line->board->chip == CHIP_ST7036;
}

static inline bool line_on_i2c(const struct line *line)
{
	return !line_on_gpios(line) && !line_on_spi(line);
}

static inline bool line_has_gpios_beside(const struct line *line)
{
	return line_on_spi(line) || (line_on_i2c(line) && line->reset_gpio != UNSET);
}

#endif
