/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* The controllers, a row for each. */
#ifndef LCDTERM_TABLE_H
#define LCDTERM_TABLE_H

#include <linux/types.h>

#include "command.h"
#include "config.h"
#include "geometry.h"

#define LCDTERM_CHIP_ROMS	4

struct lcdterm_script;

/**
 * struct lcdterm_chip - one kind of controller
 * @name: the value of lcdterm,controller
 * @buses: a bit for each &enum lcdterm_bus that it is driven on
 * @times: how long it takes
 * @reach: the sizes of glass that it drives
 * @roms: the &enum lcdterm_rom that it may have, the usual one first
 * @rom_count: how many those are
 * @eight_line_roms: a bit for each of them that four lines forbid
 * @rom_rule: those, as a sentence
 * @selects_rom: it has them all, and @set_up chooses by the place in @roms
 * @wired_cgram: the module decides how much CGRAM there is, and what codes 8 to 15 show
 * @has_modes: the line mode may change, and bit 2 of Function Set is the 5x11 font
 * @shifts: its own display shift is used; otherwise the text is moved
 * @text_mode: it needs lcdterm_cmd_text_mode(), or cannot be told from one that does
 * @has_reset: it has a reset pin
 * @fixed_width: pins set the width of its bus, so no instruction finds the start of a byte
 * @dummy_read: its RAM does not read back as an HD44780's does
 * @dark_before_off: its display must be off before its supply is
 * @get_in_step: from any state to the first half of a byte, on a bus of the right width
 * @set_up: from there, set every register but those of the display, entry mode and shift
 * @set_contrast: change only that, or NULL if there is no such command
 */
struct lcdterm_chip {
	const char *name;
	u8 buses;
	struct lcdterm_times times;
	struct lcdterm_reach reach;

	u8 roms[LCDTERM_CHIP_ROMS];
	u8 rom_count;
	u8 eight_line_roms;
	const char *rom_rule;
	bool selects_rom;
	bool wired_cgram;

	bool has_modes;
	bool shifts;
	bool text_mode;
	bool has_reset;
	bool fixed_width;
	bool dummy_read;
	bool dark_before_off;

	void (*get_in_step)(struct lcdterm_script *script);
	void (*set_up)(struct lcdterm_script *script);
	void (*set_contrast)(struct lcdterm_script *script);
};

extern const struct lcdterm_chip lcdterm_chips[LCDTERM_CHIPS];

static inline const struct lcdterm_chip *lcdterm_chip_of(const struct lcdterm_config *config)
{
	return &lcdterm_chips[config->chip];
}

int lcdterm_chip_find(const char *name);

#endif
