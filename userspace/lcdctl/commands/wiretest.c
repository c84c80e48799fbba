// SPDX-License-Identifier: GPL-2.0
/* lcdctl wiretest */
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "../cli.h"
#include "../host/header.h"
#include "../wiretest/bitbang.h"

#define MAX_PIN		1023
#define MAX_COLUMNS	40

enum {
	OPTION_CHIP = FIRST_LONG_OPTION,
	OPTION_DATA,
	OPTION_RS,
	OPTION_RW,
	OPTION_ENABLE,
	OPTION_BACKLIGHT,
	OPTION_ACTIVE_LOW,
	OPTION_SIZE,
	OPTION_SPLIT_ROW,
	OPTION_HOLD,
	OPTION_CONFIG,
};

struct test {
	struct wiring wiring;
	const char *chip;
	const struct port *port;
	double interval;
	bool hold;
	bool config_only;
};

static int count_pins(const char *list)
{
	int count = 1;

	while (*list)
		count += *list++ == ',';
	return count;
}

static void parse_pins(struct wiring *wiring, enum signal first, char *list)
{
	for (int signal = first; list; signal++) {
		const char *pin = strsep(&list, ",");

		wiring->pins[signal] = parse_integer(signal_name(signal), pin, 0, MAX_PIN);
	}
}

static void parse_pin(struct wiring *wiring, enum signal signal, char *pin)
{
	if (count_pins(pin) != 1)
		die_usage("%s takes one pin, not '%s'", signal_name(signal), pin);
	parse_pins(wiring, signal, pin);
}

static void parse_size(struct wiring *wiring, char *size)
{
	const char *columns = strsep(&size, "xX");

	if (!size)
		die_usage("--size takes columns and rows, such as 20x4");
	wiring->columns = parse_integer("the columns of --size", columns, 8, MAX_COLUMNS);
	wiring->rows = parse_integer("the rows of --size", size, 1, 4);
}

static void parse_option(struct test *test, int option)
{
	struct wiring *wiring = &test->wiring;

	switch (option) {
	case OPTION_CHIP:
		test->chip = optarg;
		break;
	case OPTION_DATA:
		if (count_pins(optarg) != 4 && count_pins(optarg) != 8)
			die_usage("--data takes 4 pins (DB4 to DB7) or 8, such as 6,13,19,26");
		parse_pins(wiring, count_pins(optarg) == 4 ? SIGNAL_DB4 : SIGNAL_DB0, optarg);
		break;
	case OPTION_ENABLE:
		if (count_pins(optarg) > 2)
			die_usage("--enable takes one pin or two, such as 21,16");
		parse_pins(wiring, SIGNAL_E1, optarg);
		break;
	case OPTION_RS:
		parse_pin(wiring, SIGNAL_RS, optarg);
		break;
	case OPTION_RW:
		parse_pin(wiring, SIGNAL_RW, optarg);
		break;
	case OPTION_BACKLIGHT:
		parse_pin(wiring, SIGNAL_BACKLIGHT, optarg);
		break;
	case OPTION_ACTIVE_LOW:
		wiring->backlight_active_low = true;
		break;
	case OPTION_SIZE:
		parse_size(wiring, optarg);
		break;
	case OPTION_SPLIT_ROW:
		wiring->split_row = true;
		break;
	case OPTION_HOLD:
		test->hold = true;
		break;
	case OPTION_CONFIG:
		test->config_only = true;
		break;
	case 'i':
		test->interval = parse_seconds("--interval", optarg);
		break;
	}
}

static const struct port *find_port(const char *chip)
{
	const struct port *port = port_find_gpio(chip) ?: port_find_pcf8574(chip);

	if (!port)
		port_die_without_gpio(chip);
	return port;
}

/* Before the defaults are filled in. */
static void check_for_header_pins(const struct test *test)
{
	const struct wiring *given = &test->wiring;
	int stray = header_lacks_gpio(given->pins, SIGNALS);

	if (stray == NO_PIN || (test->port && !test->port->is_pi_header))
		return;

	warnx("the header has no GPIO %d; pins are GPIO numbers, not places on the header", stray);
	if (header_has_pins(given->pins, SIGNALS))
		for (int signal = 0; signal < SIGNALS; signal++)
			if (is_wired(given, signal))
				warnx("for %s on header pin %d, give %d", signal_name(signal),
				      given->pins[signal], header_gpio_at(given->pins[signal]));
	if (!test->chip && !test->config_only && !is_compute_module())
		die("no line was touched; if you do mean GPIO %d, name its --chip", stray);
}

static void hold_each_line(const struct test *test)
{
	const struct wiring *wiring = &test->wiring;

	puts("One line at a time goes high. Measure at the panel, against ground.");
	/* R/W never rises: a 5 V panel that is read drives 5 V into the board. */
	if (is_wired(wiring, SIGNAL_RW))
		puts("R/W stays low throughout.");

	for (int signal = 0; signal < SIGNALS; signal++) {
		if (!is_wired(wiring, signal) || signal == SIGNAL_RW)
			continue;
		bitbang_set(test->port, wiring, 0);
		bitbang_set(test->port, wiring, BIT(signal));
		printf("%s is high (GPIO %d", signal_name(signal), wiring->pins[signal]);
		if (test->port->is_pi_header && wiring->pins[signal] < HEADER_GPIOS)
			printf(", header pin %d", header_pin_of(wiring->pins[signal]));
		puts("), and the rest are low.");
		if (!wait_for_user(test->interval, "for the next line, q to stop"))
			break;
	}
	bitbang_set(test->port, wiring, 0);
}

/* Only characters that every ROM has, and enough of them to use every data line. */
static void draw_pattern(const struct port *port, const struct wiring *wiring)
{
	bitbang_initialise(port, wiring);
	puts("The panel should now read:");
	for (int row = 0; row < wiring->rows; row++) {
		char text[MAX_COLUMNS + 1] = { '1' + row, ':' };

		for (int column = 2; column < wiring->columns - 1; column++)
			text[column] = (row % 2 ? 'a' : 'A') + (column - 2) % 26;
		text[wiring->columns - 1] = '#';
		bitbang_write_row(port, wiring, row, text);
		printf("    %s\n", text);
	}
	puts("If it does not, turn the contrast up and down, then check each line with --hold.\n"
	     "If it does, this is for a Raspberry Pi's config.txt:");
	wiring_print_config(wiring);
}

static void run_wiretest(int argc, char **argv)
{
	struct test test = { .wiring = { .columns = 16, .rows = 2 } };
	int option;

	for (int signal = 0; signal < SIGNALS; signal++)
		test.wiring.pins[signal] = NO_PIN;
	while ((option = next_option(&wiretest_command, argc, argv)))
		parse_option(&test, option);
	expect_no_more_arguments(&wiretest_command, argc, argv);

	if (test.chip || !test.config_only) {
		test.port = find_port(test.chip);
		test.wiring.backpack_address = test.port->backpack_address;
	}
	check_for_header_pins(&test);
	wiring_complete(&test.wiring);
	if (test.config_only) {
		wiring_print_config(&test.wiring);
		return;
	}

	test.port->take(&test.wiring);
	if (test.hold) {
		hold_each_line(&test);
	} else {
		draw_pattern(test.port, &test.wiring);
		/* Lines that are let go may float, and take the backlight with them. */
		if (test.interval || isatty(STDIN_FILENO))
			wait_for_user(test.interval, "to let go of the lines");
	}
	test.port->close();
}

static const struct option options[] = {
	{ "chip", required_argument, NULL, OPTION_CHIP },
	{ "data", required_argument, NULL, OPTION_DATA },
	{ "rs", required_argument, NULL, OPTION_RS },
	{ "rw", required_argument, NULL, OPTION_RW },
	{ "enable", required_argument, NULL, OPTION_ENABLE },
	{ "backlight", required_argument, NULL, OPTION_BACKLIGHT },
	{ "active-low", no_argument, NULL, OPTION_ACTIVE_LOW },
	{ "size", required_argument, NULL, OPTION_SIZE },
	{ "split-row", no_argument, NULL, OPTION_SPLIT_ROW },
	{ "hold", no_argument, NULL, OPTION_HOLD },
	{ "interval", required_argument, NULL, 'i' },
	{ "config", no_argument, NULL, OPTION_CONFIG },
	HELP_OPTION,
	{}
};

const struct command wiretest_command = {
	.name = "wiretest",
	.summary = "check the wiring, without the module",
	.help = "Usage: lcdctl wiretest [OPTION]...\n"
		"Draw a test pattern through the GPIOs alone, and print the line for config.txt.\n"
		"Pins are GPIO numbers, not places on the header. The defaults are the overlay's.\n\n"
		"      --size WxH       columns and rows (default 16x2)\n"
		"      --data PINS      DB4 to DB7, or DB0 to DB7 (default 6,13,19,26)\n"
		"      --rs PIN         register select (default 20)\n"
		"      --enable PINS    E, or E1,E2 (default 21)\n"
		"      --rw PIN         R/W, if it is not grounded; it is held low\n"
		"      --backlight PIN  the backlight's switch\n"
		"      --active-low     the backlight is lit while its pin is low\n"
		"      --split-row      one row wired as two halves, as on most 16x1\n"
		"      --chip CHIP      a GPIO chip's name or label (default: the Pi's header);\n"
		"                       for a backpack pcf8574, or bus and address as in 1-0027\n"
		"      --hold           hold each line high in turn, for a multimeter\n"
		"  -i, --interval SECS  go on after this long, rather than at Enter\n"
		"      --config         only print the line for config.txt\n"
		"\nExample: lcdctl wiretest --size 40x4 --enable 21,16\n",
	.options = options,
	.run = run_wiretest,
};
