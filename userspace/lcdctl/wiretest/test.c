// SPDX-License-Identifier: GPL-2.0
/* Testing the wires to a panel, with no driver. */
#include <stdio.h>
#include <unistd.h>

#include "../cli.h"
#include "../host/header.h"
#include "bitbang.h"
#include "test.h"

static const struct lines *find_lines(const char *chip)
{
	const struct lines *lines = lines_find_gpio(chip) ?: lines_find_pcf8574(chip);

	if (!lines)
		lines_die_without_gpio(chip);
	return lines;
}

/* Before the defaults are filled in. */
static void check_for_header_pins(const struct lines *lines, const struct test *test)
{
	const struct wiring *given = &test->wiring;
	int stray = header_lacks_gpio(given->pins, SIGNALS);

	if (stray == NO_PIN || (lines && !lines->is_pi_header))
		return;

	warnx("the header has no GPIO %d; pins are GPIO numbers, not places on the header", stray);
	if (header_has_pins(given->pins, SIGNALS))
		for (int signal = 0; signal < SIGNALS; signal++)
			if (is_wired(given, signal))
				warnx("for %s on header pin %d, give %d", signals[signal].label,
				      given->pins[signal], header_gpio_at(given->pins[signal]));
	if (!test->chip && !test->config_only && !is_compute_module())
		die("no line was touched; if you do mean GPIO %d, name its --chip", stray);
}

static void hold_each_line(const struct lines *lines, const struct test *test)
{
	const struct wiring *wiring = &test->wiring;

	puts("One line at a time goes high. Measure at the panel, against ground.");
	/* R/W never rises: a 5 V panel that is read drives 5 V into the board. */
	if (is_wired(wiring, SIGNAL_RW))
		puts("R/W stays low throughout.");

	for (int signal = 0; signal < SIGNALS; signal++) {
		if (!is_wired(wiring, signal) || signal == SIGNAL_RW)
			continue;
		bitbang_set(lines, wiring, 0);
		bitbang_set(lines, wiring, BIT(signal));
		printf("%s is high (GPIO %d", signals[signal].label, wiring->pins[signal]);
		if (lines->is_pi_header && wiring->pins[signal] < HEADER_GPIOS)
			printf(", header pin %d", header_pin_of(wiring->pins[signal]));
		puts("), and the rest are low.");
		if (!wait_for_user(test->interval, "for the next line, q to stop"))
			break;
	}
	bitbang_set(lines, wiring, 0);
}

/* Only characters that every ROM has, and enough of them to use every data line. */
static void draw_pattern(const struct lines *lines, const struct wiring *wiring)
{
	struct pattern pattern = {};

	for (int row = 0; row < wiring->rows; row++) {
		char *text = pattern.rows[row];

		text[0] = '1' + row;
		text[1] = ':';
		for (int column = 2; column < wiring->columns - 1; column++)
			text[column] = (row % 2 ? 'a' : 'A') + (column - 2) % 26;
		text[wiring->columns - 1] = '#';
	}
	bitbang_show(lines, wiring, &pattern);

	puts("The panel should now read:");
	for (int row = 0; row < wiring->rows; row++)
		printf("    %s\n", pattern.rows[row]);
	puts("If it does not, turn the contrast up and down, then check each line with --hold.\n"
	     "If it does, this is for a Raspberry Pi's config.txt:");
	wiring_print_config(wiring);
}

void wiretest_run(struct test *test)
{
	const struct lines *lines = NULL;

	if (test->chip || !test->config_only) {
		lines = find_lines(test->chip);
		test->wiring.backpack_address = lines->backpack_address;
	}
	check_for_header_pins(lines, test);
	wiring_complete(&test->wiring);
	if (test->config_only) {
		wiring_print_config(&test->wiring);
		return;
	}

	lines->take(&test->wiring);
	if (test->hold) {
		hold_each_line(lines, test);
	} else {
		draw_pattern(lines, &test->wiring);
		/* Lines that are let go may float, and take the backlight with them. */
		if (test->interval || isatty(STDIN_FILENO))
			wait_for_user(test->interval, "to let go of the lines");
	}
	lines->close();
}
