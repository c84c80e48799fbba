// SPDX-License-Identifier: GPL-2.0
/* A Raspberry Pi's header. */
#include <string.h>

#include "header.h"
#include "tree.h"

static const unsigned char pins[HEADER_GPIOS] = {
	27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33,
	8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18, 22, 37, 13,
};

int header_pin_of(int gpio)
{
	return pins[gpio];
}

int header_gpio_at(int pin)
{
	for (int gpio = 0; gpio < HEADER_GPIOS; gpio++)
		if (pins[gpio] == pin)
			return gpio;
	return -1;
}

bool header_has_pins(const int *numbers, int count)
{
	for (int i = 0; i < count; i++)
		if (numbers[i] != -1 && header_gpio_at(numbers[i]) == -1)
			return false;
	return true;
}

int header_lacks_gpio(const int *numbers, int count)
{
	for (int i = 0; i < count; i++)
		if (numbers[i] >= HEADER_GPIOS)
			return numbers[i];
	return -1;
}

bool is_compute_module(void)
{
	return strstr(tree_read(TREE_ROOT, "model").text, "Compute Module");
}
