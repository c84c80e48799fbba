// SPDX-License-Identifier: GPL-2.0
/* A line in the words of docs/ABI/configfs-lcdterm. */
#include <stdio.h>
#include <string.h>

#include "controller.h"
#include "properties.h"

static void add_text(struct properties *properties, const char *name, const char *text)
{
	properties->list[properties->count].name = name;
	properties->list[properties->count].is_unset = !text || !*text;
	snprintf(properties->list[properties->count++].value, sizeof(properties->list->value),
		 "%s", text ?: "");
}

static void add_numbers(struct properties *properties, const char *name, const int *numbers,
			int count)
{
	char text[BUS_NAME_SIZE] = "";
	int length = 0;

	for (int i = 0; i < count; i++)
		if (numbers[i] != UNSET)
			length += sprintf(text + length, length ? " %d" : "%d", numbers[i]);
	add_text(properties, name, text);
}

static void add_number(struct properties *properties, const char *name, int number)
{
	add_numbers(properties, name, &number, 1);
}

static void add_flag(struct properties *properties, const char *name, bool flag)
{
	add_number(properties, name, flag);
	properties->list[properties->count - 1].is_unset = !flag;
}

static void add_controller(struct properties *properties, const struct line *line)
{
	add_text(properties, "lcdterm,controller",
		 line->controller == UNSET ? NULL : controller_of_line(line)->name);
	add_text(properties, "sitronix,character-rom",
		 line->rom == UNSET ? NULL : controller_rom_name(line->rom));
	add_number(properties, "lcdterm,contrast", line->contrast);
	add_number(properties, "lcdterm,cgram-slots", line->cgram_slots);
	add_flag(properties, "lcdterm,five-volts", line->five_volts);
	add_flag(properties, "lcdterm,sequential-segments", line->sequential_segments);
	add_number(properties, "reset-gpios", line->reset_gpio);
}

static void add_spi_device(struct properties *properties, const struct line *line,
			   const struct bus *bus)
{
	char name[BUS_NAME_SIZE];

	snprintf(name, sizeof(name), SPI_DEVICE, bus->number, line->address);
	add_text(properties, "spi-device", name);
}

static void add_gpios(struct properties *properties, const struct line *line)
{
	int enables[] = { line->pins[SIGNAL_E1], line->pins[SIGNAL_E2] };

	add_numbers(properties, "data-gpios", &line->pins[SIGNAL_DB0], 8);
	add_numbers(properties, "enable-gpios", enables, 2);
	add_number(properties, "rs-gpios", line->pins[SIGNAL_RS]);
	add_number(properties, "rw-gpios", line->pins[SIGNAL_RW]);
	add_number(properties, "backlight-gpios", line->pins[SIGNAL_BACKLIGHT]);
}

static void add_board(struct properties *properties, const struct line *line, const struct bus *bus)
{
	add_number(properties, "i2c-bus", bus->number);
	add_number(properties, "reg", line->address);
	add_text(properties, "lcdterm,light", line->board->light);
	add_flag(properties, "lcdterm,single-byte-messages", line->single_byte);
	add_flag(properties, "lcdterm,ignore-nak", line->ignore_nak);
	add_numbers(properties, "linux,keycodes", line->keys, BUTTONS);
	for (int signal = 0; signal < SIGNALS; signal++)
		if (signals[signal].property)
			add_number(properties, signals[signal].property, line->pins[signal]);
}

void properties_of(const struct line *line, const struct bus *bus, const char *chip, int number,
		   struct properties *properties)
{
	properties->count = 0;
	add_text(properties, "compatible", chip_drivers[line->board->chip].compatible);
	add_number(properties, "lcdterm,number", number);
	add_text(properties, "lcdterm,greeting", line->greeting);
	add_number(properties, "display-width-chars", line->width);
	add_number(properties, "display-height-chars", line->height);
	add_number(properties, "internal-buffer-width", line->buffer_width);
	add_flag(properties, "sitronix,split-row", line->split_row);
	add_number(properties, "sitronix,oscillator-hz", line->oscillator_hz);
	add_flag(properties, "sitronix,read-enable", line->read_enable);
	add_flag(properties, "lcdterm,backlight-active-low", line->active_low);
	add_number(properties, "lcdterm,backlight", line->backlight);
	add_number(properties, "lcdterm,backlight-timeout-ms", line->backlight_timeout_ms);
	add_number(properties, "lcdterm,scroll-step-ms", line->scroll_step_ms);
	add_text(properties, "lcdterm,halt-text", line->halt_text);
	add_number(properties, "lcdterm,halt-backlight", line->halt_backlight);
	add_controller(properties, line);
	add_text(properties, "gpio-chip", chip);
	if (line_on_spi(line))
		add_spi_device(properties, line, bus);
	if (line_on_i2c(line))
		add_board(properties, line, bus);
	else
		add_gpios(properties, line);
}
