// SPDX-License-Identifier: GPL-2.0 OR MIT
/* Works out the commands that take the controllers from one frame to the next. */

#include <linux/minmax.h>
#include <linux/string.h>

#include "plan.h"
#include "script.h"
#include "subplan.h"
#include "table.h"

static void add_for_all(struct lcdterm_plan *plan, const struct lcdterm_planner *planner,
			struct lcdterm_command command)
{
	int controller;

	for (controller = 0; controller < planner->controllers; controller++)
		plan->steps[plan->length][controller] = command;
	plan->length++;
}

static const struct lcdterm_chip *chip_of(const struct lcdterm_planner *planner)
{
	return lcdterm_chip_of(&planner->config);
}

/* Add the commands that @write gives, which is one of the scripts in the controller's row. */
static void add_script(struct lcdterm_plan *plan, const struct lcdterm_planner *planner,
		       const struct lcdterm_frame *frame, bool cold,
		       void (*write)(struct lcdterm_script *script))
{
	struct lcdterm_script script = {
		.config = &planner->config,
		.frame = frame,
		.eight_bits = planner->eight_bits,
		.cold = cold,
		.just_powered = cold || planner->just_powered,
	};
	int i;

	write(&script);
	for (i = 0; i < script.length; i++)
		add_for_all(plan, planner, script.commands[i]);
}

/* A new line mode or font lays the RAM out anew, so its contents are lost to us. */
static void set_up(struct lcdterm_plan *plan, struct lcdterm_planner *planner,
		   const struct lcdterm_frame *frame, bool cold)
{
	add_script(plan, planner, frame, cold, chip_of(planner)->set_up);
	planner->sent.two_lines = frame->two_lines;
	planner->sent.tall_font = frame->tall_font;
	planner->sent.contrast = frame->contrast;
	planner->sent.rom = frame->rom;
	planner->ram_known = false;
}

/* The shift cannot be read or set, only stepped from where this leaves it. */
static void unshift(struct lcdterm_plan *plan, struct lcdterm_planner *planner,
		    struct lcdterm_command home_or_clear)
{
	add_for_all(plan, planner, home_or_clear);
	planner->sent.shift = 0;
}

static void set_shift(struct lcdterm_plan *plan, struct lcdterm_planner *planner,
		      const struct lcdterm_frame *frame)
{
	int size = lcdterm_line_size(frame->two_lines);
	int left = (frame->shift + size - planner->sent.shift) % size;
	int right = size - left;
	int steps = min(left, right);

	while (steps--)
		add_for_all(plan, planner, lcdterm_cmd_shift(true, right < left));
	planner->sent.shift = frame->shift;
}

static bool has_cursor(const struct lcdterm_frame *frame, int controller)
{
	return (frame->cursor || frame->blink) && frame->cursor_controller == controller;
}

static struct lcdterm_command display_control(const struct lcdterm_frame *frame, int controller)
{
	bool here = has_cursor(frame, controller);

	return lcdterm_cmd_display(frame->display, here && frame->cursor, here && frame->blink);
}

/* With no cursor, until an update puts it back. */
static void switch_display(struct lcdterm_plan *plan, struct lcdterm_planner *planner, bool on)
{
	planner->sent.display = on;
	planner->sent.cursor = false;
	planner->sent.blink = false;
	add_for_all(plan, planner, display_control(&planner->sent, 0));
}

/* Whether the change of Display Control only takes something off the glass. */
static bool only_hides(const struct lcdterm_frame *from, const struct lcdterm_frame *to,
		       int controller)
{
	return !to->display || (from->display && !has_cursor(to, controller));
}

/* One step, for the controllers whose change is of the kind that @hiding asks for. */
static void set_display(struct lcdterm_plan *plan, const struct lcdterm_planner *planner,
			const struct lcdterm_frame *frame, bool hiding)
{
	unsigned int step = plan->length;
	int controller;

	for (controller = 0; controller < planner->controllers; controller++) {
		struct lcdterm_command command = display_control(frame, controller);

		if (only_hides(&planner->sent, frame, controller) != hiding ||
		    lcdterm_command_equal(command, display_control(&planner->sent, controller)))
			continue;

		plan->steps[step][controller] = command;
		plan->length = step + 1;
	}
}

/* On a slow bus, blanking each cell and stepping the shift back takes up to 85 ms. */
static bool clear_beats_shifting(const struct lcdterm_planner *planner,
				 const struct lcdterm_frame *frame)
{
	int controller;

	if (!planner->sent.shift || frame->shift || !planner->ram_known ||
	    !lcdterm_timing_bus_is_slow(planner->timing))
		return false;

	for (controller = 0; controller < planner->controllers; controller++)
		if (memchr_inv(frame->ram[controller].ddram, LCDTERM_BLANK_CODE,
			       LCDTERM_DDRAM_SIZE))
			return false;

	return true;
}

static void clear_all(struct lcdterm_plan *plan, struct lcdterm_planner *planner)
{
	int controller;

	unshift(plan, planner, lcdterm_cmd_clear());
	for (controller = 0; controller < planner->controllers; controller++)
		memset(planner->sent.ram[controller].ddram, LCDTERM_BLANK_CODE, LCDTERM_DDRAM_SIZE);
}

/* The controllers' subplans run side by side: one is written while the other is busy. */
static void set_ram_and_cursor(struct lcdterm_plan *plan, const struct lcdterm_planner *planner,
			       const struct lcdterm_frame *frame)
{
	u8 cursor = lcdterm_ddram_address(frame, frame->cursor_index);
	unsigned int start = plan->length;
	int controller;

	for (controller = 0; controller < planner->controllers; controller++) {
		struct lcdterm_subplan part = {
			.plan = plan,
			.controller = controller,
			.timing = planner->timing,
			.length = start,
		};

		lcdterm_subplan_write_ram(&part, planner->ram_known ? &planner->sent : NULL, frame);
		if (has_cursor(frame, controller))
			lcdterm_subplan_seek(&part, lcdterm_cmd_ddram_address(cursor));
	}
}

/* Plan only the start of a resync, after which the controllers can be asked if it worked. */
void lcdterm_plan_get_in_step(struct lcdterm_plan *plan, const struct lcdterm_planner *planner,
			      const struct lcdterm_frame *frame)
{
	memset(plan, 0, sizeof(*plan));
	add_script(plan, planner, frame, false, chip_of(planner)->get_in_step);
}

/**
 * lcdterm_plan_resync() - plan to take control of controllers in any state
 * @plan: the result, to be followed by that of lcdterm_plan_update()
 * @planner: forgets the RAM
 * @frame: where the registers come from
 * @cold: clear the glass and keep it off until the update; otherwise leave it
 *	showing what it has
 */
void lcdterm_plan_resync(struct lcdterm_plan *plan, struct lcdterm_planner *planner,
			 const struct lcdterm_frame *frame, bool cold)
{
	memset(plan, 0, sizeof(*plan));
	add_script(plan, planner, frame, cold, chip_of(planner)->get_in_step);
	set_up(plan, planner, frame, cold);
	planner->just_powered = false;

	switch_display(plan, planner, frame->display && !cold);
	if (chip_of(planner)->text_mode)
		add_for_all(plan, planner, lcdterm_cmd_text_mode());

	unshift(plan, planner, cold ? lcdterm_cmd_clear() : lcdterm_cmd_home());
	add_for_all(plan, planner, lcdterm_cmd_entry_mode(true, false));
	set_shift(plan, planner, frame);
}

/* Whether lcdterm_plan_update() has anything to do. */
bool lcdterm_plan_is_due(const struct lcdterm_planner *planner, const struct lcdterm_frame *frame)
{
	return !planner->ram_known || memcmp(&planner->sent, frame, sizeof(*frame));
}

/**
 * lcdterm_plan_update() - plan to send what differs from the last frame
 * @plan: the result, which assumes nothing of the address counters
 * @planner: takes @frame as sent
 * @frame: what to show
 */
void lcdterm_plan_update(struct lcdterm_plan *plan, struct lcdterm_planner *planner,
			 const struct lcdterm_frame *frame)
{
	memset(plan, 0, sizeof(*plan));
	if (!lcdterm_plan_is_due(planner, frame))
		return;

	/* Hide first and show last, so that there are never two cursors. */
	set_display(plan, planner, frame, true);

	/* The controllers that can choose a ROM want their display off for it. */
	if (planner->sent.rom != frame->rom)
		switch_display(plan, planner, false);

	if (planner->sent.two_lines != frame->two_lines ||
	    planner->sent.tall_font != frame->tall_font || planner->sent.rom != frame->rom) {
		set_up(plan, planner, frame, false);
		unshift(plan, planner, lcdterm_cmd_home());
	}

	if (planner->sent.contrast != frame->contrast && chip_of(planner)->set_contrast)
		add_script(plan, planner, frame, false, chip_of(planner)->set_contrast);

	if (clear_beats_shifting(planner, frame))
		clear_all(plan, planner);

	set_ram_and_cursor(plan, planner, frame);
	set_shift(plan, planner, frame);
	set_display(plan, planner, frame, false);

	planner->sent = *frame;
	planner->ram_known = true;
}

/* Plan to take the cursor off the glass, until the next update puts it back. */
void lcdterm_plan_hide_cursor(struct lcdterm_plan *plan, struct lcdterm_planner *planner)
{
	struct lcdterm_frame frame = planner->sent;

	frame.cursor = false;
	frame.blink = false;
	lcdterm_plan_update(plan, planner, &frame);
}
