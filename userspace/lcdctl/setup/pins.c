// SPDX-License-Identifier: GPL-2.0
/* A panel that is wired straight to GPIOs. */
#include <stdio.h>

#include "../ask.h"
#include "../cli.h"
#include "../host/header.h"
#include "steps.h"

#define NEEDED_WIRES	6

static const struct wire {
	enum signal signal;
	int panel_pin;		/* of the usual 16 */
} wires[NEEDED_WIRES + 1] = {
	{ SIGNAL_RS, 4 }, { SIGNAL_E1, 6 },
	{ SIGNAL_DB4, 11 }, { SIGNAL_DB4 + 1, 12 }, { SIGNAL_DB4 + 2, 13 }, { SIGNAL_DB4 + 3, 14 },
	{ SIGNAL_BACKLIGHT, 16 },
};

static void show_pins(const int *gpios, int count)
{
	puts("  wire       on a 16-pin panel   GPIO   header pin");
	for (int i = 0; i < count; i++)
		printf("  %-10s %-19d %-6d %d\n", signals[wires[i].signal].label,
		       wires[i].panel_pin, gpios[i], header_pin_of(gpios[i]));
}

/* False if the numbers are neither all GPIOs of the header, nor all its pins. */
static bool settle_numbering(int *numbers, int count, bool are_gpios)
{
	int stray = header_lacks_gpio(numbers, count);

	if (are_gpios || !header_has_pins(numbers, count)) {
		if (stray != NO_PIN)
			printf("The header has no GPIO %d: its GPIOs are 0 to %d.\n", stray,
			       HEADER_GPIOS - 1);
		return stray == NO_PIN;
	}
	if (stray == NO_PIN &&
	    ask_yes("Are those GPIO numbers (yes), or did you count pins along the header (no)?",
		    true))
		return true;

	for (int i = 0; i < count; i++)
		numbers[i] = header_gpio_at(numbers[i]);
	puts("Those are places on the header, and not GPIO numbers. They mean:");
	show_pins(numbers, count);
	return ask_yes("Is it wired so? (yes or no)", false);
}

static int usual_pins(int *gpios)
{
	for (int i = 0; i < NEEDED_WIRES; i++)
		gpios[i] = boards[BOARD_GPIO].pins[wires[i].signal];
	return NEEDED_WIRES;
}

/* Returns how many, 0 if it must be asked again, or ASK_BACK. */
static int read_pins(const struct bus *chip, int *gpios)
{
	const char *answer;
	int count;

	if (chip->on_header) {
		puts("The usual wiring is:");
		show_pins(gpios, usual_pins(gpios));
		puts("Press Enter if yours is the same.");
	}
	answer = ask("Which GPIOs have RS, E, DB4, DB5, DB6 and DB7? Type six\n"
		     "numbers, and a seventh if a GPIO switches the backlight.");
	if (is_among(answer, WORDS_BACK))
		return ASK_BACK;
	count = split_numbers(answer, gpios, ARRAY_SIZE(wires));
	if (!count && chip->on_header)
		return NEEDED_WIRES;
	if (count < NEEDED_WIRES) {
		puts("That is not six or seven numbers.");
		return 0;
	}
	return !chip->on_header || settle_numbering(gpios, count, names_gpios(answer)) ? count : 0;
}

bool ask_for_pins(const struct bus *chip, struct guesses *guesses)
{
	static char parameters[ARRAY_SIZE(wires) * sizeof(",pin_rs=9999")];
	static struct board board;
	int gpios[ARRAY_SIZE(wires)], count, length = 0;

	puts("The panel's R/W (pin 5 of 16) must go to ground.");
	do {
		count = read_pins(chip, gpios);
	} while (!count);
	if (count == ASK_BACK)
		return false;

	*parameters = '\0';
	for (int i = 0; i < count; i++)
		if (gpios[i] != boards[BOARD_GPIO].pins[wires[i].signal])
			length += sprintf(parameters + length, ",%s=%d",
					  signals[wires[i].signal].parameter, gpios[i]);
	board = boards[BOARD_GPIO];
	board.parameters = parameters;
	board.pins[SIGNAL_BACKLIGHT] = count > NEEDED_WIRES ? gpios[NEEDED_WIRES] : NO_PIN;
	*guesses = (struct guesses){};
	add_guess(guesses, &board);
	return true;
}

int ask_for_enable2(const struct site *site)
{
	puts("The lower two rows have an enable wire of their own, E2.");
	if (site->address)
		return ask_number("Which of the backpack's pins, 0 to 7, has it?", 0,
				  BACKPACK_PINS - 1);
	if (site->bus.on_header)
		return ask_number("Which GPIO has it? The usual one is GPIO 16, on header pin 36.",
				  0, HEADER_GPIOS - 1);
	return ask_number("Which GPIO has it?", 0, site->bus.lines - 1);
}
