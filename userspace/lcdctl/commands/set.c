// SPDX-License-Identifier: GPL-2.0
/* lcdctl set */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../attach/configfs.h"
#include "../attach/lock.h"
#include "../attach/saved.h"
#include "../attribute.h"
#include "../spec/controller.h"
#include "../spec/slips.h"
#include "commands.h"

enum { SAVE = FIRST_LONG_OPTION };

/* An array of these ends at one with no name. */
struct setting {
	const char *name;
	char *value;
	char *before;	/* with --save, once it may have changed */
};

/* The driver drops a line end from a saved text too, so none must be left for it. */
static char *copy_value(const char *text)
{
	size_t length = strlen(text);

	while (length && strchr("\r\n", text[length - 1]))
		length--;
	return strndup(text, length);
}

static struct setting *parse_settings(int count, char **arguments)
{
	struct setting *settings = resize(NULL, (count + 1) * sizeof(*settings));

	if (!count)
		die_usage("say what to set, as in 'lcdctl set backlight=0'");
	for (int i = 0; i < count; i++) {
		char *equals = strchr(arguments[i], '=');

		if (!equals || equals == arguments[i])
			die_usage("'%s' is not NAME=VALUE, as in backlight=0 or line0='Hi there'",
				  arguments[i]);
		*equals = '\0';
		settings[i] = (struct setting){ arguments[i], copy_value(equals + 1), NULL };
	}
	settings[count] = (struct setting){};
	return settings;
}

static void free_settings(struct setting *settings)
{
	for (struct setting *setting = settings; setting->name; setting++) {
		free(setting->value);
		free(setting->before);
	}
	free(settings);
}

/* A value that is refused is the user's mistake, and @outcome says what became of the rest. */
static noreturn void die_of_write(int error, const char *words, const char *outcome)
{
	if (error != -EINVAL)
		die("%s", words);
	die_usage("%s%s", words, outcome);
}

static void set_for_now(const struct panel *panel, const struct setting *settings)
{
	for (const struct setting *setting = settings; setting->name; setting++) {
		int ret = lcdterm_set(panel->lcd, setting->name, setting->value);

		if (ret)
			die_of_write(ret, lcdterm_error(panel->lcd),
				     setting == settings ? "" : " (what came before it is set)");
	}
}

/* The settings as words of a panel's line. The caller frees them. */
static char *spell(const struct setting *settings)
{
	char *words;
	size_t size;
	FILE *out = open_memstream(&words, &size);

	if (!out)
		die("out of memory");
	for (const struct setting *setting = settings; setting->name; setting++) {
		fprintf(out, "%s%s=", setting == settings ? "" : ",", setting->name);
		line_escape(setting->value, out);
	}
	fclose(out);
	return words;
}

/* @text with the settings in it. False unless that is a line which the next boot can read. */
static bool amend(const char *text, const char *comment, const struct setting *settings,
		  char result[LINE_SIZE + 1], struct reason *reason)
{
	char *words = spell(settings);
	struct line line;

	line_amend(text, words, result, LINE_SIZE + 1);
	free(words);
	return line_parse(result, &line, reason) && line_check_comment(result, comment, reason);
}

static noreturn void explain_overlay(const struct panel *panel, const struct setting *settings)
{
	char *words = spell(settings), result[LINE_SIZE + 1];
	struct reason reason;

	if (!amend(controller_sample_line(panel_get(panel, "rom")), "", settings, result, &reason))
		die_usage("%s", reason.text);

	warnx("lcd%d is from the device tree, so nothing was set or saved.\n"
	      "Put this right below its dtoverlay line in config.txt, and reboot:", panel->number);
	while (words) {
		const char *word = strsep(&words, ",");

		if (fprintf(stderr, "dtparam=%s\n", word) - 1 > CONFIG_LINE_MAX)
			warnx("shorten that text, as the firmware reads only %d bytes of a line",
			      CONFIG_LINE_MAX);
	}
	exit(1);
}

static void restore(const struct panel *panel, const struct setting *settings)
{
	/* Last first, as a name may come twice. */
	if (settings->name && settings->before) {
		restore(panel, settings + 1);
		lcdterm_set(panel->lcd, settings->name, settings->before);
	}
}

/* Each value becomes what the driver made of it, since a line reads 010 as 8. */
static void set_all_or_none(const struct panel *panel, struct setting *settings)
{
	for (struct setting *setting = settings; setting->name; setting++) {
		int ret;

		setting->before = strdup(panel_get(panel, setting->name));
		ret = lcdterm_set(panel->lcd, setting->name, setting->value);
		if (ret) {
			const char *words = strdupa(lcdterm_error(panel->lcd));

			restore(panel, settings);
			die_of_write(ret, words, ", so nothing was set or saved");
		}
		free(setting->value);
		setting->value = strdup(panel_get(panel, setting->name));
	}
}

static void set_in_entry(const struct panel *panel, struct setting *settings,
			 const struct conf *conf, const struct conf_entry *entry)
{
	char *text = strndup(conf->text + entry->start, entry->end - entry->start);
	char *comment = strndup(conf->text + entry->end, entry->row_end - entry->end);
	char result[LINE_SIZE + 1];
	struct reason reason;

	comment[strcspn(comment, "\r\n")] = '\0';
	if (!amend(text, comment, settings, result, &reason))
		die_usage("nothing was set or saved: %s", reason.text);

	set_all_or_none(panel, settings);
	if (!amend(text, comment, settings, result, &reason) ||
	    !conf_replace(conf, entry, result, &reason)) {
		restore(panel, settings);
		die("nothing was set or saved: %s", reason.text);
	}
	free(comment);
	free(text);
}

static void set_and_save(const struct panel *panel, struct setting *settings)
{
	const struct conf_entry *entry;
	struct reason reason;
	struct conf conf;
	char *key;

	for (const struct setting *setting = settings; setting->name; setting++)
		if (!line_is_parameter(setting->name))
			die_usage("%s cannot be saved, so nothing was set; see 'lcdctl set --help'",
				  setting->name);

	/* Only a virtual panel has it, and the saved lcd0 is another panel. */
	if (!lcdterm_set(panel->lcd, "press", NULL))
		die("a virtual panel has no saved line, so nothing was set; leave out --save");

	key = configfs_find(panel->number);
	if (!key)
		explain_overlay(panel, settings);
	free(key);

	if (!lock_panels(&reason) || !conf_read(&conf, &reason))
		die("%s", reason.text);
	entry = conf_find_panel(&conf, panel->number);
	if (!entry)
		die("lcd%d has no valid line in %s, so nothing was set; %s", panel->number,
		    CONF_PATH, "first give its line to 'lcdctl attach --save'");
	set_in_entry(panel, settings, &conf, entry);
	conf_free(&conf);
	unlock_panels();
}

static void run_set(int argc, char **argv)
{
	struct setting *settings;
	struct panel panel;
	bool save = false;

	while (next_option(&set_command, argc, argv))
		save = true;
	settings = parse_settings(argc - optind, argv + optind);

	panel = panel_find();
	for (const struct setting *setting = settings; setting->name; setting++)
		attribute_need(&panel, setting->name, lcdterm_set(panel.lcd, setting->name, NULL));
	if (save)
		set_and_save(&panel, settings);
	else
		set_for_now(&panel, settings);
	free_settings(settings);
	lcdterm_close(panel.lcd);
}

static const struct option options[] = {
	{ "save", no_argument, NULL, SAVE },
	DEVICE_OPTION, HELP_OPTION, {}
};

const struct command set_command = {
	.name = "set",
	.summary = "change settings, for now or for every boot",
	.help = "Usage: lcdctl set [OPTION]... NAME=VALUE...\n"
		"Change the panel's settings, in order. 'lcdctl get' lists them.\n\n"
		"      --save           also keep them for every boot, in " CONF_PATH "\n"
		DEVICE_HELP
		"\nThese can be saved:\n"
		"  backlight=0|1             off or on; if saved, how the panel starts\n"
		"  backlight_timeout_ms=N    the backlight goes off after this long; 0 is never\n"
		"  scroll_step_ms=N          a row that is too long scrolls; 0 cuts it\n"
		"  halt_text=TEXT            what the panel shows after shutdown\n"
		"  halt_backlight=0|1        with 0, the backlight goes off at shutdown\n"
		"  contrast=0-100            if there is no potentiometer; an OLED's brightness\n"
		"  rom=NAME                  the character ROM: on an HD44780 0a, 0b, 0t or a02\n"
		"  oscillator_hz=N           lower it from 190000 for a slow panel\n"
		"\nExample: sudo lcdctl set --save halt_text=$'Safe to\\nunplug' halt_backlight=0\n",
	.options = options,
	.run = run_set,
};
