// SPDX-License-Identifier: GPL-2.0
/* lcdctl light */
#include <stdlib.h>
#include <string.h>

#include "../panel.h"
#include "commands.h"

#define NOT_GIVEN	LCDTERM_KEEP
#define FULL_LEVEL	255

struct wish {
	int on;
	double percent;
	long colour;		/* 0xRRGGBB */
};

static const struct {
	const char *name;
	long colour;
} colours[] = {
	{ "white", 0xffffff }, { "red", 0xff0000 }, { "green", 0x00ff00 }, { "blue", 0x0000ff },
	{ "yellow", 0xffff00 }, { "cyan", 0x00ffff }, { "magenta", 0xff00ff },
	{ "orange", 0xff8000 }, { "purple", 0x8000ff },
};

static long parse_levels(char *text)
{
	long colour = 0;

	for (int i = 0; i < 3; i++) {
		const char *level = strsep(&text, ",");

		if (!level || (i == 2 && text))
			die_usage("a colour has three levels, as in 255,128,0");
		colour = colour << 8 | parse_integer("a colour's level", level, 0, FULL_LEVEL);
	}
	return colour;
}

static long parse_colour(char *text)
{
	const char *hex = text + (*text == '#');

	for (size_t i = 0; i < ARRAY_SIZE(colours); i++)
		if (!strcasecmp(text, colours[i].name))
			return colours[i].colour;
	if (strlen(hex) == 6 && !hex[strspn(hex, "0123456789abcdefABCDEF")])
		return strtol(hex, NULL, 16);
	return strchr(text, ',') ? parse_levels(text) : NOT_GIVEN;
}

static double parse_percent(const char *text)
{
	char *end;
	double percent = strtod(text, &end);

	if (end == text || (*end && strcmp(end, "%")) || !(percent >= 0 && percent <= 100))
		die_usage("give on, off, 0 to 100%%, or a colour such as red or ff8000, not '%s'",
			  text);
	return percent;
}

static void parse_word(struct wish *wish, char *word)
{
	long colour = parse_colour(word);
	bool is_repeated;

	if (colour != NOT_GIVEN) {
		is_repeated = wish->colour != NOT_GIVEN;
		wish->colour = colour;
	} else if (!strcasecmp(word, "on") || !strcasecmp(word, "off")) {
		is_repeated = wish->on != NOT_GIVEN;
		wish->on = !strcasecmp(word, "on");
	} else {
		double percent = parse_percent(word);

		is_repeated = wish->percent != NOT_GIVEN;
		wish->percent = percent;
	}
	if (is_repeated)
		die_usage("give no more than one each of on or off, a brightness and a colour");
}

static void run_light(int argc, char **argv)
{
	struct wish wish = { NOT_GIVEN, NOT_GIVEN, NOT_GIVEN };
	struct panel panel;

	next_option(&light_command, argc, argv);
	if (optind == argc)
		die_usage("give on, off, a brightness or a colour; a # needs quotation marks");
	for (int i = optind; i < argc; i++)
		parse_word(&wish, argv[i]);

	panel = panel_find();
	panel_need(&panel, lcdterm_light(panel.lcd, wish.on, wish.percent, wish.colour));
	lcdterm_close(panel.lcd);
}

static const struct option options[] = { DEVICE_OPTION, HELP_OPTION, {} };

const struct command light_command = {
	.name = "light",
	.summary = "switch, dim or colour the backlight",
	.help = "Usage: lcdctl light [OPTION]... [on|off] [BRIGHTNESS] [COLOUR]\n"
		"Set the backlight. BRIGHTNESS is 0 to 100, with or without %. COLOUR is hex such\n"
		"as ff8000, three levels such as 255,128,0, or one of these: white, red, green,\n"
		"blue, yellow, cyan, magenta, orange, purple. A brightness or a colour also\n"
		"switches the backlight on, but the brightness 0 switches it off.\n\n"
		DEVICE_HELP
		"\nExample: lcdctl light orange 40%\n",
	.options = options,
	.run = run_light,
};
