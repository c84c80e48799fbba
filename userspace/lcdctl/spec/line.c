// SPDX-License-Identifier: GPL-2.0
/* The overlays' parameters, applied in order as Raspberry Pi's firmware does. */
#include <ctype.h>
#include <limits.h>
#include <linux/input-event-codes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../cli.h"
#include "check.h"
#include "controller.h"
#include "line.h"

#define GPIO_OVERLAY	"lcdterm"
#define I2C_OVERLAY	"lcdterm-i2c"
#define SPI_OVERLAY	"lcdterm-spi"
#define LAST_GPIO	65534

enum overlay { GPIO = 1, I2C = 2, SPI = 4, NOT_SPI = GPIO | I2C, ALL = NOT_SPI | SPI };

#define AT(field)		offsetof(struct line, field)
#define NUMBER(field, from, to)	.offset = AT(field), .min = from, .max = to
#define FLAG(field)		.offset = AT(field), .max = INT_MAX, .is_flag = true
#define SWITCH(field)		.offset = AT(field), .max = 1, .is_flag = true
#define PIN(signal)		NUMBER(pins[signal], 0, LAST_GPIO)
#define KEY(button)		NUMBER(keys[button], 1, KEY_MAX)

static const struct parameter {
	const char *name;
	enum overlay overlays;
	size_t offset;
	int min, max;
	bool is_flag;
} parameters[] = {
	{ "display_width", ALL, NUMBER(width, 1, LCDTERM_MAX_COLUMNS) },
	{ "display_height", ALL, NUMBER(height, 1, LCDTERM_MAX_ROWS) },
	{ "buffer_width", NOT_SPI, NUMBER(buffer_width, 0, INT_MAX) },
	{ "oscillator_hz", ALL, NUMBER(oscillator_hz, 50000, 1000000) },
	{ "addr", I2C, NUMBER(address, 0x03, 0x77) },
	{ "cs", SPI, NUMBER(address, 0, 255) },
	{ "pin_reset", ALL, NUMBER(reset_gpio, 0, LAST_GPIO) },
	{ "contrast", ALL, NUMBER(contrast, 0, LCDTERM_MAX_CONTRAST) },
	{ "cgram_slots", ALL, NUMBER(cgram_slots, 0, 8) },
	{ "five_volts", ALL, FLAG(five_volts) },
	{ "sequential_segments", NOT_SPI, FLAG(sequential_segments) },
	{ "ignore_nak", I2C, FLAG(ignore_nak) },
	{ "split_row", ALL, FLAG(split_row) },
	{ "read_enable", NOT_SPI, FLAG(read_enable) },
	{ "bl_active_low", ALL, FLAG(active_low) },
	{ "single_byte", I2C, FLAG(single_byte) },
	{ "backlight", ALL, SWITCH(backlight) },
	{ "backlight_timeout_ms", ALL, NUMBER(backlight_timeout_ms, 0, INT_MAX) },
	{ "scroll_step_ms", ALL, NUMBER(scroll_step_ms, 0, INT_MAX) },
	{ "halt_backlight", ALL, SWITCH(halt_backlight) },
	{ "key_select", I2C, KEY(0) },
	{ "key_right", I2C, KEY(1) },
	{ "key_down", I2C, KEY(2) },
	{ "key_up", I2C, KEY(3) },
	{ "key_left", I2C, KEY(4) },
};

static const struct {
	const char *name;
	const char *remedy;
} overlay_only[] = {
	{ "pin_pwm", "use pin_bl to switch the light" },
	{ "via_gpio", "leave it out" },
	{ "no_backlight", "leave it out" },
	{ "i2c-path", "use bus=, with an adapter's number or name" },
};

static enum overlay overlays_with(enum signal signal)
{
	if (signal == SIGNAL_RS || signal == SIGNAL_BACKLIGHT)
		return ALL;
	return signals[signal].property ? NOT_SPI : GPIO;
}

/* False if @name is none of those that take a number. */
static bool find_parameter(const char *name, struct parameter *found)
{
	for (int signal = 0; signal < SIGNALS; signal++) {
		*found = (struct parameter){ signals[signal].parameter, overlays_with(signal),
					     PIN(signal) };
		if (!strcmp(name, found->name))
			return true;
	}
	for (size_t i = 0; i < ARRAY_SIZE(parameters); i++) {
		*found = parameters[i];
		if (!strcmp(name, found->name))
			return true;
	}
	return false;
}

static bool is_among(const char *text, const char *const *words)
{
	while (*words && strcmp(text, *words))
		words++;
	return *words;
}

/* The firmware's rules: a word for 1 or 0, or a number as in C. Otherwise -1. */
static long long read_value(const char *text)
{
	static const char *const yes[] = { "y", "yes", "on", "true", NULL };
	static const char *const no[] = { "n", "no", "off", "false", NULL };
	long long value;
	char *end;

	if (!text || is_among(text, yes))
		return 1;
	if (is_among(text, no))
		return 0;
	value = strtoll(text, &end, 0);
	return isdigit((unsigned char)*text) && !*end ? value : -1;
}

static bool set_number(struct line *line, const struct parameter *parameter, const char *text,
		       struct reason *reason)
{
	int *field = (int *)((char *)line + parameter->offset);
	long long value = read_value(text);

	if (!text && !parameter->is_flag)
		return mistake(reason, "%s needs a value, as in %s=N", parameter->name,
			       parameter->name);
	if (value < parameter->min || value > parameter->max) {
		if (parameter->is_flag)
			return mistake(reason, "%s must be on or off, not '%s'", parameter->name,
				       text);
		if (field == &line->address && line_on_i2c(line))
			return mistake(reason, "addr must be from 0x%02x to %#x, not '%s'",
				       parameter->min, parameter->max, text);
		return mistake(reason, "%s must be a number from %d to %d, not '%s'",
			       parameter->name, parameter->min, parameter->max, text);
	}

	*field = parameter->is_flag ? !!value : value;
	if (field == &line->pins[SIGNAL_E2] && line_on_i2c(line))
		line->pins[SIGNAL_RW] = UNSET;
	return true;
}

static bool set_rom(struct line *line, const struct word *word, struct reason *reason)
{
	const char *name = word->value ?: "";

	line->rom = controller_rom_named(name);
	return line->rom >= 0 ||
	       mistake(reason,
		       "rom must be 0a, 0b, 0t, a02 or another controller's, such as us2066-b, not '%s'",
		       name);
}

static bool set_controller(struct line *line, const struct word *word, struct reason *reason)
{
	const char *name = word->value ?: "";

	line->controller = lcdterm_chip_find(name);
	return line->controller >= 0 ||
	       mistake(reason, "controller must be %s, not '%s'", PARALLEL_CONTROLLERS, name);
}

static bool set_where(struct line *line, const struct word *word, struct reason *reason)
{
	char *where = line_on_gpios(line) || strcmp(word->name, "chip") ? line->where : line->chip;

	if (!word->value || !*word->value || strlen(word->value) >= WHERE_SIZE)
		return mistake(reason, "%s needs a number, or a name of up to %d bytes",
			       word->name, WHERE_SIZE - 1);
	snprintf(where, WHERE_SIZE, "%s", word->value);
	return true;
}

/* configfs takes no text for none, so an empty greeting becomes a blank. */
static bool set_greeting(struct line *line, const struct word *word, struct reason *reason)
{
	const char *text = word->value;

	if (!text || strlen(text) >= sizeof(line->greeting))
		return mistake(reason, "greeting needs a text of up to %zu bytes after an =",
			       sizeof(line->greeting) - 1);
	for (const char *at = text; *at; at++)
		if (*at == '#' || iscntrl((unsigned char)*at))
			return mistake(reason, "greeting cannot have a # or a control character");

	snprintf(line->greeting, sizeof(line->greeting), "%s", *text ? text : " ");
	return true;
}

static bool set_halt_text(struct line *line, const struct word *word, struct reason *reason)
{
	if (!word->value)
		return mistake(reason, "halt_text needs a text after an =");
	for (const char *at = word->value; *at; at++)
		if (*at == '#' || iscntrl((unsigned char)*at))
			return mistake(reason,
				       "in halt_text, write \\x23 for a # and \\n for a new row");
	if (!line_unescape(word->value))
		return mistake(reason,
			       "halt_text has a wrong escape: write \\n for a new row, \\x2c for a comma and \\\\ for a backslash");
	if (strlen(word->value) >= sizeof(line->halt_text))
		return mistake(reason, "halt_text can have up to %zu bytes in a panel's line",
			       sizeof(line->halt_text) - 1);
	snprintf(line->halt_text, sizeof(line->halt_text), "%s", word->value);
	return true;
}

/* The overlay applies such a word whatever its value, so "off" must not pass. */
static bool takes_no_value(const struct word *word, struct reason *reason)
{
	return read_value(word->value) == 1 ||
	       mistake(reason, "%s takes no value: write it alone, or leave it out", word->name);
}

static bool set_mjkdz(struct line *line, const struct word *word, struct reason *reason)
{
	const struct board *order = &boards[BOARD_MJKDZ];

	for (int signal = 0; signal < SIGNALS; signal++)
		if (order->pins[signal] != NO_PIN)
			line->pins[signal] = order->pins[signal];
	line->active_low = order->active_low;
	return takes_no_value(word, reason);
}

static const struct {
	const char *name;
	enum overlay overlays;
	bool (*set)(struct line *line, const struct word *word, struct reason *reason);
} others[] = {
	{ "rom", ALL, set_rom },
	{ "controller", NOT_SPI, set_controller },
	{ "greeting", ALL, set_greeting },
	{ "halt_text", ALL, set_halt_text },
	{ "bus", I2C | SPI, set_where },
	{ "chip", ALL, set_where },
	{ "mjkdz", I2C, set_mjkdz },
};

bool line_is_parameter(const char *name)
{
	struct parameter parameter;
	bool found = find_parameter(name, &parameter) || board_named(name) ||
		     line_word_number(name) != UNSET;

	for (size_t i = 0; i < ARRAY_SIZE(others); i++)
		found |= !strcmp(name, others[i].name);
	return found;
}

static bool is_for(enum overlay overlays, const struct line *line, const struct word *word,
		   struct reason *reason)
{
	return overlays & (line_on_i2c(line) ? I2C : line_on_spi(line) ? SPI : GPIO) ||
	       mistake(reason, "%s is for %s: begin the line with that, or leave it out",
		       word->name,
		       overlays & GPIO ? GPIO_OVERLAY : overlays & I2C ? I2C_OVERLAY : SPI_OVERLAY);
}

static bool apply(struct line *line, const struct word *word, struct reason *reason)
{
	const char *name = word->name;
	struct parameter parameter;

	if (find_parameter(name, &parameter))
		return is_for(parameter.overlays, line, word, reason) &&
		       set_number(line, &parameter, word->value, reason);

	for (size_t i = 0; i < ARRAY_SIZE(overlay_only); i++)
		if (!strcmp(name, overlay_only[i].name))
			return mistake(reason, "%s needs a device tree: %s, or use the overlay",
				       name, overlay_only[i].remedy);

	for (size_t i = 0; i < ARRAY_SIZE(others); i++)
		if (!strcmp(name, others[i].name))
			return is_for(others[i].overlays, line, word, reason) &&
			       others[i].set(line, word, reason);

	if (board_named(name)) {
		if (!is_for(I2C, line, word, reason))
			return false;
		line->board = board_named(name);
		return takes_no_value(word, reason);
	}
	if (line_word_number(name) != UNSET) {
		line->number = line_word_number(name);
		return takes_no_value(word, reason);
	}
	return mistake(reason, "'%.64s' is not a parameter; 'lcdctl attach --help' lists them",
		       name);
}

static void fill_in(int *numbers, const int *defaults, int count)
{
	for (int i = 0; i < count; i++)
		if (numbers[i] == UNSET)
			numbers[i] = defaults[i];
}

/* A board's usual pins are left to its driver, as in the overlay. */
static void apply_defaults(struct line *line)
{
	static const int usual_keys[BUTTONS] = { KEY_ENTER, KEY_RIGHT, KEY_DOWN, KEY_UP, KEY_LEFT };

	for (int button = 0; button < BUTTONS; button++)
		if (line->keys[button] != UNSET)
			fill_in(line->keys, usual_keys, BUTTONS);

	if (line->address == UNSET && !line_on_gpios(line))
		line->address = chip_drivers[line->board->chip].address;
	if (line_on_i2c(line))
		return;

	fill_in(line->pins, line->board->pins, SIGNALS);
	for (int signal = SIGNAL_DB0; signal < SIGNAL_DB4; signal++)
		if (line->pins[signal] != UNSET)
			fill_in(&line->pins[SIGNAL_DB0], (int[]){ 22, 23, 24, 25 }, 4);
}

static const struct board *usual_board(const char *overlay)
{
	if (!strcmp(overlay, GPIO_OVERLAY))
		return &boards[BOARD_GPIO];
	if (!strcmp(overlay, I2C_OVERLAY))
		return &boards[BOARD_PCF8574];
	return strcmp(overlay, SPI_OVERLAY) ? NULL : &boards[BOARD_ST7036];
}

bool line_parse(const char *text, struct line *line, struct reason *reason)
{
	char copy[LINE_SIZE], *rest = copy;
	const char *overlay;
	struct word word;

	*line = (struct line){
		.number = UNSET, .address = UNSET, .width = 16, .height = 2,
		.buffer_width = UNSET, .oscillator_hz = UNSET,
		.backlight = UNSET, .backlight_timeout_ms = UNSET,
		.scroll_step_ms = UNSET, .halt_backlight = UNSET,
		.controller = UNSET, .rom = UNSET, .reset_gpio = UNSET,
		.contrast = UNSET, .cgram_slots = UNSET,
	};
	for (int signal = 0; signal < SIGNALS; signal++)
		line->pins[signal] = UNSET;
	for (int button = 0; button < BUTTONS; button++)
		line->keys[button] = UNSET;

	if (snprintf(copy, sizeof(copy), "%s", text) >= LINE_SIZE)
		return mistake(reason, "the line is over %zu bytes long", sizeof(copy) - 1);

	overlay = line_take_overlay(&rest);
	if (!strncmp(overlay, "dtparam", strlen("dtparam")))
		return mistake(reason, "a panel has one line here: join dtparam's words to it");
	line->board = usual_board(overlay);
	if (!line->board)
		return mistake(reason,
			       "the line must begin with %s, %s or %s and a comma, not '%.64s'",
			       GPIO_OVERLAY, I2C_OVERLAY, SPI_OVERLAY, overlay);

	while (line_next_word(&rest, &word))
		if (!apply(line, &word, reason))
			return false;
	apply_defaults(line);
	return line_check(line, reason);
}
