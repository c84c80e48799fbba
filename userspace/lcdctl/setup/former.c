// SPDX-License-Identifier: GPL-2.0
/* Panels that were there before setup: finding them, and replacing one or putting it back. */
#include <glob.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../ask.h"
#include "../attach/attach.h"
#include "../attach/configfs.h"
#include "../attach/lock.h"
#include "../attach/saved.h"
#include "../cli.h"
#include "../spec/words.h"
#include "../sysfile.h"
#include "steps.h"

#define PANEL_PREFIX	PANEL_CLASS "/lcd"

/* The parameters that setup does not ask about, and so must not lose. */
#define SETTINGS	"greeting|oscillator_hz|backlight|backlight_timeout_ms|scroll_step_ms|" \
			"halt_text|halt_backlight"
#define OF_CONTROLLER	"rom|pin_reset|cgram_slots|sequential_segments|ignore_nak"
#define KEYS		"key_select|key_right|key_down|key_up|key_left"

static char *former_key;
static struct properties description;
static int former_number;
static char *rows[PANEL_MAX_ROWS];

static bool is_at(const char *key, const struct site *site)
{
	char client[32];

	if (!site->address)
		return *sysfile_read(CONFIGFS_ROOT "/%s/enable-gpios", key) &&
		       !strcmp(sysfile_read(CONFIGFS_ROOT "/%s/gpio-chip", key), site->bus.name);
	snprintf(client, sizeof(client), "%d-%04x", site->bus.number, site->address);
	return !strcmp(sysfile_read(CONFIGFS_ROOT "/%s/dev_name", key), client);
}

int next_attached_panel(const struct site *site, int after)
{
	int next = NO_PANEL;
	glob_t found = {};

	glob(CONFIGFS_ROOT "/*", 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		const char *key = basename(found.gl_pathv[i]);
		int number = configfs_panel(key);

		if (number > after && (next == NO_PANEL || number < next) && is_at(key, site))
			next = number;
	}
	globfree(&found);
	return next;
}

void mention_fixed_panels(void)
{
	glob_t found = {};

	glob(PANEL_PREFIX "[0-9]*", 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		int number = atoi(found.gl_pathv[i] + strlen(PANEL_PREFIX));
		char *key = configfs_find(number);

		if (!key)
			printf("/dev/lcd%d is set up by the device tree. To change it,\n"
			       "change its line in config.txt; or take that out, reboot,\n"
			       "and run setup again.\n\n", number);
		free(key);
	}
	globfree(&found);
}

static void copy_description(const char *key)
{
	char pattern[PATH_MAX];
	glob_t files = {};

	snprintf(pattern, sizeof(pattern), CONFIGFS_ROOT "/%s/*", key);
	glob(pattern, 0, NULL, &files);
	for (size_t i = 0; i < files.gl_pathc && description.count < MAX_PROPERTIES; i++) {
		const char *name = basename(files.gl_pathv[i]);
		const char *value = sysfile_read("%s", files.gl_pathv[i]);

		if (!*value || !strcmp(name, "live") || !strcmp(name, "dev_name"))
			continue;
		description.list[description.count].name = strdup(name);
		snprintf(description.list[description.count++].value,
			 sizeof(description.list->value), "%s", value);
	}
	globfree(&files);
}

void set_panel_aside(int number)
{
	char *key = configfs_find(number);
	struct reason reason;

	if (!key)
		die("lcd%d has gone away", number);
	description.count = 0;
	copy_description(key);
	for (int row = 0; row < PANEL_MAX_ROWS; row++)
		rows[row] = strdup(sysfile_read(PANEL_PATH "/line%d", number, row));
	if (!detach_panel(number, &reason))
		die("%s", reason.text);
	former_key = key;
	former_number = number;
}

bool former_had_other_controller(void)
{
	for (int i = 0; former_key && i < description.count; i++)
		if (!strcmp(description.list[i].name, "lcdterm,controller") ||
		    !strcmp(description.list[i].value, chip_drivers[CHIP_ST7032].compatible))
			return true;
	return false;
}

void put_panel_back(void)
{
	const char *key = former_key;
	char panel[64], line[16];
	struct reason reason;

	if (!key)
		return;
	former_key = NULL;
	if (!configfs_add(key, &description, &reason)) {
		warnx("cannot put lcd%d back: %s", former_number, reason.text);
		return;
	}

	snprintf(panel, sizeof(panel), PANEL_PATH, former_number);
	for (int row = 0; row < PANEL_MAX_ROWS; row++) {
		snprintf(line, sizeof(line), "line%d", row);
		sysfile_write(panel, line, rows[row]);
	}
}

static bool is_kept(const char *name, const struct line *line, const struct draft *draft)
{
	bool is_same = !has_usual_controller(draft) && line->board->chip == board_of(draft)->chip &&
		       controller_of_line(line) == &lcdterm_chips[draft->controller];

	if (!strcmp(name, "chip"))
		return is_same && line_has_gpios_beside(line);
	return is_among(name, SETTINGS) || (is_same && is_among(name, OF_CONTROLLER)) ||
	       (has_buttons(board_of(draft)) && is_among(name, KEYS));
}

static void copy_settings(const struct conf *conf, const struct conf_entry *entry,
			  const struct draft *draft, FILE *out)
{
	char text[LINE_SIZE], *rest = text;
	struct word word;

	snprintf(text, sizeof(text), "%.*s", (int)(entry->end - entry->start),
		 conf->text + entry->start);
	line_take_overlay(&rest);
	while (line_next_word(&rest, &word))
		if (is_kept(word.name, &entry->line, draft))
			fprintf(out, word.value ? ",%s=%s" : ",%s", word.name, word.value);
}

char *choose_settings(const struct draft *draft, int number)
{
	char *settings = NULL;
	size_t size;
	FILE *out = open_memstream(&settings, &size);
	const struct conf_entry *entry;
	struct reason ignored;
	struct conf conf;

	if (!out)
		err(1, "cannot keep the panel's settings");
	entry = conf_read(&conf, &ignored) ? conf_find(&conf, number) : NULL;
	if (entry && !entry->valid)
		entry = NULL;
	if (entry)
		copy_settings(&conf, entry, draft, out);

	/* Programs may count on the keys of a saved plate. */
	if (has_buttons(board_of(draft)) && !(entry && has_buttons(entry->line.board)))
		fputs(GAMEPAD_KEYS, out);
	conf_free(&conf);
	fclose(out);
	return settings;
}

/* A line is saved in place of that for the same wires, and the user may have moved these. */
static bool forget_former_wires(struct reason *reason)
{
	const struct conf_entry *entry;
	struct conf conf;
	bool ok;

	if (!former_key || configfs_panel(former_key) >= 0)
		return true;
	ok = conf_read(&conf, reason);
	entry = ok ? conf_find(&conf, former_number) : NULL;
	if (entry)
		ok = conf_forget(&conf, entry, reason);
	conf_free(&conf);
	return ok;
}

void save_panel(const char *text, int number)
{
	struct reason reason;

	if (!lock_panels(&reason) || !forget_former_wires(&reason) ||
	    !conf_save(text, number, &reason))
		die("%s", reason.text);
	unlock_panels();
}
