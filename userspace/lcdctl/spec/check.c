// SPDX-License-Identifier: GPL-2.0
/* What the driver would refuse, said in the overlays' words. */
#include <string.h>

#include "check.h"
#include "controller.h"

static bool is_backpack(const struct line *line)
{
	return line->board->chip == CHIP_PCF8574 || line->board->chip == CHIP_MCP23008;
}

/* The usual pin of a backpack's light yields to any line, so it does not count. */
static void complete_backpack(const struct line *line, int *pins)
{
	bool needs_e2 = size_needs_two_controllers(line->width, line->height);

	for (int signal = 0; signal < SIGNAL_BACKLIGHT; signal++)
		if (pins[signal] == UNSET && (signal != SIGNAL_E2 || needs_e2))
			pins[signal] = line->board->pins[signal];

	for (int signal = 0; signal < SIGNALS; signal++)
		if (signal != SIGNAL_RW && pins[signal] == pins[SIGNAL_RW] &&
		    (signal == SIGNAL_E2 || line->pins[SIGNAL_RW] == UNSET))
			pins[SIGNAL_RW] = UNSET;
}

static bool check_pins(const struct line *line, const int *pins, struct reason *reason)
{
	for (int signal = 0; signal < SIGNALS; signal++) {
		if (!is_backpack(line) && pins[signal] != UNSET && pins[signal] == line->reset_gpio)
			return mistake(reason,
				       "%s and pin_reset are both %d, given or by default: change one",
				       signals[signal].parameter, pins[signal]);
		if (is_backpack(line) && pins[signal] >= BACKPACK_PINS)
			return mistake(reason, "%s must be a backpack's pin, from 0 to 7, not %d",
				       signals[signal].parameter, pins[signal]);

		for (int other = 0; other < signal && pins[signal] != UNSET; other++)
			if (pins[other] == pins[signal])
				return mistake(reason,
					       "%s and %s are both %d, given or by default: change one",
					       signals[other].parameter,
					       signals[signal].parameter, pins[signal]);
	}
	return true;
}

static bool check_size(const struct line *line, bool has_e2, struct reason *reason)
{
	struct lcdterm_geometry geometry = {
		.columns = line->width,
		.rows = line->height,
		.controllers = 1 + has_e2,
		.fold = line->buffer_width == UNSET ? line->width : line->buffer_width,
		.split_row = line->split_row,
	};

	if (controller_of_line(line)->reach.rule)
		return controller_check(line, &geometry, reason);

	switch (size_check(&geometry)) {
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
			       line->width, LCDTERM_LINE_SIZE - line->width);
	}
	return controller_check(line, &geometry, reason);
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
	if (line->ignore_nak && controller_of_board(line->board) == UNSET)
		return mistake(reason,
			       "ignore_nak is for a controller with I2C of its own, such as st7032: remove it");
	if (*line->chip && !line_has_gpios_beside(line))
		return mistake(reason,
			       "chip is for lcdterm, or for the GPIO of pin_reset: leave it out");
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
