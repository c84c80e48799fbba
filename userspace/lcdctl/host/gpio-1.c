// SPDX-License-Identifier: GPL-2.0
/* gpio.h on libgpiod 1.6. */
#include <gpiod.h>

#include "gpio.h"

static struct gpiod_chip *chip;
static struct gpiod_line_bulk bulk;

void gpio_need_library(void)
{
}

bool gpio_open(const char *path)
{
	chip = gpiod_chip_open(path);
	return chip;
}

void gpio_close(void)
{
	gpiod_chip_close(chip);
}

const char *gpio_label(void)
{
	return gpiod_chip_label(chip);
}

unsigned int gpio_line_count(void)
{
	return gpiod_chip_num_lines(chip);
}

const char *gpio_holder(unsigned int line)
{
	struct gpiod_line *info = gpiod_chip_get_line(chip, line);

	if (!info || !gpiod_line_is_used(info))
		return NULL;
	return gpiod_line_consumer(info) ?: "";
}

void gpio_float(unsigned int line)
{
	struct gpiod_line *input = gpiod_chip_get_line(chip, line);

	if (input && !gpiod_line_request_input(input, GPIO_CONSUMER))
		gpiod_line_release(input);
}

bool gpio_request(const unsigned int *lines, int count)
{
	static const int low[GPIO_MAX_LINES];

	return !gpiod_chip_get_lines(chip, (unsigned int *)lines, count, &bulk) &&
	       !gpiod_line_request_bulk_output(&bulk, GPIO_CONSUMER, low);
}

bool gpio_set(unsigned int levels)
{
	int values[GPIO_MAX_LINES];

	for (int i = 0; i < GPIO_MAX_LINES; i++)
		values[i] = levels >> i & 1;
	return !gpiod_line_set_value_bulk(&bulk, values);
}

bool gpio_read_back(void)
{
	int values[GPIO_MAX_LINES];

	return !gpiod_line_get_value_bulk(&bulk, values);
}
