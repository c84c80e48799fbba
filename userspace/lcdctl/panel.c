// SPDX-License-Identifier: GPL-2.0
/* Finding a panel, and reaching its device and attributes. */
#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <grp.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "cli.h"
#include "panel.h"
#include "sysfile.h"

/* The longest is a row, in UTF-8. */
#define VALUE_SIZE	(4 * PANEL_MAX_COLUMNS + 2)

bool panel_explain(const struct panel *panel, struct reason *reason)
{
	if (errno == ENODEV || errno == ENOENT)
		return refuse(reason, "lcd%d has gone away; 'dmesg' may say why", panel->number);
	if (errno == EINVAL)
		return refuse(reason, "lcd%d refused the value; has its font or mode just changed?",
			      panel->number);
	return refuse_as(reason, REASON_SILENT,
			 "lcd%d does not answer (%s); check its wiring and power, and see 'dmesg'",
			 panel->number, strerror(errno));
}

void panel_failed(const struct panel *panel)
{
	struct reason reason;

	panel_explain(panel, &reason);
	die("%s", reason.text);
}

noreturn void explain_no_permission(const char *path)
{
	struct group *group = NULL;
	struct stat file;

	if (!stat(path, &file) && file.st_gid && (file.st_mode & 0020))
		group = getgrgid(file.st_gid);
	if (group)
		die("no permission for %s; run 'sudo adduser $USER %s' and log in again",
		    path, group->gr_name);
	die("no permission for %s; use sudo, or install lcdterm's udev rules", path);
}

static int open_attribute(const struct panel *panel, const char *attribute, int flags)
{
	char path[PATH_MAX];
	int fd;

	snprintf(path, sizeof(path), PANEL_PATH "/%s", panel->number, attribute);
	fd = open(path, flags);
	if (fd < 0 && errno == EACCES)
		explain_no_permission(path);
	if (fd < 0)
		panel_failed(panel);
	return fd;
}

static const char *kind_of(const struct stat *file)
{
	if (S_ISREG(file->st_mode))
		return "a plain file";
	return S_ISCHR(file->st_mode) ? "another device" : "no character device";
}

/* Whether @path is the device of panel @number, or is missing, which open() will tell. */
static bool check_path(const char *path, int number, struct reason *reason)
{
	unsigned int high, low;
	struct stat file;

	if (stat(path, &file))
		return true;
	if (sscanf(sysfile_read(PANEL_PATH "/dev", number), "%u:%u", &high, &low) != 2)
		return S_ISCHR(file.st_mode) ||
		       refuse(reason, "%s is %s, not a panel", path, kind_of(&file));
	if (S_ISCHR(file.st_mode) && file.st_rdev == makedev(high, low))
		return true;
	if (strncmp(path, "/dev/lcd", strlen("/dev/lcd")))
		return refuse(reason, "%s is %s, not a panel", path, kind_of(&file));
	return refuse(reason,
		      "%s is %s, not the panel%s; remove it, and reboot or run: mknod %s c %u %u",
		      path, kind_of(&file),
		      S_ISREG(file.st_mode) ? ": it was written before the driver had made it" : "",
		      path, high, low);
}

bool panel_check_device(int number, struct reason *reason)
{
	char path[32];

	snprintf(path, sizeof(path), "/dev/lcd%d", number);
	return check_path(path, number, reason);
}

int panel_open(const struct panel *panel, int flags)
{
	struct reason reason;
	char path[PATH_MAX];
	int fd;

	if (!panel_check_device(panel->number, &reason))
		die("%s", reason.text);
	snprintf(path, sizeof(path), "/dev/lcd%d", panel->number);
	fd = open(path, flags);
	if (fd < 0 && errno == EACCES)
		explain_no_permission(path);
	if (fd < 0 && errno == ENOENT)
		die("%s is missing; in a container, pass the device in", path);
	if (fd < 0)
		panel_failed(panel);
	return fd;
}

const char *panel_get(const struct panel *panel, const char *attribute)
{
	static char value[VALUE_SIZE];
	int fd = open_attribute(panel, attribute, O_RDONLY);
	ssize_t length = read(fd, value, sizeof(value) - 1);

	if (length < 0)
		panel_failed(panel);
	close(fd);
	value[length] = '\0';
	value[strcspn(value, "\n")] = '\0';
	return value;
}

/* Returns false if the value is taken, but the bus has failed. */
static bool store(const struct panel *panel, const char *attribute, const char *value)
{
	int fd = open_attribute(panel, attribute, O_WRONLY);
	bool is_shown = dprintf(fd, "%s\n", value) >= 0;

	if (!is_shown && errno != EIO)
		panel_failed(panel);
	close(fd);
	return is_shown;
}

void panel_set(const struct panel *panel, const char *attribute, const char *value)
{
	if (!store(panel, attribute, value))
		panel_failed(panel);
}

const char *panel_get_row(const struct panel *panel, int row)
{
	char name[sizeof("lineN")];

	snprintf(name, sizeof(name), "line%c", '0' + row);
	return panel_get(panel, name);
}

int panel_slot_count(const struct panel *panel)
{
	return strcmp(panel_get(panel, "font"), "5x11") ? PANEL_SLOTS : PANEL_SLOTS / 2;
}

static const char *slot_attribute(int slot)
{
	static char name[sizeof("cgramN")];

	snprintf(name, sizeof(name), "cgram%c", '0' + slot);
	return name;
}

int panel_get_glyph(const struct panel *panel, int slot, unsigned char *rows, int max_rows)
{
	const char *text = panel_get(panel, slot_attribute(slot));
	int count = 0;

	for (char *end; *text && count < max_rows; text = end)
		rows[count++] = strtoul(text, &end, 16);
	return count;
}

bool panel_post_glyph(const struct panel *panel, int slot, const unsigned char *rows, int count)
{
	char text[VALUE_SIZE] = "";
	int length = 0;

	for (int i = 0; i < count; i++)
		length += sprintf(text + length, i ? " 0x%02x" : "0x%02x", rows[i]);
	return store(panel, slot_attribute(slot), text);
}

void panel_set_glyph(const struct panel *panel, int slot, const unsigned char *rows, int count)
{
	if (!panel_post_glyph(panel, slot, rows, count))
		panel_failed(panel);
}

int panel_free_slots(const struct panel *panel)
{
	int count = 0;

	for (int slot = panel_slot_count(panel); slot--;)
		count += !*panel_get(panel, slot_attribute(slot));
	return count;
}

const char *panel_slots_remedy(const struct panel *panel)
{
	if (panel_free_slots(panel) < panel_slot_count(panel))
		return "see 'lcdctl glyph --free'";
	return "show fewer characters that the ROM lacks, such as accented letters";
}

static struct panel describe(int number)
{
	struct panel panel = { .number = number };

	panel.rows = atoi(panel_get(&panel, "rows"));
	panel.columns = atoi(panel_get(&panel, "columns"));
	panel.charlcd = !strcmp(panel_get(&panel, "mode"), "charlcd");
	panel.raw = !strcmp(panel_get(&panel, "encoding"), "raw");
	snprintf(panel.rom, sizeof(panel.rom), "%.7s", panel_get(&panel, "rom"));
	return panel;
}

static noreturn void explain_no_panel(void)
{
	if (!access("/sys/class/misc/lcd", F_OK))
		die("/dev/lcd belongs to the kernel's hd44780 driver, and lcdterm has no panel.\n"
		    "Use the lcdterm overlay in config.txt, or blacklist hd44780 and load lcdterm.");
	if (access(PANEL_CLASS, F_OK))
		die("the lcdterm module is not loaded.\n"
		    "'sudo lcdctl setup' loads it, as does a dtoverlay=lcdterm line in config.txt;\n"
		    "'sudo modprobe lcdterm' tells whether it is installed.");
	die("the lcdterm module is loaded, but has no panel.\n"
	    "Run 'sudo lcdctl setup', or add a dtoverlay=lcdterm line to config.txt and reboot.\n"
	    "If the line is there, 'dmesg | grep lcdterm' says what is wrong with it.");
}

static int by_number(const void *a, const void *b)
{
	return ((const struct panel *)a)->number - ((const struct panel *)b)->number;
}

int panel_find_all(struct panel **panels)
{
	glob_t found;
	int count;

	if (glob(PANEL_CLASS "/lcd[0-9]*", 0, NULL, &found))
		explain_no_panel();
	count = found.gl_pathc;
	*panels = resize(NULL, count * sizeof(**panels));
	for (int i = 0; i < count; i++)
		(*panels)[i] = describe(atoi(found.gl_pathv[i] + strlen(PANEL_CLASS "/lcd")));
	globfree(&found);
	qsort(*panels, count, sizeof(**panels), by_number);
	return count;
}

int panel_number_from_name(const char *name)
{
	char path[PATH_MAX], *end;
	long number;

	if (strchr(name, '/') && realpath(name, path))
		name = basename(path);
	else if (!strncmp(name, "/dev/", 5))
		name += 5;
	if (!strncmp(name, "lcd", 3))
		name += 3;
	number = strtol(name, &end, 10);
	return isdigit((unsigned char)*name) && !*end && number < INT_MAX ? number : -1;
}

struct panel panel_find(void)
{
	const char *name = chosen_device();
	struct reason reason;
	struct panel *panels;
	int count;

	if (name && strchr(name, '/') && !check_path(name, panel_number_from_name(name), &reason))
		die("%s", reason.text);
	count = panel_find_all(&panels);
	if (!name && count > 1)
		die("there are %d panels; choose one, as in '--device lcd%d' (see 'lcdctl list')",
		    count, panels[0].number);
	for (int i = 0; i < count; i++) {
		struct panel panel = panels[i];

		if (!name || panel.number == panel_number_from_name(name)) {
			free(panels);
			return panel;
		}
	}
	die("'%s' is not a panel; 'lcdctl list' shows those there are", name);
}

bool panel_is_terminal(const struct panel *panel, const char *what, struct reason *reason)
{
	return !panel->charlcd ||
	       refuse(reason, "lcd%d is in charlcd mode, which cannot show %s; "
		      "switch with: echo terminal > " PANEL_PATH "/mode",
		      panel->number, what, panel->number);
}

void panel_need_terminal(const struct panel *panel, const char *what)
{
	struct reason reason;

	if (!panel_is_terminal(panel, what, &reason))
		die("%s", reason.text);
}

void panel_need_left_to_right(const struct panel *panel)
{
	const char *entry_mode = panel_get(panel, "entry_mode");

	if (strcmp(entry_mode, "increment"))
		die("lcd%d has entry_mode '%s', which would scramble the picture.\n"
		    "Switch with: echo increment > " PANEL_PATH "/entry_mode",
		    panel->number, entry_mode, panel->number);
}

bool panel_has_room(const struct panel *panel, int row, int column, int height, int width,
		    struct reason *reason)
{
	if (row + height > panel->rows)
		return refuse(reason, "that takes rows %d to %d, and lcd%d has only rows 0 to %d",
			      row, row + height - 1, panel->number, panel->rows - 1);
	if (column + width > panel->columns)
		return refuse(reason,
			      "that takes columns %d to %d, and lcd%d has only columns 0 to %d",
			      column, column + width - 1, panel->number, panel->columns - 1);
	return true;
}

void panel_need_room(const struct panel *panel, int row, int column, int height, int width)
{
	struct reason reason;

	if (!panel_has_room(panel, row, column, height, width, &reason))
		die("%s", reason.text);
}
