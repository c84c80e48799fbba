/* SPDX-License-Identifier: GPL-2.0 */
/* One GPIO chip at a time, through libgpiod 1 or 2. Failures leave the reason in errno. */
#ifndef LCDCTL_HOST_GPIO_H
#define LCDCTL_HOST_GPIO_H

#include <stdbool.h>

#define GPIO_MAX_LINES	16
#define GPIO_CONSUMER	"lcdctl wiretest"

/* Dies if this lcdctl was built without the library. */
void gpio_need_library(void);

bool gpio_open(const char *path);
void gpio_close(void);

const char *gpio_label(void);
unsigned int gpio_line_count(void);

/* NULL if the line is free, and "" if its holder has no name. */
const char *gpio_holder(unsigned int line);

/* Make a line an input, if it can be one, and let it go again. */
void gpio_float(unsigned int line);

/* Take @lines as outputs, all low, one after the other. */
bool gpio_request(const unsigned int *lines, int count);

/* Bit N of @levels goes to the Nth line requested. */
bool gpio_set(unsigned int levels);

/* Read the lines requested, for the sake of the round trip to the chip. */
bool gpio_read_back(void);

#endif
