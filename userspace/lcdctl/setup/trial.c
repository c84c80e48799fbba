// SPDX-License-Identifier: GPL-2.0
/* A draft as a panel's line, and attached on trial. */
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "../attach/attach.h"
#include "../cli.h"
#include "../spec/line.h"
#include "steps.h"

static int trial = NO_PANEL;

static void append(char *line, const char *format, ...)
{
	size_t length = strlen(line);
	va_list arguments;

	va_start(arguments, format);
	vsnprintf(line + length, LINE_SIZE - length, format, arguments);
	va_end(arguments);
}

char *overlay_line(const struct draft *draft, int number)
{
	const struct board *board = board_of(draft);
	const struct size *size = &draft->size;
	static char line[LINE_SIZE];

	snprintf(line, sizeof(line), "lcdterm%s", draft->site.address ? "-i2c" : "");
	if (number != NO_PANEL)
		append(line, ",lcd%d", number);
	if (draft->site.address)
		append(line, ",addr=%#x", draft->site.address);
	append(line, "%s", board->parameters);
	if (!has_usual_controller(draft) && !draft->guesses.is_module)
		append(line, ",controller=%s", lcdterm_chips[draft->controller].name);
	if (draft->five_volts)
		append(line, ",five_volts");
	if (draft->guesses.light_is_inverted)
		append(line, ",bl_active_low%s", board->active_low ? "=0" : "");
	if (draft->guesses.single_byte)
		append(line, ",single_byte");
	append(line, ",display_width=%d,display_height=%d", size->columns, size->rows);
	if (has_two_controllers(size) && draft->enable2 != NO_PIN)
		append(line, ",pin_en2=%d", draft->enable2);
	if (size->buffer_width)
		append(line, ",buffer_width=%d", size->buffer_width);
	if (size->split_row)
		append(line, ",split_row");
	if (draft->rom && strcmp(draft->rom->name, roms[0].name))
		append(line, ",rom=%s", draft->rom->name);
	if (draft->contrast != LCDTERM_USUAL_CONTRAST)
		append(line, ",contrast=%d", draft->contrast);
	if (draft->settings)
		append(line, "%s", draft->settings);
	else if (has_buttons(board))
		append(line, GAMEPAD_KEYS);
	return line;
}

/* A panel that is set up anew keeps its name. */
const char *attach_text(const struct draft *draft)
{
	char *line = overlay_line(draft, draft->site.panel);

	if (draft->site.address)
		append(line, ",bus=%d", draft->site.bus.number);
	else
		append(line, ",chip=gpiochip%d", draft->site.bus.number);
	return line;
}

/* What a right guess left on the glass would pass for the work of a wrong one. */
static void wipe(int number)
{
	struct panel panel;

	if (!panel_try_open(&panel, number) && !lcdterm_clear(panel.lcd))
		lcdterm_sync(panel.lcd);
	lcdterm_close(panel.lcd);
}

void end_trial(void)
{
	struct reason reason;

	if (trial == NO_PANEL)
		return;
	wipe(trial);
	if (!detach_panel(trial, &reason))
		warnx("%s", reason.text);
	trial = NO_PANEL;
}

bool try_draft(const struct draft *draft, struct panel *panel)
{
	struct reason reason;

	end_trial();
	trial = attach_line(attach_text(draft), &reason);
	if (trial < 0 && draft->site.address)
		die("%s", reason.text);
	if (trial < 0)
		printf("That cannot work: %s\n", reason.text);
	*panel = (struct panel){
		.number = trial, .rows = draft->size.rows, .columns = draft->size.columns,
	};
	return trial >= 0;
}
