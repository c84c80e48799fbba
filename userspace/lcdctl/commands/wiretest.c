// SPDX-License-Identifier: GPL-2.0
/* lcdctl wiretest */
#include <string.h>

#include "../wiretest/test.h"
#include "commands.h"

#define MAX_PIN		1023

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
	OPTION_CONTROLLER,
	OPTION_FIVE_VOLTS,
	OPTION_HOLD,
	OPTION_CONFIG,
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

		wiring->pins[signal] = parse_integer(signals[signal].label, pin, 0, MAX_PIN);
	}
}

static void parse_pin(struct wiring *wiring, enum signal signal, char *pin)
{
	if (count_pins(pin) != 1)
		die_usage("%s takes one pin, not '%s'", signals[signal].label, pin);
	parse_pins(wiring, signal, pin);
}

static void parse_size(struct wiring *wiring, char *size)
{
	const char *columns = strsep(&size, "xX");

	if (!size)
		die_usage("--size takes columns and rows, such as 20x4");
	wiring->columns = parse_integer("the columns of --size", columns, 8, LCDTERM_MAX_COLUMNS);
	wiring->rows = parse_integer("the rows of --size", size, 1, LCDTERM_MAX_ROWS);
}

static enum lcdterm_chip_id parse_controller(const char *name)
{
	int id = lcdterm_chip_find(name);

	if (id < 0 || !(lcdterm_chips[id].buses & BIT(LCDTERM_FOUR_LINES)))
		die_usage("--controller must be %s, not '%s'", PARALLEL_CONTROLLERS, name);
	return id;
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
	case OPTION_CONTROLLER:
		wiring->controller = parse_controller(optarg);
		break;
	case OPTION_FIVE_VOLTS:
		wiring->five_volts = true;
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

static void run_wiretest(int argc, char **argv)
{
	struct test test = { .wiring = { .columns = 16, .rows = 2 } };
	int option;

	for (int signal = 0; signal < SIGNALS; signal++)
		test.wiring.pins[signal] = NO_PIN;
	while ((option = next_option(&wiretest_command, argc, argv)))
		parse_option(&test, option);
	expect_no_more_arguments(&wiretest_command, argc, argv);
	wiretest_run(&test);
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
	{ "controller", required_argument, NULL, OPTION_CONTROLLER },
	{ "five-volts", no_argument, NULL, OPTION_FIVE_VOLTS },
	{ "hold", no_argument, NULL, OPTION_HOLD },
	{ "interval", required_argument, NULL, 'i' },
	{ "config", no_argument, NULL, OPTION_CONFIG },
	HELP_OPTION,
	{}
};

const struct command wiretest_command = {
	.name = "wiretest",
	.summary = "check the wiring, without the driver",
	.help = "Usage: lcdctl wiretest [OPTION]...\n"
		"Draw a test pattern without the driver, and print the line for config.txt.\n"
		"Pins are GPIO numbers, not places on the header. The defaults are the overlay's.\n\n"
		"      --size WxH       columns and rows (default 16x2)\n"
		"      --data PINS      DB4 to DB7, or DB0 to DB7 (default 6,13,19,26)\n"
		"      --rs PIN         register select (default 20)\n"
		"      --enable PINS    E, or E1,E2 (default 21)\n"
		"      --rw PIN         R/W, if it is not grounded; it is held low\n"
		"      --backlight PIN  the backlight's switch\n"
		"      --active-low     the backlight is lit while its pin is low\n"
		"      --split-row      one row wired as two halves, as on most 16x1\n"
		"      --controller IC  ws0010, ks0073, us2066 or st7036, if it is no HD44780\n"
		"      --five-volts     needed for a us2066 or st7036 whose supply is 5 V\n"
		"      --chip CHIP      a GPIO chip's name or label (default: the Pi's header);\n"
		"                       for a backpack pcf8574, or bus and address as in 1-0027\n"
		"      --hold           hold each line high in turn, for a multimeter\n"
		"  -i, --interval SECS  go on after this long, rather than at Enter\n"
		"      --config         only print the line for config.txt\n"
		"\nExample: lcdctl wiretest --size 40x4 --enable 21,16\n",
	.options = options,
	.run = run_wiretest,
};
