/* SPDX-License-Identifier: GPL-2.0 */
/* The board that a program believes it drives. Nothing in this folder does any I/O. */
#ifndef LCDCTL_MODEL_MODEL_H
#define LCDCTL_MODEL_MODEL_H

#include "../spec/description.h"
#include "controller.h"
#include "lamp.h"
#include "mcp.h"

#define LIGHT_UNTOUCHED	(-1)
#define LIGHT_WHITE	0xffffff

struct model {
	const struct board *board;
	int address;			/* or UNSET, for all that its chip can have */
	struct lcdterm_geometry geometry;
	u16 pins[SIGNALS];		/* a bit each, or 0 */
	bool active_low;

	u16 levels;			/* that the expander gives its pins */
	u8 latch;			/* of a PCF8574 */
	struct mcp mcp;
	struct lamp lamp;
	struct controller controllers[LCDTERM_MAX_CONTROLLERS];

	int light;			/* 0xRRGGBB */
	u8 buttons;			/* the caller sets a bit for each that is down */
	bool buttons_were_read;		/* for the caller to clear */
};

/* @line is one that line_parse() has passed, of an I2C board. */
void model_start(struct model *model, const struct line *line);

bool model_answers(const struct model *model, int address);

/* One I2C message, for an address that it answers. */
void model_write(struct model *model, int address, const u8 *bytes, size_t length);
void model_read(struct model *model, int address, u8 *bytes, size_t length);

#endif
