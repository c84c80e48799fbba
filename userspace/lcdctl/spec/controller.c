// SPDX-License-Identifier: GPL-2.0
/* What a panel's controller can have. */
#include <stdio.h>

#include "controller.h"

#include "../../../driver/text/value.h"

#define ALL_SLOTS	8

/* What the driver's sentences name, and the overlays' word for each. */
static const char *const translations[][2] = {
	{ "display-width-chars", "display_width" },
	{ "display-height-chars", "display_height" },
	{ "internal-buffer-width", "buffer_width" },
	{ "sitronix,split-row", "split_row" },
	{ "sitronix,character-rom", "rom" },
	{ "lcdterm,controller", "controller" },
	{ "lcdterm,contrast", "contrast" },
	{ "lcdterm,cgram-slots", "cgram_slots" },
	{ "lcdterm,sequential-segments", "sequential_segments" },
	{ "reset-gpios", "pin_reset" },
	{ "E2", "pin_en2" },
	{ "\"", "" },
};

int controller_of_board(const struct board *board)
{
	switch (board->chip) {
	case CHIP_AIP31068:
		return LCDTERM_ST7066U;
	case CHIP_ST7032:
		return LCDTERM_ST7032;
	case CHIP_ST7036:
		return LCDTERM_ST7036;
	case CHIP_US2066:
		return LCDTERM_US2066;
	default:
		return UNSET;
	}
}

const struct lcdterm_chip *controller_of_line(const struct line *line)
{
	int id = line->controller == UNSET ? controller_of_board(line->board) : line->controller;

	return &lcdterm_chips[id == UNSET ? LCDTERM_ST7066U : id];
}

int controller_rom_named(const char *name)
{
	return lcdterm_value_rom(name, strlen(name));
}

const char *controller_rom_name(int rom)
{
	return lcdterm_rom_name(rom);
}

const struct lcdterm_chip *controller_of_rom(const char *name)
{
	int rom = controller_rom_named(name);

	for (int id = 0; id < LCDTERM_CHIPS; id++)
		if (memchr(lcdterm_chips[id].roms, rom, lcdterm_chips[id].rom_count))
			return &lcdterm_chips[id];
	return &lcdterm_chips[LCDTERM_ST7066U];
}

const char *controller_sample_line(const char *name)
{
	const struct lcdterm_chip *chip = controller_of_rom(name);
	static char line[64];

	snprintf(line, sizeof(line), chip->buses & BIT(LCDTERM_EIGHT_LINES) ?
		 "lcdterm,pin_d0=22,controller=%s" : "lcdterm-i2c,%s", chip->name);
	return line;
}

static enum lcdterm_bus bus_of(const struct line *line)
{
	if (controller_of_board(line->board) != UNSET)
		return line_on_spi(line) ? LCDTERM_SPI : LCDTERM_I2C;
	return line->pins[SIGNAL_DB0] == UNSET ? LCDTERM_FOUR_LINES : LCDTERM_EIGHT_LINES;
}

static bool translate(const char *sentence, struct reason *reason)
{
	char text[sizeof(reason->text)];

	snprintf(text, sizeof(text), "%s", sentence);
	for (size_t i = 0; i < ARRAY_SIZE(translations); i++) {
		const char *property = translations[i][0], *word = translations[i][1];

		for (char *at; (at = strstr(text, property));) {
			char *rest = strdupa(at + strlen(property));

			snprintf(at, text + sizeof(text) - at, "%s%s", word, rest);
		}
	}
	return mistake(reason, "%s", text);
}

bool controller_check(const struct line *line, struct lcdterm_geometry *geometry,
		      struct reason *reason)
{
	const struct lcdterm_chip *chip = controller_of_line(line);
	struct lcdterm_config config = {
		.chip = chip - lcdterm_chips,
		.bus = bus_of(line),
		.missing_slots = line->cgram_slots == UNSET ? 0 : ALL_SLOTS - line->cgram_slots,
		.sequential_segments = line->sequential_segments,
		.has_reset = line->reset_gpio != UNSET,
		.sets_contrast = line->contrast != UNSET,
	};
	const char *fault;

	if (line->controller != UNSET && controller_of_board(line->board) != UNSET)
		return mistake(reason,
			       "this board's name says which controller it has: remove controller");
	if (line->controller == LCDTERM_ST7032)
		return mistake(reason, "an ST7032 has I2C of its own: write lcdterm-i2c,st7032");
	if (config.missing_slots && line->cgram_slots && line->cgram_slots != 6)
		return mistake(reason, "cgram_slots must be 0, 6 or 8, not %d", line->cgram_slots);

	fault = lcdterm_config_check(&config, geometry,
				     line->rom == UNSET ? chip->roms[0] : line->rom);
	return !fault || translate(fault, reason);
}
