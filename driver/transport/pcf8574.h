/* SPDX-License-Identifier: GPL-2.0 */
/* The PCF8574, which is nothing but a port. */
#ifndef LCDTERM_PCF8574_H
#define LCDTERM_PCF8574_H

#include "expander.h"

extern const struct lcdterm_expander_chip lcdterm_pcf8574;

#endif
