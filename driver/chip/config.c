// SPDX-License-Identifier: GPL-2.0 OR MIT
/* Which controller a module has, and how it is wired. */

#include <linux/bits.h>
#include <linux/errno.h>
#include <linux/stddef.h>

#include "config.h"
#include "frame.h"
#include "table.h"

/* Return: the controller's own number for @rom, or -EINVAL if it cannot have that. */
int lcdterm_config_rom(const struct lcdterm_config *config, enum lcdterm_rom rom)
{
	const struct lcdterm_chip *chip = lcdterm_chip_of(config);
	int i;

	for (i = 0; i < chip->rom_count; i++)
		if (chip->roms[i] == rom &&
		    (config->bus != LCDTERM_FOUR_LINES || !(chip->eight_line_roms & BIT(i))))
			return i;

	return -EINVAL;
}

/**
 * lcdterm_config_check() - tell whether such a module can exist
 * @config: its controller
 * @geometry: its shape, which gets its &lcdterm_geometry.row_size
 * @rom: its character ROM
 *
 * Return: NULL, or a sentence that names the wrong property and the remedy.
 */
const char *lcdterm_config_check(const struct lcdterm_config *config,
				 struct lcdterm_geometry *geometry, enum lcdterm_rom rom)
{
	const struct lcdterm_chip *chip = lcdterm_chip_of(config);

	if (!(chip->buses & BIT(config->bus)))
		return LCDTERM_WRONG_CONTROLLER;
	if (lcdterm_config_rom(config, rom) < 0)
		return chip->rom_rule;
	if (config->has_reset && !chip->has_reset)
		return "this controller has no reset pin: remove reset-gpios";
	if (config->sets_contrast && !chip->set_contrast)
		return "this controller has no contrast command: remove lcdterm,contrast";
	if (config->missing_slots && !chip->wired_cgram)
		return "this controller always has 8 slots: remove lcdterm,cgram-slots";
	if (config->sequential_segments && config->chip != LCDTERM_US2066)
		return "lcdterm,sequential-segments is for a US2066: remove it";

	return lcdterm_geometry_fit(geometry, &chip->reach);
}

/* Fill in all that @frame has from the module, and not from its users. */
void lcdterm_fit_frame(struct lcdterm_frame *frame, const struct lcdterm_config *config,
		       const struct lcdterm_geometry *geometry, enum lcdterm_rom rom)
{
	frame->row_size = geometry->row_size;
	frame->rows = geometry->row_size ? geometry->rows : 0;
	frame->missing_slots = config->missing_slots;
	frame->rom = lcdterm_chip_of(config)->selects_rom ? lcdterm_config_rom(config, rom) : 0;
}
