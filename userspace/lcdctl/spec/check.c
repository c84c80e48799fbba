// SPDX-License-Identifier: GPL-2.0
/* What the driver would refuse, said in the overlays' words. */
#include <string.h>

#include "check.h"
#include "size.h"

#define DDRAM_LINE	40
#define BACKPACK_PINS	8

static bool is_backpack(const struct line *line)
{
	return line->board->chip == CHIP_PCF8574 || line->board->chip == CHIP_MCP23008;
}

static bool needs_two_controllers(const struct line *line)
{
	struct size size = { .columns = line->width, .rows = line->height };

	return size_check(&size) == SIZE_LACKS_ENABLE;
}

static int usual_pin(const struct line *line, enum signal signal)
{
	bool pcf8574 = line->board->chip == CHIP_PCF8574;

	switch (signal) {
	case SIGNAL_RS:
		return pcf8574 ? 0 : 1;
	case SIGNAL_E1:
		return 2;
	case SIGNAL_E2:
		return pcf8574 && needs_two_controllers(line) ? 1 : UNSET;
	case SIGNAL_RW:
		return pcf8574 ? 1 : UNSET;
	default:
		if (signal < SIGNAL_DB4 || signal == SIGNAL_BACKLIGHT)
			return UNSET;
		return signal - SIGNAL_DB4 + (pcf8574 ? 4 : 3);
	}
}

/* The usual pin of a backpack's light yields to any line, so it does not count. */
static void complete_backpack(const struct line *line, int *pins)
{
	for (int signal = 0; signal < SIGNALS; signal++)
		if (pins[signal] == UNSET)
			pins[signal] = usual_pin(line, signal);

	for (int signal = 0; signal < SIGNALS; signal++)
		if (signal != SIGNAL_RW && pins[signal] == pins[SIGNAL_RW] &&
		    (signal == SIGNAL_E2 || line->pins[SIGNAL_RW] == UNSET))
			pins[SIGNAL_RW] = UNSET;
}

static bool check_pins(const struct line *line, const int *pins, struct reason *reason)
{
	for (int signal = 0; signal < SIGNALS; signal++) {
		if (is_backpack(line) && pins[signal] >= BACKPACK_PINS)
			return mistake(reason, "%s must be a backpack's pin, from 0 to 7, not %d",
				       line_pin_parameter(signal), pins[signal]);

		for (int other = 0; other < signal && pins[signal] != UNSET; other++)
			if (pins[other] == pins[signal])
				return mistake(reason,
					       "%s and %s are both %d, given or by default: change one",
					       line_pin_parameter(other),
					       line_pin_parameter(signal), pins[signal]);
	}
	return true;
}

static bool check_size(const struct line *line, bool has_e2, struct reason *reason)
{
	struct size size = {
		line->width, line->height, has_e2, line->split_row, line->buffer_width,
	};

	switch (size_check(&size)) {
	case SIZE_FINE:
		break;
	case SIZE_SPARE_ENABLE:
		return mistake(reason,
			       "pin_en2 is for row 3 on: remove it or raise display_height");
	case SIZE_LACKS_ENABLE:
		return mistake(reason, "a %dx%d has two controllers: %s", line->width, line->height,
			       line_on_i2c(line) && !is_backpack(line) ?
			       "this board has one, so lower display_width or display_height" :
			       "add pin_en2");
	case SIZE_CANNOT_SPLIT:
		return mistake(reason,
			       "split_row is for display_height=1 and an even width: remove it");
	case SIZE_WRONG_BUFFER:
		return mistake(reason, "buffer_width must be from %d to %d at this width",
			       line->width, DDRAM_LINE - line->width);
	}
	return true;
}

static bool check_keys(const struct line *line, struct reason *reason)
{
	if (line->board->chip != CHIP_MCP23017)
		return mistake(reason, "only a plate has buttons: add plate, or give no key codes");

	for (int button = 0; button < BUTTONS; button++)
		for (int other = 0; other < button; other++)
			if (line->keys[other] == line->keys[button])
				return mistake(reason,
					       "two buttons have the key code %d, given or by default: change one",
					       line->keys[button]);
	return true;
}

static bool check_options(const struct line *line, bool has_rw, struct reason *reason)
{
	enum chip chip = line->board->chip;

	if (line->read_enable && chip != CHIP_GPIO && chip != CHIP_PCF8574)
		return mistake(reason, "this board cannot be read: remove read_enable");
	if (line->read_enable && !has_rw)
		return mistake(reason, "read_enable needs pin_rw: add that, or remove this");
	if (line->single_byte && chip == CHIP_MCP23008)
		return mistake(reason, "single_byte is for a PCF8574: remove it");
	if (line->board->light && line->address == line->board->light_address)
		return mistake(reason, "%#x is the address of this board's light: remove addr",
			       line->address);
	return line->keys[0] == UNSET || check_keys(line, reason);
}

bool line_check(const struct line *line, struct reason *reason)
{
	int pins[SIGNALS];

	if (line_on_i2c(line) && !is_backpack(line))
		return check_size(line, false, reason) && check_options(line, false, reason);

	memcpy(pins, line->pins, sizeof(pins));
	if (is_backpack(line))
		complete_backpack(line, pins);
	return check_pins(line, pins, reason) &&
	       check_size(line, pins[SIGNAL_E2] != UNSET, reason) &&
	       check_options(line, pins[SIGNAL_RW] != UNSET, reason);
}
