// SPDX-License-Identifier: GPL-2.0
/* gpio.h without libgpiod: there is never a chip. */
#include "../cli.h"
#include "gpio.h"

void gpio_need_library(void)
{
	die("this lcdctl was built without libgpiod, which wiretest needs.\n"
	    "Install libgpiod-dev and build it again. 'lcdctl wiretest --config' works without.");
}

bool gpio_open(const char *path)
{
	(void)path;
	return false;
}

void gpio_close(void)
{
}

const char *gpio_label(void)
{
	return "";
}

unsigned int gpio_line_count(void)
{
	return 0;
}

const char *gpio_holder(unsigned int line)
{
	(void)line;
	return NULL;
}

void gpio_float(unsigned int line)
{
	(void)line;
}

bool gpio_request(const unsigned int *lines, int count)
{
	(void)lines;
	(void)count;
	return false;
}

bool gpio_set(unsigned int levels)
{
	(void)levels;
	return false;
}

bool gpio_read_back(void)
{
	return false;
}
