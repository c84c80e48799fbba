/* SPDX-License-Identifier: GPL-2.0 */
/* Pins that the pin controller has given to SPI, I2C or the like. */
#ifndef LCDCTL_HOST_PINMUX_H
#define LCDCTL_HOST_PINMUX_H

#include "../reason.h"

/*
 * If a device owns @line of the GPIO chip at @chip_path, say which, and how to
 * free the pin. @purpose is what we wanted it for.
 */
bool pinmux_report_owner(const char *chip_path, unsigned int line, const char *purpose);

/* The same, but it is said in @reason. */
bool pinmux_find_owner(const char *chip_path, unsigned int line, const char *purpose,
		       struct reason *reason);

#endif
