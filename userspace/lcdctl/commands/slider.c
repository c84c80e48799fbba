// SPDX-License-Identifier: GPL-2.0
/* lcdctl slider */
#include <stdio.h>

#include "../listen.h"
#include "commands.h"

enum { OPTION_MIN = FIRST_LONG_OPTION, OPTION_MAX, OPTION_STEP };

static int print_value(double value, void *unused)
{
	char number[32];

	(void)unused;
	sprintf(number, "%.12g", value);
	print_now(number);
	return 0;
}

static void run_slider(int argc, char **argv)
{
	double min = 0, max = 100, step = 1, value;
	const char *label = NULL;
	int option, timeout_ms = -1;

	while ((option = next_option(&slider_command, argc, argv))) {
		if (option == OPTION_MIN)
			min = parse_real("--min", optarg);
		else if (option == OPTION_MAX)
			max = parse_real("--max", optarg);
		else if (option == OPTION_STEP)
			step = parse_real("--step", optarg);
		else if (option == 't')
			timeout_ms = parse_timeout_ms(optarg);
		else if (!keys_option(option))
			label = optarg;
	}
	value = optind < argc ? parse_real("the value", argv[optind++]) : min;
	expect_no_more_arguments(&slider_command, argc, argv);
	if (max <= min)
		die_usage("--max must be above --min");
	if (step <= 0)
		die_usage("--step must be above 0");
	if (value < min || value > max)
		die_usage("the value must be from %g to %g, not %g; see --min and --max",
			  min, max, value);

	listen_need(lcdterm_slider(listen_for_menu(), label, min, max, step, &value, timeout_ms,
				   print_value, NULL));
}

static const struct option options[] = {
	{ "label", required_argument, NULL, 'l' },
	{ "min", required_argument, NULL, OPTION_MIN },
	{ "max", required_argument, NULL, OPTION_MAX },
	{ "step", required_argument, NULL, OPTION_STEP },
	TIMEOUT_OPTION,
	KEYS_OPTION,
	DEVICE_OPTION,
	HELP_OPTION,
	{}
};

const struct command slider_command = {
	.name = "slider",
	.summary = "let the user set a value",
	.help = "Usage: lcdctl slider [OPTION]... [VALUE]\n"
		"Show a bar that the arrow keys or a knob change, and print each new value as a\n"
		"line. The bar starts at VALUE, or else at the minimum. Enter ends the slider\n"
		"with status 0. Escape or the timeout end it with status 1.\n\n"
		"  -l, --label TEXT     what the value is\n"
		"      --min N          the value of an empty bar (default: 0)\n"
		"      --max N          the value of a full bar (default: 100)\n"
		"      --step N         what a key adds or takes away (default: 1)\n"
		TIMEOUT_HELP
		KEYS_HELP
		DEVICE_HELP
		"\nExample: lcdctl slider --label Volume --step 5 40 | xargs -n 1 mpc -q volume\n",
	.options = options,
	.run = run_slider,
};
