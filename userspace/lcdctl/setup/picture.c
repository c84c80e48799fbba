// SPDX-License-Identifier: GPL-2.0
/* The letters that tell the ROM, and the last picture, which shows all that was found. */
#include <stdio.h>
#include <string.h>

#include "../ask.h"
#include "../attach/saved.h"
#include "../cli.h"
#include "../input.h"
#include "../status/service.h"
#include "steps.h"

#define QUESTION_SIZE	2048
#define ROW_ENDS	4	/* the cells of "1<" and ">1" */

static const char dashes[] = "----------------------------------------";

static FILE *begin_question(char text[QUESTION_SIZE])
{
	FILE *question = fmemopen(text, QUESTION_SIZE, "w");

	if (!question)
		err(1, "cannot ask");
	return question;
}

/* The glass gets the codes, so it shows the letters of the ROM that it really has. */
static void draw_telltales(const struct panel *panel, int column, int step)
{
	for (int i = 0; i < ROM_TELLTALES; i++) {
		wchar_t code = ROM_BASE + ROM_TELLTALE + i;

		panel_need(panel, lcdterm_text(panel->lcd, 0, column + i * step, 1, LCDTERM_LEFT,
					       to_utf8(&code, 1)));
	}
}

bool ask_for_rom(const struct panel *panel, const struct rom **rom)
{
	char text[QUESTION_SIZE];
	FILE *question = begin_question(text);
	struct panel glass = panel_open(panel->number);
	int choice;

	panel_need(&glass, lcdterm_clear(glass.lcd));
	draw_telltales(&glass, 0, 2);
	panel_finish(&glass);

	fputs("Panels differ in the letters that they have built in. Yours now shows four:\n",
	      question);
	for (int i = 0; i < ROMS; i++)
		fprintf(question, "  %d  %s   (%s)\n", i + 1, roms[i].telltales, roms[i].alphabet);
	fprintf(question, "  %d  none of these\nWhich are they? Type the number, or 'back'.",
		ROMS + 1);
	fclose(question);

	choice = ask_number(text, 1, ROMS + 1);
	if (choice == ASK_BACK)
		return false;
	*rom = choice <= ROMS ? &roms[choice - 1] : NULL;
	if (!*rom)
		puts("English will be right, but some other letters will not.");
	return true;
}

/* An arrow from edge to edge, with the row's number at both ends. Without @rom it has the size. */
static void put_row(const struct panel *panel, FILE *question, int row, const struct rom *rom)
{
	char label[32] = "", text[2 * sizeof(dashes) + 64];
	int spare = panel->columns - ROW_ENDS;

	for (const char *at = rom ? rom->telltales : ""; *at; at++)
		strncat(label, at, *at != ' ');
	spare -= rom ? ROM_TELLTALES : sprintf(label, "%dx%d", panel->columns, panel->rows);
	snprintf(text, sizeof(text), "%d<%.*s%s%.*s>%d", row + 1, spare / 2, dashes, label,
		 spare - spare / 2, dashes, row + 1);

	fprintf(question, "    |%s|\n", text);
	panel_need(panel, lcdterm_text(panel->lcd, row, 0, 0, LCDTERM_UNPADDED, text));
	if (rom)
		draw_telltales(panel, ROW_ENDS / 2 + spare / 2, 1);
}

/* The picture goes to the glass and into the question alike. */
static void put_picture(int number, FILE *question, const struct rom *rom)
{
	struct panel panel = panel_open(number);

	fprintf(question, "    +%.*s+\n", panel.columns, dashes);
	for (int row = 0; row < panel.rows; row++)
		put_row(&panel, question, row, row ? NULL : rom);
	fprintf(question, "    +%.*s+\n", panel.columns, dashes);
	panel_finish(&panel);
}

static const char *const words[] = {
	[SAVE] = WORDS_YES "|save",
	[SAVE_WITH_STATUS] = "status",
	[DO_NOT_SAVE] = "once",
	[WRONG_SIZE] = "size|rows|columns|blank|empty|nothing|blocks|squares",
	[WRONG_LIGHT] = "dark|light|backlight",
	[WRONG_LETTERS] = "letters|rom|" WORDS_BACK,
};

enum verdict ask_for_verdict(const struct panel *panel, const struct draft *draft)
{
	bool offers_status = can_enable_status();
	char text[QUESTION_SIZE];
	FILE *question = begin_question(text);

	fprintf(question, "%s backlight should be on, and this should fill the whole glass:\n\n",
		has_usual_controller(draft) ? "The" : "Any");
	put_picture(panel->number, question, draft->rom);
	fprintf(question, "\nDoes it, with just %s and no cell left empty? Type:\n",
		panel->rows == 1 ? "that one row" : "those rows");
	fputs("  yes      It does. Save it in " CONF_PATH ", for every boot.\n", question);
	if (offers_status)
		fputs("  status   It does. Save it, and show this machine's address and load.\n",
		      question);
	fputs("  once     It does. Use it until the next boot, and save nothing.\n"
	      "  size     No: a part is missing, or some of the glass stays empty.\n"
	      "  dark     No: the backlight is off.\n", question);
	fputs(has_usual_controller(draft) ? "  letters  No: the top row has other letters." :
					    "  back     Go back a step.", question);
	fclose(question);

	for (;;) {
		const char *answer = ask(text);

		/* Scripts cannot look, and only say whether to save. */
		if (is_unattended() && (!*answer || is_among(answer, WORDS_NO)))
			return *answer ? DO_NOT_SAVE : SAVE;
		for (size_t verdict = 0; verdict < ARRAY_SIZE(words); verdict++)
			if (is_among(answer, words[verdict]) &&
			    (offers_status || verdict != SAVE_WITH_STATUS))
				return verdict;
		puts(is_among(answer, WORDS_NO) ? "Then please type what is wrong.\n" :
		     "Please look at the panel, and type one of the words below.\n");
	}
}
