// SPDX-License-Identifier: GPL-2.0
/* Adding and removing panels. */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../cli.h"
#include "../host/program.h"
#include "../panel.h"
#include "../sysfile.h"
#include "attach.h"
#include "configfs.h"
#include "lock.h"
#include "saved-panels.h"
#include "saved.h"

static bool panel_exists(int number)
{
	return *sysfile_read(PANEL_PATH "/dev", number);
}

/* What it names, what it was saved as, or the lowest that nothing has or wants; or -1. */
static int choose_number(const struct line *line, const struct place *place,
			 const struct roster *roster, struct reason *reason)
{
	const struct saved_panel *saved = roster_find(roster, place->key);

	if (line->number != UNSET && !panel_exists(line->number))
		return line->number;
	if (line->number != UNSET) {
		refuse(reason, "lcd%d is taken; detach it, or leave the name out", line->number);
		return -1;
	}

	if (saved && !panel_exists(saved->number))
		return saved->number;
	for (int number = 0; number <= LAST_NUMBER; number++)
		if (!roster->reserved[number] && !panel_exists(number))
			return number;
	refuse(reason, "no number is free; detach a panel");
	return -1;
}

static bool explain_silence(const struct line *line, const struct place *place,
			    struct reason *reason)
{
	if (!line_on_i2c(line))
		return refuse_as(reason, REASON_SILENT,
				 "%s does not answer; check its wiring and power", place->bus.name);
	if (line->board->chip == CHIP_ST7032)
		return refuse_as(reason, REASON_SILENT,
				 "no answer at %#x on bus %d; check the wires and that reset is high, or see ignore_nak in 'man lcdctl': some ST7032s answer too weakly for a Raspberry Pi",
				 line->address, place->bus.number);
	if (line->board->light)
		return refuse_as(reason, REASON_SILENT,
				 "no answer at %#x, or from %s's light at %#x, on bus %d; check the wires and the board's name, or run 'lcdctl setup'",
				 line->address, line->board->parameters + 1,
				 line->board->light_address, place->bus.number);
	return refuse_as(reason, REASON_SILENT,
			 "no answer at %#x on bus %d; check the wires and addr, or run 'lcdctl setup'",
			 line->address, place->bus.number);
}

/* Until udev has seen it, only root can write to it, and a plain file may hide it. */
static void await_udev(int number)
{
	/* "udevadm wait" would need systemd 251. */
	const char *wait = "--wait-for-initialization=2";
	char device[64];

	snprintf(device, sizeof(device), PANEL_PATH, number);
	if (!access("/run/udev/control", F_OK))
		run_silently((const char *[]){ "udevadm", "info", wait, device, NULL });
}

/* The driver binds to a board that is not there, and finds out with the greeting. */
static bool answers(const struct line *line, const struct place *place, int number,
		    struct reason *reason)
{
	struct panel panel;
	const char *status;
	int fd;

	await_udev(number);
	fd = panel_try_open(&panel, number) ?: lcdterm_fd(panel.lcd);
	if (fd == -ENOTTY)
		refuse(reason, "%s", lcdterm_error(panel.lcd));
	else if (fd < 0)
		refuse(reason, "cannot open /dev/lcd%d: %s; /dev must be a devtmpfs", number,
		       strerror(-fd));
	else
		fsync(fd);
	lcdterm_close(panel.lcd);
	if (fd < 0)
		return false;

	status = sysfile_read(PANEL_PATH "/status", number);
	if (!strcmp(status, "no-response"))
		return refuse_as(reason, REASON_SILENT,
				 "the panel does not respond; check its wiring, or remove read_enable");
	return !strcmp(status, "ok") || explain_silence(line, place, reason);
}

static bool load_driver(const struct line *line, struct reason *reason)
{
	return load_module(chip_drivers[line->board->chip].module, reason) &&
	       configfs_prepare(reason);
}

static void undo(const struct place *place)
{
	struct reason ignored;

	configfs_remove(place->key, &ignored);
}

/* What stands in its way, or else the N that it would get. */
static int check_panel(const struct line *line, const struct place *place,
		       const struct roster *roster, struct reason *reason)
{
	int number = configfs_panel(place->key);

	if (number >= 0 && line_on_gpios(line)) {
		refuse(reason, "lcd%d has GPIO %d (pin_en); detach it, or use other pins", number,
		       line->pins[SIGNAL_E1]);
		return -1;
	}
	return place_is_free(line, place, reason) ? choose_number(line, place, roster, reason) : -1;
}

/* Its N, whether or not the board answers; or -1. */
static int add_panel(const struct line *line, const struct place *place,
		     const struct roster *roster, struct reason *reason)
{
	int number = check_panel(line, place, roster, reason);
	struct properties properties;
	struct bus chip;

	if (number < 0 || !place_find_chip(line, place, &chip, reason))
		return -1;
	properties_of(line, &place->bus, chip.name, number, &properties);
	return configfs_add(place->key, &properties, reason) ? number : -1;
}

static int bring_up(const struct line *line, const struct place *place, const struct conf *conf,
		    struct reason *reason)
{
	struct roster roster;
	int number;

	roster_make(&roster, conf, false);
	number = add_panel(line, place, &roster, reason);
	roster_free(&roster);
	if (number < 0)
		return -1;
	if (answers(line, place, number, reason)) {
		if (!stop_is_pending())
			return number;
		refuse(reason, "interrupted");
	}
	undo(place);
	return -1;
}

/* Its N if it is up just as @line says, or -1. */
static int find_as_described(const struct line *line, const struct place *place)
{
	int number = configfs_panel(place->key);
	struct properties properties;
	struct reason ignored;
	struct bus chip;

	if (number < 0 || !place_find_chip(line, place, &chip, &ignored))
		return -1;
	properties_of(line, &place->bus, chip.name, line->number == UNSET ? number : line->number,
		      &properties);
	return configfs_has(place->key, &properties) ? number : -1;
}

static int attach_parsed(const char *text, const struct line *line, bool save,
			 struct reason *reason)
{
	struct place place;
	struct conf conf;
	int number;

	if (!place_find(line, &place, reason) || !load_driver(line, reason))
		return -1;
	configfs_sweep();
	number = save ? find_as_described(line, &place) : -1;
	if (number >= 0)
		return conf_save(text, number, reason) ? number : -1;

	/* A file that cannot be read reserves no number, and stops only a save. */
	if (!conf_read(&conf, reason) && save)
		return -1;
	number = bring_up(line, &place, &conf, reason);
	conf_free(&conf);
	if (number < 0 || !save || conf_save(text, number, reason))
		return number;
	undo(&place);
	return -1;
}

static int attach(const char *text, bool save, struct reason *reason)
{
	struct line line;
	int number;

	if (!line_parse(text, &line, reason) || !lock_panels(reason))
		return -1;
	number = attach_parsed(text, &line, save, reason);
	unlock_panels();
	return number;
}

int attach_line(const char *text, struct reason *reason)
{
	return attach(text, false, reason);
}

int attach_and_save(const char *text, struct reason *reason)
{
	return attach(text, true, reason);
}

static bool restore(const struct roster *roster, const struct saved_panel *saved,
		    struct reason *reason)
{
	const struct line *line = &saved->entry->line;
	int number;

	*reason = saved->reason;
	if (!saved->has_place || !load_driver(line, reason))
		return false;
	if (configfs_panel(saved->place.key) >= 0)
		return true;
	if (*saved->stand_in && !configfs_remove(saved->stand_in, reason))
		return false;

	number = add_panel(line, &saved->place, roster, reason);
	if (number < 0)
		return false;

	if (saved->entry->is_suspect)
		warnx("%s, line %d: %s; the line is used as it stands", CONF_PATH,
		      saved->entry->row, saved->entry->reason.text);

	/* It worked once, so it is left for the driver to find when it is plugged in. */
	if (!answers(line, &saved->place, number, reason))
		warnx("%s, line %d: %s", CONF_PATH, saved->entry->row, reason->text);
	printf("/dev/lcd%d\n", number);
	return true;
}

static bool restore_all(const struct conf *conf)
{
	struct reason reason;
	struct roster roster;
	bool ok = true;

	configfs_sweep();
	roster_make(&roster, conf, true);
	for (int i = 0; i < roster.count && !stop_is_pending(); i++) {
		if (restore(&roster, &roster.panels[i], &reason) || reason.kind == REASON_ABSENT)
			continue;
		warnx("%s, line %d: %s", CONF_PATH, conf->entries[i].row, reason.text);
		ok = false;
	}
	roster_free(&roster);
	return ok;
}

bool attach_saved(void)
{
	struct reason reason;
	struct conf conf;
	bool ok = false;

	if (!lock_panels(&reason)) {
		warnx("%s", reason.text);
		return false;
	}
	if (conf_read(&conf, &reason))
		ok = restore_all(&conf);
	else
		warnx("%s", reason.text);
	conf_free(&conf);
	unlock_panels();
	return ok;
}

/* False if it is up, or if that cannot be told. */
static bool is_down(const struct roster *roster, const struct saved_panel *saved,
		    struct reason *reason)
{
	const struct line *line = &saved->entry->line;

	*reason = saved->reason;
	if (saved->has_place && configfs_panel(saved->place.key) >= 0)
		return false;
	if (saved->has_place && line_has_gpios_beside(line) && geteuid())
		refuse(reason, "'sudo lcdctl list' says why");
	else if (saved->has_place && check_panel(line, &saved->place, roster, reason) >= 0 &&
		 find_module(chip_drivers[line->board->chip].module, reason))
		refuse(reason, "it is detached; run 'sudo lcdctl attach --saved'");
	if (saved->has_place || !saved->entry->valid || !line_on_gpios(line) || !geteuid())
		return true;

	/* Few users may open a GPIO chip to read its label. */
	refuse(reason, "'sudo lcdctl list' says why");
	return !panel_exists(saved->number);
}

void report_saved_panels(void)
{
	struct reason reason;
	struct roster roster;
	struct conf conf;

	if (!conf_read(&conf, &reason))
		warnx("%s", reason.text);
	roster_make(&roster, &conf, false);
	for (int i = 0; i < roster.count; i++) {
		const struct saved_panel *saved = &roster.panels[i];

		if (!is_down(&roster, saved, &reason))
			continue;
		if (saved->number == UNSET)
			warnx("%s, line %d: %s", CONF_PATH, saved->entry->row, reason.text);
		else
			warnx("lcd%d (%s, line %d) is not up: %s", saved->number, CONF_PATH,
			      saved->entry->row, reason.text);
	}
	roster_free(&roster);
	conf_free(&conf);
}

static bool remove_panel(int number, const char *key, bool drop_line, struct reason *reason)
{
	bool saved = false;

	if (drop_line && !conf_forget_panel(number, &saved, reason))
		return false;
	if (key)
		return configfs_remove(key, reason);
	if (saved && panel_exists(number))
		warnx("the saved line is dropped, but the device tree has an lcd%d too", number);
	if (saved)
		return true;
	if (panel_exists(number))
		return refuse(reason,
			      "lcd%d is from the device tree; take its line out of config.txt and reboot",
			      number);
	return refuse(reason, "there is no lcd%d; 'lcdctl list' shows the panels", number);
}

static bool detach(int number, bool drop_line, struct reason *reason)
{
	char *key;
	bool ok;

	if (!lock_panels(reason))
		return false;
	key = configfs_find(number);
	ok = remove_panel(number, key, drop_line, reason);
	free(key);
	unlock_panels();
	return ok;
}

bool detach_panel(int number, struct reason *reason)
{
	return detach(number, false, reason);
}

bool detach_and_forget(int number, struct reason *reason)
{
	return detach(number, true, reason);
}
