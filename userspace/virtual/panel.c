// SPDX-License-Identifier: GPL-2.0 OR MIT
/* Does for a virtual panel what the driver's worker does for a real one. */
#include <errno.h>
#include <limits.h>
#include <sys/eventfd.h>
#include <time.h>
#include <unistd.h>

#include "panel.h"

#include "../../driver/chip/table.h"
#include "../../driver/render/render.h"
#include "../../driver/state/timers.h"
#include "../../driver/text/value.h"

/* A name that is no ROM's is refused as the usual controller refuses it. */
static struct lcdterm_config controller_with(int rom)
{
	/* Eight lines rule out no ROM, and the ST7032 has only I2C. */
	for (int id = 0; id < LCDTERM_CHIPS; id++) {
		bool has_lines = lcdterm_chips[id].buses & BIT(LCDTERM_EIGHT_LINES);
		struct lcdterm_config config = {
			.chip = id,
			.bus = has_lines ? LCDTERM_EIGHT_LINES : LCDTERM_I2C,
		};

		if (lcdterm_config_rom(&config, rom) >= 0)
			return config;
	}
	return (struct lcdterm_config){ .chip = LCDTERM_ST7066U };
}

const char *virtual_panel_describe(struct lcdterm_description *description, int columns, int rows,
				   const char *rom)
{
	struct lcdterm_geometry *geometry = &description->geometry;
	int rom_number = rom ? lcdterm_value_rom(rom, strlen(rom)) : LCDTERM_ROM_0A;
	struct lcdterm_config config = controller_with(rom_number);
	const struct lcdterm_chip *chip = lcdterm_chip_of(&config);

	*description = (struct lcdterm_description) {
		.geometry = { .columns = columns, .rows = rows, .controllers = 1, .fold = columns },
		.config = config,
		.rom = rom_number,
		.oscillator_hz = chip->times.slowest_hz,
		.contrast = LCDTERM_USUAL_CONTRAST,
	};
	/* It has a second controller if it needs one. */
	if (!chip->reach.rule && lcdterm_size_needs_two_controllers(columns, rows))
		geometry->controllers = 2;

	return lcdterm_config_check(&config, geometry, rom_number);
}

int virtual_panel_init(struct virtual_panel *panel, const struct lcdterm_description *description)
{
	int ret;

	panel->changes = eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK);
	if (panel->changes < 0)
		return -errno;

	ret = lcdterm_state_init(&panel->state, "lcd0", description);
	if (!ret)
		virtual_panel_commit(panel);
	return ret;
}

void virtual_panel_destroy(struct virtual_panel *panel)
{
	buttons_destroy(&panel->buttons);
	lcdterm_state_destroy(&panel->state);
	if (panel->changes >= 0)
		close(panel->changes);
}

static u64 now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000ULL + now.tv_nsec / 1000000;
}

void virtual_panel_commit(struct virtual_panel *panel)
{
	struct lcdterm_state *state = &panel->state;
	struct glass before = panel->glass;

	panel->due_ms = lcdterm_timers_follow(state, now_ms());
	lcdterm_view_compose(&panel->view, &state->stack);
	lcdterm_render(&panel->frame, &panel->view);
	glass_show(&panel->glass, &panel->frame, &state->display, lcdterm_state_is_lit(state));
	if (memcmp(&before, &panel->glass, sizeof(before)))
		eventfd_write(panel->changes, 1);
}

int virtual_panel_tick(struct virtual_panel *panel)
{
	u64 now = now_ms();

	if (!panel->due_ms)
		return -1;
	if (panel->due_ms > now)
		return min_t(u64, panel->due_ms - now, INT_MAX);

	lcdterm_timers_expire(&panel->state, now);
	virtual_panel_commit(panel);
	return 0;
}
