/* SPDX-License-Identifier: GPL-2.0 */
/* The steps of lcdctl setup. Each may ask questions, and dies if it cannot go on. */
#ifndef LCDCTL_SETUP_STEPS_H
#define LCDCTL_SETUP_STEPS_H

#include "../host/buses.h"
#include "../panel.h"
#include "../rom.h"
#include "../spec/controller.h"
#include "../spec/words.h"

#define AIP31068_ADDRESS	(chip_drivers[CHIP_AIP31068].address)
#define NO_PANEL		-1
#define MAX_GUESSES		3

/*
 * A console takes every device that has a keyboard's keys, and with autologin Up and Enter
 * would run a command. These are a gamepad's: BTN_SELECT, and BTN_DPAD_UP to BTN_DPAD_RIGHT.
 */
#define GAMEPAD_KEYS	",key_select=314,key_up=544,key_down=545,key_left=546,key_right=547"

/* Where a panel is, or may be. */
struct site {
	struct bus bus;		/* a GPIO chip if there is no address */
	int address;
	int panel;		/* the N of a /dev/lcdN that is there already */
	bool is_unchecked;	/* nothing is known to answer */
};

/* What the panel may be on, the likeliest first. None can do harm. */
struct guesses {
	const struct board *boards[MAX_GUESSES];
	int count;
	bool first_is_proven;	/* the panel has answered in that pin order */
	bool is_module;		/* its controller has I2C of its own */
	bool light_is_inverted;
	bool single_byte;
};

struct size {
	int columns;
	int rows;
	int buffer_width;	/* 0 for the width */
	bool split_row;
};

/* All that is known of the panel so far. */
struct draft {
	struct site site;
	struct guesses guesses;
	int guess;
	struct size size;
	int enable2;
	const struct rom *rom;	/* NULL if it is none that we know */
	enum lcdterm_chip_id controller;
	bool five_volts;
	int contrast;
	char *settings;		/* parameters that say nothing of the wiring; NULL on trial */
};

/* What the user says of the ruler. */
enum sight {
	SEES_NUMBERS, SEES_DARK, SEES_NOTHING, SEES_BLOCKS, WANTS_NEXT, WANTS_BACK, WANTS_CONTROLLER
};

/* What the user says of the last picture. */
enum verdict { SAVE, SAVE_WITH_STATUS, DO_NOT_SAVE, WRONG_SIZE, WRONG_LIGHT, WRONG_LETTERS };

static inline void add_guess(struct guesses *guesses, const struct board *board)
{
	guesses->boards[guesses->count++] = board;
}

static inline const struct board *board_of(const struct draft *draft)
{
	return draft->guesses.boards[draft->guess];
}

static inline bool has_usual_controller(const struct draft *draft)
{
	return draft->controller == LCDTERM_ST7066U;
}

/* No module with a light chip has another, and a US2066 on I2C has told its name. */
static inline bool may_have_other_controller(const struct draft *draft)
{
	return !board_of(draft)->light && board_of(draft)->chip != CHIP_US2066;
}

static inline bool has_two_controllers(const struct size *size)
{
	return size_needs_two_controllers(size->columns, size->rows);
}

static inline bool has_buttons(const struct board *board)
{
	return board->chip == CHIP_MCP23017;
}

/* dialogue.c: all of the steps below, in their order. */
void set_up_panel(void);

/* site.c: nothing is written until the user has chosen. */
struct site ask_for_site(void);

/* former.c: the first panel beyond lcd@after that was attached at @site, or NO_PANEL. */
int next_attached_panel(const struct site *site, int after);
void mention_fixed_panels(void);
void set_panel_aside(int number);
bool former_had_other_controller(void);
void put_panel_back(void);
void save_panel(const char *text, int number);

/* The settings for a panel that is now lcd@number: those of its saved line, if it has one. */
char *choose_settings(const struct draft *draft, int number);

/* expander.c: @chip is from i2c_open(). Blinking means nothing to an AiP31068. */
void identify_expander(int chip, struct guesses *guesses);
void blink_backpack(int chip);

/* Dies if the chip at an OLED's address is neither a US2066 nor an expander. */
bool identify_oled(const struct site *site, int chip, struct guesses *guesses);

/* controller.c: the controllers other than the usual one. False to go back. */
bool ask_for_controller(struct draft *draft);
bool ask_for_supply(struct draft *draft);
bool ask_for_glass(struct draft *draft);
bool ask_for_contrast(struct draft *draft, int number);

/* module.c: if there is an AiP31068 at @site, guess which module it is. */
bool identify_module(const struct site *site, int chip, struct guesses *guesses);
void ask_for_maker(struct guesses *guesses);

/* pins.c: the wires to a GPIO chip, or false to go back. */
bool ask_for_pins(const struct bus *chip, struct guesses *guesses);

/* One more for a second controller, or ASK_BACK. */
int ask_for_enable2(const struct site *site);

/* trial.c: the next call of either overwrites the line. */
char *overlay_line(const struct draft *draft, int number);
const char *attach_text(const struct draft *draft);

/* Attach @draft as @panel, in place of the last trial. False if the user can give other pins. */
bool try_draft(const struct draft *draft, struct panel *panel);
void end_trial(void);

/* ruler.c: @panel is 40 wide. */
enum sight ask_for_size(const struct panel *panel, bool offers_next, struct size *size);

/* As on a label or in a shop: "20x4", "4 x 20", "2004" or "LCD2004A". */
bool size_from_name(const char *name, struct size *size);

/* picture.c: false to go back. */
bool ask_for_rom(const struct panel *panel, const struct rom **rom);
enum verdict ask_for_verdict(const struct panel *panel, const struct draft *draft);

/* advice.c */
void introduce_contrast(const struct draft *draft);
void advise_on_contrast(const struct draft *draft);
void advise_on_wiring(const struct draft *draft);
void advise_on_light(const struct draft *draft, bool has_tried);

/* access.c: say whether the user behind sudo may write to lcd@number, and how. */
void advise_on_use(int number);

#endif
