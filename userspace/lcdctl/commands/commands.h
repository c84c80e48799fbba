/* SPDX-License-Identifier: GPL-2.0 */
/* The verbs. main.c has the order in which --help lists them. */
#ifndef LCDCTL_COMMANDS_COMMANDS_H
#define LCDCTL_COMMANDS_COMMANDS_H

#include "../cli.h"

extern const struct command list_command, show_command, print_command, glyph_command,
	bar_command, big_command, chart_command, wiretest_command, attach_command, detach_command,
	setup_command, status_command, text_command, clear_command, light_command,
	virtual_command, get_command, set_command, popup_command, run_command, pages_command,
	keys_command, menu_command, slider_command, legacy_command;

#endif
