/* SPDX-License-Identifier: GPL-2.0 */
/* What would follow "dtoverlay=". Nothing here does any I/O. */
#ifndef LCDCTL_SPEC_LINE_H
#define LCDCTL_SPEC_LINE_H

#include <stddef.h>

#include "../host/buses.h"
#include "../reason.h"
#include "wiring.h"
#include "words.h"

#define WHERE_SIZE	256
#define GREETING_SIZE	64
#define HALT_TEXT_SIZE	256	/* the most that Raspberry Pi's tools take */
#define BUTTONS		5

enum chip { CHIP_GPIO, CHIP_PCF8574, CHIP_MCP23008, CHIP_MCP23017, CHIP_AIP31068 };

struct line_board {
	const char *parameter;
	enum chip chip;
	int address;
	const char *light;
	int light_address;
};

/* A number that the line leaves to the driver is UNSET. */
struct line {
	const struct line_board *board;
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

/* False unless @text describes a panel that can exist. */
bool line_parse(const char *text, struct line *line, struct reason *reason);

bool line_is_parameter(const char *name);

/* Such as "pin_rs". */
const char *line_pin_parameter(enum signal signal);

#endif
