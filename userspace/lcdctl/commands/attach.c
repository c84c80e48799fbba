// SPDX-License-Identifier: GPL-2.0
/* lcdctl attach, and lcdctl detach */
#include <stdio.h>
#include <stdlib.h>

#include "../attach/attach.h"
#include "../attach/saved.h"
#include "../panel.h"
#include "../spec/slips.h"
#include "commands.h"

enum { SAVE = FIRST_LONG_OPTION, SAVED, FORGET };

static noreturn void die_of(const struct reason *reason)
{
	errx(reason->kind == REASON_MISTAKE ? EXIT_USAGE : 1, "%s", reason->text);
}

static const char *only_argument(const struct command *command, int argc, char **argv,
				 const char *example)
{
	const char *argument = argv[optind];

	if (optind++ == argc)
		die_usage("say which panel, as in 'lcdctl %s %s'", command->name, example);
	expect_no_more_arguments(command, argc, argv);
	return argument;
}

static void run_attach(int argc, char **argv)
{
	bool save = false, saved = false;
	struct reason reason;
	const char *line;
	int option, number;

	while ((option = next_option(&attach_command, argc, argv))) {
		save |= option == SAVE;
		saved |= option == SAVED;
	}

	if (saved) {
		if (save || optind < argc)
			die_usage("--saved stands alone; to keep a line, use --save");
		if (!attach_saved())
			exit(1);
		return;
	}

	line = only_argument(&attach_command, argc, argv, "lcdterm-i2c,bus=1");
	number = save ? attach_and_save(line, &reason) : attach_line(line, &reason);
	if (number < 0)
		die_of(&reason);
	if (!line_check_texts(line, &reason))
		warnx("%s; the line is used as it stands", reason.text);
	printf("/dev/lcd%d\n", number);
}

static void run_detach(int argc, char **argv)
{
	struct reason reason;
	bool forget = false;
	const char *name;
	int number;

	while (next_option(&detach_command, argc, argv))
		forget = true;

	name = only_argument(&detach_command, argc, argv, "lcd0");
	number = lcdterm_parse_name(name);
	if (number < 0)
		die_usage("'%s' is not a panel's name, such as lcd0", name);
	if (!(forget ? detach_and_forget(number, &reason) : detach_panel(number, &reason)))
		die_of(&reason);
}

static const struct option attach_options[] = {
	{ "save", no_argument, NULL, SAVE },
	{ "saved", no_argument, NULL, SAVED },
	HELP_OPTION, {}
};

const struct command attach_command = {
	.name = "attach",
	.summary = "add a panel, with no device tree and no reboot",
	.help = "Usage: lcdctl attach [--save] LINE\n"
		"       lcdctl attach --saved\n"
		"Add a panel, and print its device. LINE describes the panel, as it would after\n"
		"dtoverlay= in config.txt. 'lcdctl setup' can work the line out for you.\n\n"
		"  lcdctl attach lcdterm-i2c,bus=1,display_width=20,display_height=4\n"
		"  lcdctl attach lcdterm,chip=pinctrl-bcm2711,pin_rs=25,pin_en=24\n\n"
		"      --save           keep the line in " CONF_PATH ", for every boot\n"
		"      --saved          bring up the saved panels whose bus or GPIO chip is there\n\n"
		"LINE is lcdterm (for GPIOs), lcdterm-i2c or lcdterm-spi, and then parameters,\n"
		"with commas between them. On a Raspberry Pi's header, leave out bus= and chip=.\n\n"
		"For every panel:\n"
		"  name         lcd0, lcd1 and so on\n"
		"  size         display_width= display_height= split_row\n"
		"  pins         chip= pin_rs= pin_bl= pin_reset= bl_active_low\n"
		"  controller   rom= oscillator_hz= contrast= five_volts cgram_slots=\n"
		"  at start     greeting= backlight= backlight_timeout_ms= scroll_step_ms=\n"
		"  at shutdown  halt_text= halt_backlight=\n"
		"For lcdterm and lcdterm-i2c:\n"
		"  pins         pin_en= pin_en2= pin_rw= pin_d4= pin_d5= pin_d6= pin_d7=\n"
		"  controller   controller= buffer_width= read_enable sequential_segments\n"
		"For lcdterm only:\n"
		"  8-bit bus    pin_d0= pin_d1= pin_d2= pin_d3=\n"
		"For lcdterm-i2c only:\n"
		"  bus          bus= addr= single_byte ignore_nak\n"
		"  board        mjkdz mcp23008 plate aip31068 grove_v4 grove_v5 waveshare\n"
		"               waveshare_rgb dfrobot_v1 dfrobot_v1_1 dfrobot_v2 st7032 us2066\n"
		"  buttons      key_select= key_right= key_down= key_up= key_left=\n"
		"For lcdterm-spi only:\n"
		"  bus          bus= cs=\n",
	.options = attach_options,
	.run = run_attach,
};

static const struct option detach_options[] = {
	{ "forget", no_argument, NULL, FORGET },
	HELP_OPTION, {}
};

const struct command detach_command = {
	.name = "detach",
	.summary = "remove a panel that was attached",
	.help = "Usage: lcdctl detach [--forget] PANEL\n"
		"Remove a panel that was attached, such as lcd0.\n\n"
		"      --forget         also remove its line from " CONF_PATH "\n",
	.options = detach_options,
	.run = run_detach,
};
