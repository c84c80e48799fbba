// SPDX-License-Identifier: GPL-2.0
/* Controllers other than the usual one. Most cannot be told on the wire, so the user is asked. */
#include <stdio.h>

#include "../ask.h"
#include "../cli.h"
#include "../spec/line.h"
#include "steps.h"

#define CONTRAST_STEP	10

static bool ask_for_module(struct draft *draft)
{
	static const char question[] =
		"Two controllers use this address, and only the module's name tells them apart:\n"
		"  1  an AiP31068: Grove's, Waveshare's or DFRobot's modules\n"
		"  2  an ST7032: an AQM0802, AQM1602, SB1602 or Midas MCCOG21605\n"
		"Which controller has yours? Type the number, or 'back'.";
	int choice = ask_number(question, 1, 2);

	if (choice == ASK_BACK)
		return false;
	draft->guesses.boards[0] = &boards[choice == 1 ? BOARD_AIP31068 : BOARD_ST7032];
	draft->controller = controller_of_board(board_of(draft));
	return true;
}

bool ask_for_controller(struct draft *draft)
{
	static const enum lcdterm_chip_id choices[] = {
		LCDTERM_ST7066U, LCDTERM_WS0010, LCDTERM_US2066, LCDTERM_ST7036, LCDTERM_KS0073,
	};
	int choice;

	if (draft->guesses.is_module)
		return ask_for_module(draft);

	choice = ask_number("Some panels need a start-up of their own. The name is on the back:\n"
			    "  1  an HD44780 or ST7066U: nearly every LCD, so take this if in doubt\n"
			    "  2  a WS0010: a Winstar WEH, Raystar REC or Adafruit OLED\n"
			    "  3  a US2066 or SSD1311: a slim OLED of Newhaven's, or an SO1602\n"
			    "  4  an ST7036: an EA DOGM081, DOGM162 or DOGM163\n"
			    "  5  a KS0073: an EA DIP204\n"
			    "Which controller has yours? Type the number, or 'back'.",
			    1, ARRAY_SIZE(choices));
	if (choice != ASK_BACK)
		draft->controller = choices[choice - 1];
	return choice != ASK_BACK;
}

/* There is no usual answer, as a booster that is on at 5 V can damage the module. */
bool ask_for_supply(struct draft *draft)
{
	static const char question[] =
		"How many volts does the panel's VDD or VCC pin get? Follow its wire, as a wrong\n"
		"answer can damage the panel. A Pi has 3.3 V on pin 1, and 5 V on pins 2 and 4.\n"
		"Type 3.3 or 5, or 'back'.";

	draft->five_volts = false;
	while (lcdterm_chips[draft->controller].set_contrast) {
		const char *answer = ask(question);

		if (is_among(answer, WORDS_BACK))
			return false;
		draft->five_volts = is_among(answer, "5|5v|5 v|5.0");
		if (draft->five_volts || is_among(answer, "3.3|3.3v|3.3 v|3,3|3v3|3|3v"))
			break;
		puts("That is neither of the two.");
	}
	return true;
}

static bool lacks_enable2(const struct draft *draft)
{
	return has_two_controllers(&draft->size) && !lcdterm_chips[draft->controller].reach.rule &&
	       board_of(draft)->pins[SIGNAL_E2] == NO_PIN;
}

bool ask_for_glass(struct draft *draft)
{
	static const char question[] =
		"How many characters has each row, and how many rows are there? The name often\n"
		"says so: 1602 means 16x2, and 0802 means 8x2. Type it so, or 'back'.";
	struct reason reason;
	struct line line;

	for (;;) {
		const char *answer = ask(question);

		if (is_among(answer, WORDS_BACK))
			return false;
		if (!size_from_name(answer, &draft->size)) {
			puts("That is no size such as 16x2.");
			continue;
		}
		draft->enable2 = lacks_enable2(draft) ? ask_for_enable2(&draft->site) : NO_PIN;
		if (line_parse(overlay_line(draft, NO_PANEL), &line, &reason))
			return true;
		printf("That cannot work: %s\n", reason.text);
	}
}

static void show_contrast(int number, int contrast)
{
	struct panel panel = panel_open(number);
	char text[16];

	snprintf(text, sizeof(text), "%d", contrast);
	panel_need(&panel, lcdterm_set(panel.lcd, "contrast", text));
	panel_need(&panel, lcdterm_clear(panel.lcd));
	panel_need(&panel, lcdterm_text(panel.lcd, 0, 0, 0, LCDTERM_CENTER, text));
	panel_finish(&panel);
}

bool ask_for_contrast(struct draft *draft, int number)
{
	for (;;) {
		int contrast = draft->contrast;
		const char *answer;

		show_contrast(number, contrast);
		printf("The panel should now show %d, which is its contrast or brightness.\n",
		       contrast);
		answer = ask("Is it easy to read? Type a number from 0 to 100 to try that, or:\n"
			     "  yes      It is.\n"
			     "  more     No: it is faint, or the glass is empty.\n"
			     "  less     No: there are dark blocks, or it is too bright.\n"
			     "  back     No number helps.");

		if (is_among(answer, WORDS_YES "|ok|" WORDS_BACK))
			return !is_among(answer, WORDS_BACK);
		if (is_among(answer, "more|+|nothing|blank|faint")) {
			contrast += CONTRAST_STEP;
		} else if (is_among(answer, "less|-|blocks")) {
			contrast -= CONTRAST_STEP;
		} else if (split_numbers(answer, &contrast, 1) != 1) {
			puts("Please type a number, or one of the words below.");
			continue;
		}

		draft->contrast = clamp(contrast, 0, LCDTERM_MAX_CONTRAST);
		if (draft->contrast != contrast)
			puts("It goes no further. If nothing shows, go back and check the supply.");
	}
}
