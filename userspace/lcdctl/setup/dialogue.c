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

/* The usual controller takes SIZE and LETTERS. Any other takes SUPPLY, GLASS and CONTRAST. */
enum step {
	STEP_SITE, STEP_BOARD, STEP_SIZE, STEP_LETTERS,
	STEP_CONTROLLER, STEP_SUPPLY, STEP_GLASS, STEP_CONTRAST,
	STEP_PICTURE, STEP_DONE
};

/* All that one controller holds, of which any smaller glass shows a part. */
static const struct size one_controller = { .columns = 40, .rows = 2 };
static const struct size two_controllers = { .columns = 40, .rows = 4 };

static bool has_tried_light, has_tried_contrast, has_asked_controller, is_settled;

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
	has_asked_controller = false;
	*draft = (struct draft){ .site = ask_for_site(), .contrast = LCDTERM_USUAL_CONTRAST };
	if (draft->site.panel != NO_PANEL)
		set_panel_aside(draft->site.panel);
	return STEP_BOARD;
}

/*
 * Another controller that is still powered from its last use may show the numbers too, and be
 * blank after the next boot. So where one is likely, the question comes first.
 */
static enum step first_trial(const struct draft *draft)
{
	if (!has_asked_controller && may_have_other_controller(draft) &&
	    (former_had_other_controller() || (draft->guesses.is_module && !is_unattended())))
		return STEP_CONTROLLER;
	return has_usual_controller(draft) ? STEP_SIZE : STEP_SUPPLY;
}

static enum step find_board(struct draft *draft)
{
	int chip;

	draft->guess = 0;
	end_trial();
	if (!draft->site.address && !ask_for_pins(&draft->site.bus, &draft->guesses))
		return STEP_SITE;
	if (draft->guesses.count)
		return first_trial(draft);

	chip = i2c_open(draft->site.bus.number, draft->site.address);
	if (chip < 0)
		err(1, "cannot have the chip at %#x", draft->site.address);
	draft->guesses.is_module = identify_module(&draft->site, chip, &draft->guesses) ||
				   identify_oled(&draft->site, chip, &draft->guesses);
	if (draft->guesses.is_module)
		draft->controller = controller_of_board(board_of(draft));
	else
		identify_expander(chip, &draft->guesses);
	close(chip);
	return first_trial(draft);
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

/* The contrast is the likelier cause, and comes first. A script must say 'other'. */
static bool speaks_for_other_controller(const struct draft *draft, enum sight sight)
{
	return sight == SEES_NOTHING && has_tried_contrast && !is_unattended() &&
	       !has_asked_controller && may_have_other_controller(draft);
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
			if (speaks_for_other_controller(draft, sight))
				return STEP_CONTROLLER;
			if (speaks_against_guess(draft, sight))
				return try_next_guess(draft);
			if (has_tried_contrast)
				advise_on_wiring(draft);
			advise_on_contrast(draft);
			has_tried_contrast = true;
			break;
		case WANTS_CONTROLLER:
			if (may_have_other_controller(draft))
				return STEP_CONTROLLER;
			puts("A module with such a light has no other controller.\n");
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

static enum step find_controller(struct draft *draft)
{
	bool comes_from_ruler = draft->size.rows && has_usual_controller(draft);

	end_trial();
	has_asked_controller = true;
	if (!ask_for_controller(draft))
		return comes_from_ruler ? STEP_SIZE : STEP_SITE;
	draft->rom = NULL;
	draft->five_volts = false;
	draft->contrast = LCDTERM_USUAL_CONTRAST;
	return first_trial(draft);
}

static enum step find_supply(struct draft *draft)
{
	if (ask_for_supply(draft))
		return STEP_GLASS;
	return may_have_other_controller(draft) ? STEP_CONTROLLER : STEP_SITE;
}

static bool has_contrast(const struct draft *draft)
{
	return lcdterm_chips[draft->controller].set_contrast;
}

static enum step find_glass(struct draft *draft)
{
	if (ask_for_glass(draft))
		return has_contrast(draft) ? STEP_CONTRAST : STEP_PICTURE;
	return has_contrast(draft) ? STEP_SUPPLY : STEP_CONTROLLER;
}

static enum step find_contrast(struct draft *draft)
{
	struct panel panel;

	if (!try_draft(draft, &panel))
		return STEP_BOARD;
	return ask_for_contrast(draft, panel.number) ? STEP_PICTURE : STEP_GLASS;
}

/* The settings come last, as they may put out the light. */
static void finish(struct draft *draft, struct panel *panel, enum verdict verdict)
{
	int number;

	draft->settings = choose_settings(draft, panel->number);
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

	verdict = ask_for_verdict(&panel, draft);
	switch (verdict) {
	case WRONG_SIZE:
		return has_usual_controller(draft) ? STEP_SIZE : STEP_GLASS;
	case WRONG_LETTERS:
		if (has_usual_controller(draft))
			return STEP_LETTERS;
		return has_contrast(draft) ? STEP_CONTRAST : STEP_GLASS;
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
	[STEP_CONTROLLER] = find_controller,
	[STEP_SUPPLY] = find_supply,
	[STEP_GLASS] = find_glass,
	[STEP_CONTRAST] = find_contrast,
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
