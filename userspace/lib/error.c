// SPDX-License-Identifier: GPL-2.0 OR MIT
/* Failures in words. */
#include <stdarg.h>

#include "handle.h"

const char *lcdterm_error(const struct lcdterm *lcd)
{
	return lcd ? lcd->error : "out of memory";
}

int lcd_fail(struct lcdterm *lcd, int error, const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	vsnprintf(lcd->error, sizeof(lcd->error), format, arguments);
	va_end(arguments);
	return -error;
}

/* For an error that came from the system. */
int lcd_lost(struct lcdterm *lcd, int error)
{
	if (error == ENOMEM)
		return lcd_fail(lcd, error, "out of memory");
	if (error == ENODEV || error == ENOENT)
		return lcd_fail(lcd, ENODEV, "lcd%d has gone away; 'dmesg' may say why",
				lcd->number);
	return lcd_fail(lcd, error,
			"lcd%d does not answer (%s); check its wiring and power, and see 'dmesg'",
			lcd->number, strerror(error));
}

int lcd_needs_terminal(struct lcdterm *lcd, int error, const char *what)
{
	return lcd_fail(lcd, error, "lcd%d is in charlcd mode, which cannot show %s; "
			"switch with: lcdctl set -d lcd%d mode=terminal",
			lcd->number, what, lcd->number);
}
