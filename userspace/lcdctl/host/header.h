/* SPDX-License-Identifier: GPL-2.0 */
/* A Raspberry Pi's header, whose pins have other numbers than their GPIOs. */
#ifndef LCDCTL_HOST_HEADER_H
#define LCDCTL_HOST_HEADER_H

#include <stdbool.h>

#define HEADER_GPIOS	28

int header_pin_of(int gpio);

/* -1 if that pin is no GPIO. */
int header_gpio_at(int pin);

/* Whether each of @numbers could be the header pin of a GPIO. Those that are -1 pass. */
bool header_has_pins(const int *numbers, int count);

/* The first of @numbers that is no GPIO of the header, or -1. */
int header_lacks_gpio(const int *numbers, int count);

/* Its carrier board may bring out GPIOs beyond the header's. */
bool is_compute_module(void);

#endif
