// SPDX-License-Identifier: GPL-2.0
/*
 * Try descriptions of the panel until the user sees the right thing.
 *
 * Scripts give the answers blind. So the questions keep their order, and a new one may come
 * only after an answer that no script gave, or after a script's last.
 */
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "../ask.h"
#include "../cli.h"
#include "../host/i2c.h"
#include "../status/service.h"
#include "steps.h"

#define LAST_NAMED_PANEL	7	/* the overlay has lcd1 to lcd7 */

enum step { STEP_SITE, STEP_BOARD, STEP_SIZE, STEP_LETTERS, STEP_PICTURE, STEP_DONE };

/* All that one controller holds, of which any smaller glass shows a part. */
static const struct size one_controller = { .columns = 40, .rows = 2 };
static const struct size two_controllers = { .columns = 40, .rows = 4 };

static bool has_tried_light, has_tried_contrast, is_settled;

static void undo(void)
{
	if (is_settled)
		return;
	end_trial();
	put_panel_back();
}

static enum step find_site(struct draft *draft)
{
	undo();
	has_tried_light = false;
	has_tried_contrast = false;
	*draft = (struct draft){ .site = ask_for_site() };
	if (draft->site.panel != NO_PANEL)
		set_panel_aside(draft->site.panel);
	return STEP_BOARD;
}

static enum step find_board(struct draft *draft)
{
	int chip;

	draft->guess = 0;
	end_trial();
	if (!draft->site.address)
		return ask_for_pins(&draft->site.bus, &draft->guesses) ? STEP_SIZE : STEP_SITE;
	if (draft->guesses.count)
		return STEP_SIZE;

	chip = i2c_open(draft->site.bus.number, draft->site.address);
	if (chip < 0)
		err(1, "cannot have the chip at %#x", draft->site.address);
	draft->guesses.is_module = identify_module(&draft->site, chip, &draft->guesses);
	if (!draft->guesses.is_module)
		identify_expander(chip, &draft->guesses);
	close(chip);
	return STEP_SIZE;
}

static enum step try_next_guess(struct draft *draft)
{
	if (draft->guess + 1 == draft->guesses.count) {
		advise_on_wiring(draft);
		return STEP_BOARD;
	}
	draft->guess++;
	puts("Now for another pin order. If you have not turned the contrast yet, type\n"
	     "'back' first: with a wrong order, no contrast shows the numbers.\n");
	return STEP_SIZE;
}

static enum step try_last_guess(struct draft *draft)
{
	if (!draft->guess)
		return draft->site.address ? STEP_SITE : STEP_BOARD;
	draft->guess--;
	return STEP_SIZE;
}

/*
 * With enough contrast a panel shows blocks even if it hears nothing, so an empty glass says
 * nothing against the guess. Scripts may use either word to get to the next.
 */
static bool speaks_against_guess(const struct draft *draft, enum sight sight)
{
	if (!has_tried_contrast || (draft->guesses.first_is_proven && !draft->guess))
		return false;
	return sight == SEES_BLOCKS || is_unattended();
}

static void try_other_light(struct draft *draft)
{
	if (board_of(draft)->pins[SIGNAL_BACKLIGHT] != NO_PIN)
		draft->guesses.light_is_inverted = !draft->guesses.light_is_inverted;
	advise_on_light(draft, has_tried_light);
	has_tried_light = true;
}

/* False if the size has a second controller, which the user has yet to see at work. */
static bool take_size(struct draft *draft, const struct size *size)
{
	if (!has_two_controllers(size) || has_two_controllers(&draft->size)) {
		draft->size = *size;
		return true;
	}

	draft->enable2 = NO_PIN;
	if (board_of(draft)->pins[SIGNAL_E2] == NO_PIN) {
		draft->enable2 = ask_for_enable2(&draft->site);
		if (draft->enable2 == ASK_BACK)
			return false;
	}
	draft->size = two_controllers;
	return false;
}

static enum step find_size(struct draft *draft)
{
	struct panel panel;
	enum sight sight;
	struct size size;

	draft->size = one_controller;
	while (try_draft(draft, &panel)) {
		printf("Trying %s.\n", board_of(draft)->name);
		if (!has_tried_contrast && !has_tried_light)
			introduce_contrast(draft);

		sight = ask_for_size(&panel, has_tried_contrast && draft->guesses.count > 1, &size);
		switch (sight) {
		case SEES_NUMBERS:
			if (take_size(draft, &size))
				return STEP_LETTERS;
			break;
		case SEES_DARK:
			try_other_light(draft);
			break;
		case SEES_NOTHING:
		case SEES_BLOCKS:
			if (speaks_against_guess(draft, sight))
				return try_next_guess(draft);
			if (has_tried_contrast)
				advise_on_wiring(draft);
			advise_on_contrast(draft);
			has_tried_contrast = true;
			break;
		case WANTS_NEXT:
			return try_next_guess(draft);
		case WANTS_BACK:
			if (has_two_controllers(&draft->size))
				return STEP_SIZE;
			return try_last_guess(draft);
		}
	}
	return STEP_BOARD;
}

static enum step find_letters(struct draft *draft)
{
	struct panel panel;

	if (!try_draft(draft, &panel))
		return STEP_BOARD;
	if (!ask_for_rom(&panel, &draft->rom))
		return STEP_SIZE;
	ask_for_maker(&draft->guesses);
	return STEP_PICTURE;
}

/* The settings come last, as they may put out the light. */
static void finish(struct draft *draft, struct panel *panel, enum verdict verdict)
{
	int number;

	draft->settings = choose_settings(board_of(draft), panel->number);
	if (!try_draft(draft, panel))
		exit(1);
	number = panel->number;
	if (verdict != DO_NOT_SAVE)
		save_panel(attach_text(draft), number);
	is_settled = true;
	resume_status();

	puts("In case you ever want an overlay instead, this would be its line in the\n"
	     "config.txt of a Raspberry Pi with the panel on its header:");
	print_config(overlay_line(draft, number && number <= LAST_NAMED_PANEL ? number : NO_PANEL));
	printf(verdict == DO_NOT_SAVE ?
	       "\nNot saved. The %dx%d is /dev/lcd%d until the next boot.\n" :
	       "\nSaved. The %dx%d is /dev/lcd%d, now and after every boot.\n",
	       panel->columns, panel->rows, number);
	if (verdict == SAVE_WITH_STATUS)
		enable_status(number);
	advise_on_use(number);
	free(draft->settings);
}

static enum step check_picture(struct draft *draft)
{
	enum verdict verdict;
	struct panel panel;

	if (!try_draft(draft, &panel))
		return STEP_BOARD;

	verdict = ask_for_verdict(&panel, draft->rom);
	switch (verdict) {
	case WRONG_SIZE:
		return STEP_SIZE;
	case WRONG_LETTERS:
		return STEP_LETTERS;
	case WRONG_LIGHT:
		try_other_light(draft);
		return STEP_PICTURE;
	default:
		finish(draft, &panel, verdict);
		return STEP_DONE;
	}
}

/* Each returns the one to take next. */
static enum step (*const steps[])(struct draft *draft) = {
	[STEP_SITE] = find_site,
	[STEP_BOARD] = find_board,
	[STEP_SIZE] = find_size,
	[STEP_LETTERS] = find_letters,
	[STEP_PICTURE] = check_picture,
};

void set_up_panel(void)
{
	struct draft draft;

	ask_begin();
	pause_status();
	atexit(undo);
	puts("This finds your panel and puts text on it. Ctrl-C stops, and saves nothing.\n");
	for (enum step step = STEP_SITE; step != STEP_DONE;)
		step = steps[step](&draft);
}
