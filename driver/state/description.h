/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* What is known of a panel before it starts. */
#ifndef LCDTERM_STATE_DESCRIPTION_H
#define LCDTERM_STATE_DESCRIPTION_H

#include <linux/types.h>

#include "../chip/config.h"
#include "../chip/geometry.h"
#include "../text/charset.h"

/**
 * struct lcdterm_description - a panel that can exist
 * @geometry: its shape
 * @config: its controller
 * @rom: its character ROM
 * @oscillator_hz: the slowest that its clock may run
 * @greeting: what it shows at first, or NULL for its name and size
 * @halt_text: what it shows when the system goes down, or NULL
 * @backlight_timeout_ms: how long its light stays on, or 0 for ever
 * @scroll_step_ms: the pace of its long rows, or 0 if they stand still
 * @contrast: what it starts with
 * @dark: it starts with its light off
 * @halt_dark: its light goes off when the system goes down
 * @readable: the data lines may safely be read
 * @charlcd: it was described for mainline's driver
 */
struct lcdterm_description {
	struct lcdterm_geometry geometry;
	struct lcdterm_config config;
	enum lcdterm_rom rom;
	u32 oscillator_hz;
	const char *greeting;
	const char *halt_text;
	u32 backlight_timeout_ms;
	u32 scroll_step_ms;
	u8 contrast;
	bool dark;
	bool halt_dark;
	bool readable;
	bool charlcd;
};

#endif
