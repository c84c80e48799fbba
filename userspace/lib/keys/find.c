// SPDX-License-Identifier: GPL-2.0 OR MIT
/* Which devices to listen to. sysfs tells, so that no other is ever opened. */
#include <dirent.h>
#include <fcntl.h>
#include <limits.h>
#include <sys/stat.h>
#include <unistd.h>

#include "keys.h"

#define INPUT_CLASS	"/sys/class/input"
#define LINE_SIZE	1024

static const char *const usual_drivers[] = {
	"/sys/bus/platform/drivers/gpio-keys",
	"/sys/bus/platform/drivers/gpio-keys-polled",
	"/sys/bus/platform/drivers/rotary-encoder",
};

/* Whoever grabs one of these keeps the system from acting on it. */
static const int power_keys[] = { KEY_POWER, KEY_POWER2, KEY_RESTART, KEY_SLEEP, KEY_SUSPEND };

/* An attribute of the input device behind @event; empty if it has gone. */
static char *describe(const char *event, const char *attribute, char line[LINE_SIZE])
{
	char path[PATH_MAX];
	int fd, length = 0;

	snprintf(path, sizeof(path), INPUT_CLASS "/%s/device/%s", event, attribute);
	fd = open(path, O_RDONLY | O_CLOEXEC);
	if (fd >= 0) {
		length = read(fd, line, LINE_SIZE - 1);
		close(fd);
	}
	line[max(length, 0)] = '\0';
	line[strcspn(line, "\n")] = '\0';
	return line;
}

static bool leads_to(const char *event, const char *link, const char *target)
{
	struct stat one, other;
	char path[PATH_MAX];

	snprintf(path, sizeof(path), INPUT_CLASS "/%s/device/%s", event, link);
	return !stat(path, &one) && !stat(target, &other) && one.st_ino == other.st_ino;
}

/* A modalias lists the keys in hex after its only "k", as in "...-e0,1,k74,8E,ramlsfw". */
static bool has_power_key(const char *event)
{
	char line[LINE_SIZE], *list = strchr(describe(event, "modalias", line), 'k');

	while (list && (*list == 'k' || *list == ',') && list[1] != 'r') {
		int code = strtol(list + 1, &list, 16);

		for (size_t i = 0; i < ARRAY_SIZE(power_keys); i++)
			if (power_keys[i] == code)
				return true;
	}
	return false;
}

static bool is_usual(const struct lcdterm_keys *keys, const char *event)
{
	char board[64];
	bool fits;

	sprintf(board, PANEL_PATH "/device", keys->panel);
	fits = leads_to(event, "device", board);
	for (size_t i = 0; i < ARRAY_SIZE(usual_drivers); i++)
		fits |= leads_to(event, "device/driver", usual_drivers[i]);
	return fits && !has_power_key(event);
}

static int is_event(const struct dirent *entry)
{
	return !strncmp(entry->d_name, "event", strlen("event"));
}

static int explain(struct lcdterm *lcd, int error, const char *path)
{
	switch (error) {
	case ENOENT:
		return lcd_fail(lcd, error, "there is no key device %s", path);
	case EACCES:
		return lcd_fail(lcd, error,
				"no permission to read keys from %s; see \"%s\" in 'man lcdctl'",
				path, "Keys without root");
	case ENOTTY:
		return lcd_fail(lcd, error, "%s is not an input device with keys or a knob", path);
	case EBUSY:
		return lcd_fail(lcd, error,
				"another program keeps the keys of %s; 'sudo fuser -v %s' names it",
				path, path);
	case ENOTSUP:
		return lcd_fail(lcd, error,
				"to read keys from %s, install libevdev-dev and build lcdterm anew",
				path);
	default:
		return lcd_fail(lcd, error, "cannot read keys from %s: %s", path, strerror(error));
	}
}

/* Only a device that was named is worth failing for. The thread has nobody to tell. */
int lcd_source_failed(struct lcdterm_keys *keys, int error, const char *path, bool is_named)
{
	if (!error || keys->has_thread || (!is_named && error == -ENOTTY))
		return 0;
	explain(keys->lcd, -error, path);
	if (is_named)
		return error;
	snprintf(keys->warning, sizeof(keys->warning), "%s", keys->lcd->error);
	return 0;
}

static int add(struct lcdterm_keys *keys, const char *path, bool is_named)
{
	return lcd_source_failed(keys, lcd_add_source(keys, path, is_named), path, is_named);
}

static int add_event(struct lcdterm_keys *keys, const char *event, bool is_named)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), INPUT_FOLDER "/%s", event);
	return add(keys, path, is_named);
}

static int no_such_name(struct lcdterm *lcd, const char *name, struct dirent **events, int count)
{
	char list[384] = "", line[LINE_SIZE];
	size_t length = 0;

	for (int i = 0; i < count && length < sizeof(list); i++)
		length += snprintf(list + length, sizeof(list) - length, "%s'%s'", i ? ", " : "",
				   describe(events[i]->d_name, "name", line));
	return lcd_fail(lcd, ENOENT, "no key device is called '%.64s'; there are: %s", name,
			count ? list : "none");
}

/* Several devices may have one name, as the parts of a USB keypad do. */
static int add_named(struct lcdterm_keys *keys, const char *name, struct dirent **events, int count)
{
	char line[LINE_SIZE];
	int ret = 0, found = 0;

	for (int i = 0; i < count && !ret; i++) {
		const char *event = events[i]->d_name;

		if (strcmp(describe(event, "name", line), name) && strcmp(event, name))
			continue;
		found++;
		ret = add_event(keys, event, true);
	}
	if (found)
		return ret;
	if (!strcmp(name, "/dev/tty") && lcd_own_terminal(line))
		return add(keys, line, true);
	if (strchr(name, '/') || !access(name, F_OK))
		return add(keys, name, true);
	return keys->has_thread ? 0 : no_such_name(keys->lcd, name, events, count);
}

int lcd_find_sources(struct lcdterm_keys *keys)
{
	struct dirent **events = NULL;
	int ret = 0, count = max(scandir(INPUT_CLASS, &events, is_event, versionsort), 0);

	for (int i = 0; i < keys->name_count && !ret; i++)
		ret = add_named(keys, keys->names[i], events, count);
	for (int i = 0; i < count; i++) {
		if (!ret && keys->panel >= 0 && is_usual(keys, events[i]->d_name))
			add_event(keys, events[i]->d_name, false);
		free(events[i]);
	}
	free(events);
	return ret;
}
