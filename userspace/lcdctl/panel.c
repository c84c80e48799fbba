// SPDX-License-Identifier: GPL-2.0
/* The library as a command uses it: on the panel that the user chose, and dying of errors. */
#include <errno.h>
#include <stdio.h>

#include "cli.h"
#include "panel.h"

#define NAME_SIZE	16

/* The panel that was the only one stays the chosen one, even if a second appears. */
static char only_panel[NAME_SIZE];

static int open_by_name(struct panel *panel, const char *name)
{
	struct lcdterm *lcd;
	int ret = lcdterm_open(name, &lcd);

	*panel = (struct panel){ .lcd = lcd };
	if (!ret)
		*panel = (struct panel){
			lcdterm_number(lcd), lcdterm_rows(lcd), lcdterm_columns(lcd), lcd
		};
	return ret;
}

int panel_try_open(struct panel *panel, int number)
{
	char name[NAME_SIZE];

	snprintf(name, sizeof(name), "lcd%d", number);
	return open_by_name(panel, name);
}

int panel_reopen(struct panel *panel)
{
	lcdterm_close(panel->lcd);
	return open_by_name(panel, chosen_device() ?: only_panel);
}

struct panel panel_find(void)
{
	struct panel panel = {};

	panel_need(&panel, panel_reopen(&panel));
	snprintf(only_panel, sizeof(only_panel), "lcd%d", panel.number);
	return panel;
}

struct panel panel_open(int number)
{
	struct panel panel;

	panel_need(&panel, panel_try_open(&panel, number));
	return panel;
}

void panel_finish(struct panel *panel)
{
	struct reason reason;

	if (!panel_show(panel, &reason))
		die("%s", reason.text);
	lcdterm_close(panel->lcd);
}

int panel_need(const struct panel *panel, int result)
{
	if (result < 0)
		die("%s", lcdterm_error(panel->lcd));
	return result;
}

bool panel_takes(const struct panel *panel, int result, struct reason *reason)
{
	if (result == -ERANGE || result == -EMSGSIZE || result == -EILSEQ)
		return refuse(reason, "%s", lcdterm_error(panel->lcd));
	panel_need(panel, result);
	return true;
}

bool panel_show(const struct panel *panel, struct reason *reason)
{
	static bool has_warned;

	panel_need(panel, lcdterm_flush(panel->lcd));
	if (lcdterm_sync(panel->lcd))
		return refuse(reason, "%s", lcdterm_error(panel->lcd));
	if (!has_warned && lcdterm_check_slots(panel->lcd) == -ENOSPC) {
		warnx("%s", lcdterm_error(panel->lcd));
		has_warned = true;
	}
	return true;
}

const char *panel_get(const struct panel *panel, const char *attribute)
{
	static char value[LCDTERM_TEXT_SIZE];

	panel_need(panel, lcdterm_get(panel->lcd, attribute, value, sizeof(value)));
	return value;
}

bool panel_check_device(int number, struct reason *reason)
{
	char screen[LCDTERM_TEXT_SIZE];
	struct panel panel;
	bool is_device = panel_try_open(&panel, number) ||
			 lcdterm_read(panel.lcd, screen, sizeof(screen)) != -ENOTTY ||
			 refuse(reason, "%s", lcdterm_error(panel.lcd));

	lcdterm_close(panel.lcd);
	return is_device;
}
