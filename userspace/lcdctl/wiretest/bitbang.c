// SPDX-License-Identifier: GPL-2.0
/* Driving a panel from userspace, by the driver's own plan for the slowest controller. */
#include "../cli.h"
#include "bitbang.h"

#include "../../../driver/chip/plan.h"

#define EDGE_SECONDS		0.000005

void bitbang_set(const struct lines *lines, const struct wiring *wiring, unsigned int high)
{
	lines->set(wiring, high);
	sleep_seconds(EDGE_SECONDS);
}

/*
 * @control is RS and the enables. On a 4-bit bus the low half of @byte goes nowhere.
 * The lines of one call may change in any order, so E moves in calls of its own.
 */
static void strobe(const struct lines *lines, const struct wiring *wiring, unsigned int control,
		   unsigned char byte)
{
	unsigned int steady = (control & ~BOTH_ENABLES) | byte << SIGNAL_DB0;

	if (!wiring->backlight_active_low)
		steady |= BIT(SIGNAL_BACKLIGHT);
	bitbang_set(lines, wiring, steady);
	bitbang_set(lines, wiring, steady | control);
	bitbang_set(lines, wiring, steady);
}

static void send_plan(const struct lines *lines, const struct wiring *wiring,
		      const struct lcdterm_planner *planner, const struct lcdterm_plan *plan)
{
	for (unsigned int step = 0; step < plan->length; step++) {
		u32 busy_ns = 0;

		for (int controller = 0; controller < planner->controllers; controller++) {
			struct lcdterm_command command = plan->steps[step][controller];
			unsigned int control = BIT(SIGNAL_E1 + controller);

			if (command.kind == LCDTERM_CMD_NONE)
				continue;
			if (lcdterm_command_rs(command))
				control |= BIT(SIGNAL_RS);
			strobe(lines, wiring, control, command.byte);
			if (!planner->eight_bits && !lcdterm_command_is_strobe(command))
				strobe(lines, wiring, control, command.byte << 4);
			busy_ns = max(busy_ns, planner->timing->busy_ns[command.kind]);
		}
		sleep_seconds(busy_ns / 1e9);
	}
}

static void fill_frame(struct lcdterm_frame *frame, const struct lcdterm_geometry *geometry,
		       const struct pattern *pattern)
{
	for (u32 controller = 0; controller < geometry->controllers; controller++) {
		u8 *ddram = frame->ram[controller].ddram;
		struct lcdterm_position cell;

		memset(ddram, LCDTERM_BLANK_CODE, LCDTERM_DDRAM_SIZE);
		for (int index = 0; index < LCDTERM_DDRAM_SIZE; index++)
			if (lcdterm_geometry_locate(geometry, frame->two_lines, controller, index,
						    &cell) && cell.column < (int)geometry->columns)
				ddram[index] = pattern->rows[cell.row][cell.column];
	}
}

void bitbang_show(const struct lines *lines, const struct wiring *wiring,
		  const struct pattern *pattern)
{
	const struct lcdterm_chip *chip = &lcdterm_chips[wiring->controller];
	struct lcdterm_geometry geometry = wiring_geometry(wiring);
	bool eight_bits = is_wired(wiring, SIGNAL_DB0);
	struct lcdterm_frame frame = {
		.two_lines = lcdterm_geometry_two_lines(&geometry),
		.display = true,
		.contrast = LCDTERM_USUAL_CONTRAST,
	};
	struct lcdterm_timing timing;
	struct lcdterm_planner planner = {
		.controllers = geometry.controllers,
		.config.chip = wiring->controller,
		.config.bus = eight_bits ? LCDTERM_EIGHT_LINES : LCDTERM_FOUR_LINES,
		.config.five_volts = wiring->five_volts,
		.eight_bits = eight_bits,
		.just_powered = true,
		.timing = &timing,
	};
	struct lcdterm_plan plan;

	lcdterm_timing_init(&timing, &chip->times, LCDTERM_MIN_HZ, false);
	lcdterm_geometry_fit(&geometry, &chip->reach);
	lcdterm_fit_frame(&frame, &planner.config, &geometry, chip->roms[0]);
	fill_frame(&frame, &geometry, pattern);
	sleep_seconds(chip->times.power_up_ms / 1e3);
	lcdterm_plan_resync(&plan, &planner, &frame, true);
	send_plan(lines, wiring, &planner, &plan);
	lcdterm_plan_update(&plan, &planner, &frame);
	send_plan(lines, wiring, &planner, &plan);
}
