// SPDX-License-Identifier: GPL-2.0
/* gpio.h on libgpiod 2. */
#include <gpiod.h>
#include <stdio.h>

#include "gpio.h"

static struct gpiod_chip *chip;
static struct gpiod_chip_info *chip_info;
static struct gpiod_line_request *request;

void gpio_need_library(void)
{
}

bool gpio_open(const char *path)
{
	chip = gpiod_chip_open(path);
	chip_info = chip ? gpiod_chip_get_info(chip) : NULL;
	return chip_info;
}

void gpio_close(void)
{
	gpiod_line_request_release(request);
	request = NULL;
	gpiod_chip_info_free(chip_info);
	gpiod_chip_close(chip);
}

const char *gpio_label(void)
{
	return gpiod_chip_info_get_label(chip_info);
}

unsigned int gpio_line_count(void)
{
	return gpiod_chip_info_get_num_lines(chip_info);
}

const char *gpio_holder(unsigned int line)
{
	struct gpiod_line_info *info = gpiod_chip_get_line_info(chip, line);
	bool used = info && gpiod_line_info_is_used(info);
	static char holder[64];

	if (used)
		snprintf(holder, sizeof(holder), "%s", gpiod_line_info_get_consumer(info) ?: "");
	gpiod_line_info_free(info);
	return used ? holder : NULL;
}

static struct gpiod_line_request *take(const unsigned int *lines, int count,
				       enum gpiod_line_direction direction)
{
	struct gpiod_request_config *who = gpiod_request_config_new();
	struct gpiod_line_settings *how = gpiod_line_settings_new();
	struct gpiod_line_config *which = gpiod_line_config_new();
	struct gpiod_line_request *taken = NULL;

	if (who && how && which) {
		gpiod_request_config_set_consumer(who, GPIO_CONSUMER);
		gpiod_line_settings_set_direction(how, direction);
		if (!gpiod_line_config_add_line_settings(which, lines, count, how))
			taken = gpiod_chip_request_lines(chip, who, which);
	}
	gpiod_line_config_free(which);
	gpiod_line_settings_free(how);
	gpiod_request_config_free(who);
	return taken;
}

void gpio_float(unsigned int line)
{
	gpiod_line_request_release(take(&line, 1, GPIOD_LINE_DIRECTION_INPUT));
}

bool gpio_request(const unsigned int *lines, int count)
{
	request = take(lines, count, GPIOD_LINE_DIRECTION_OUTPUT);
	return request;
}

bool gpio_set(unsigned int levels)
{
	enum gpiod_line_value values[GPIO_MAX_LINES];

	for (int i = 0; i < GPIO_MAX_LINES; i++)
		values[i] = levels >> i & 1 ? GPIOD_LINE_VALUE_ACTIVE : GPIOD_LINE_VALUE_INACTIVE;
	return !gpiod_line_request_set_values(request, values);
}

bool gpio_read_back(void)
{
	enum gpiod_line_value values[GPIO_MAX_LINES];

	return !gpiod_line_request_get_values(request, values);
}
