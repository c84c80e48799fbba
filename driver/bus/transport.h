/* SPDX-License-Identifier: GPL-2.0 */
/* What a transport must do: carry commands over some wires to the controllers. */
#ifndef LCDTERM_TRANSPORT_H
#define LCDTERM_TRANSPORT_H

#include <linux/types.h>

#include "../chip/command.h"

/* A row of 20, and its address. */
#define LCDTERM_MAX_RUN		21
/* After a transfer that has stalled, the bus is left to others for this many times as long. */
#define LCDTERM_STALL_REST	10

enum { LCDTERM_RED, LCDTERM_GREEN, LCDTERM_BLUE, LCDTERM_COLOURS };

struct gpio_desc;
struct lcdterm_transport;

/**
 * struct lcdterm_light - what a board's own backlight should do
 * @on: it is switched on
 * @levels: its colour when it is, each up to 255; all alike for a plain light
 */
struct lcdterm_light {
	bool on;
	u8 levels[LCDTERM_COLOURS];
};

#define LCDTERM_FULL_LIGHT	((struct lcdterm_light) { true, { 255, 255, 255 } })

/**
 * struct lcdterm_write - one command of a run
 * @command: the command
 * @controllers: mask of those that take it, at once
 * @busy_ns: how long they can then take no other
 */
struct lcdterm_write {
	struct lcdterm_command command;
	u8 controllers;
	u32 busy_ns;
};

/**
 * struct lcdterm_transport_ops - one kind of wiring
 * @start: set the lines up afresh, whatever an error or a loss of power has left
 * @park: drive every line low, so that none feeds a panel without power
 * @prepare: do what can be done for the next write while controllers are busy; optional
 * @write: send the start of a run to controllers that are ready: as much as one
 *	transfer can keep to the busy times of. Return how many, at least 1.
 * @read: send a read to one controller, and return the byte
 * @finish: end a frame, and report errors that only show then
 * @light: between frames, set the board's own light unless it is so already; optional
 * @knock: between frames, see that the board is still there; only for one that
 *	has no other way to tell that it has been away
 *
 * The calls never overlap and may sleep. They fail with a negative errno, after
 * which the next is @start or @park. -ESTALE says that the wires are sound, but
 * that the board has lost its power since the last call.
 */
struct lcdterm_transport_ops {
	int (*start)(struct lcdterm_transport *transport);
	int (*park)(struct lcdterm_transport *transport);
	int (*prepare)(struct lcdterm_transport *transport, struct lcdterm_command command);
	int (*write)(struct lcdterm_transport *transport, const struct lcdterm_write *run,
		     int count);
	int (*read)(struct lcdterm_transport *transport, int controller,
		    struct lcdterm_command command);
	int (*finish)(struct lcdterm_transport *transport);
	int (*light)(struct lcdterm_transport *transport, const struct lcdterm_light *light);
	int (*knock)(struct lcdterm_transport *transport);
};

/**
 * struct lcdterm_transport - the wires to a panel
 * @ops: their kind
 * @reset: the controller's reset pin, which the core claims; or NULL
 * @eight_bits: all eight data lines are wired
 * @readable: &lcdterm_transport_ops.read may be called
 * @longest_run: the most commands that a write can carry, up to %LCDTERM_MAX_RUN
 * @command_ns: what the wires take to carry a command, or 0 if next to nothing
 * @lead_ns: the least that two writes in a row leave between their strobes
 * @slow_start_ns: how much longer than others its controller takes after power-up
 *
 * The first two times may be learnt from the first commands after a start.
 */
struct lcdterm_transport {
	const struct lcdterm_transport_ops *ops;
	struct gpio_desc *reset;
	bool eight_bits;
	bool readable;
	u8 longest_run;
	u32 command_ns;
	u32 lead_ns;
	u32 slow_start_ns;
};

#endif
