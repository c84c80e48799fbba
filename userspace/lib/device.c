// SPDX-License-Identifier: GPL-2.0 OR MIT
/* The link to /dev/lcdN and its folder in sysfs. */
#include <fcntl.h>
#include <glob.h>
#include <grp.h>
#include <limits.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "handle.h"

#define TOO_EARLY	": it was written before the driver had made it"

/* The device is opened at its first use, as settings need no permission for it. */
struct device {
	int fds[2];	/* for O_RDONLY and O_WRONLY, or -1 */
};

static int read_file(const char *path, void *bytes, size_t size)
{
	int fd = open(path, O_RDONLY | O_CLOEXEC), length;

	if (fd < 0)
		return -errno;
	length = TEMP_FAILURE_RETRY(read(fd, bytes, size));
	if (length < 0)
		length = -errno;
	close(fd);
	return length;
}

static int write_file(const char *path, const char *text)
{
	int fd = open(path, O_WRONLY | O_CLOEXEC), ret;

	if (fd < 0)
		return -errno;
	ret = TEMP_FAILURE_RETRY(write(fd, text, strlen(text))) < 0 ? -errno : 0;
	close(fd);
	return ret;
}

static bool panel_exists(int number)
{
	char path[64];

	snprintf(path, sizeof(path), PANEL_PATH, number);
	return !access(path, F_OK);
}

static int no_permission(struct lcdterm *lcd, const char *path)
{
	struct group entry, *group = NULL;
	char members[4096];
	struct stat file;

	if (!stat(path, &file) && file.st_gid && (file.st_mode & 0020))
		getgrgid_r(file.st_gid, &entry, members, sizeof(members), &group);
	if (group)
		return lcd_fail(lcd, EACCES,
				"no permission for %s; run 'sudo adduser $USER %s' and log in again",
				path, group->gr_name);
	return lcd_fail(lcd, EACCES,
			"no permission for %s; use sudo, or install lcdterm's udev rules", path);
}

/* In the device tree's byte order, which will do for comparing. 0 if there is none. */
static u32 read_phandle(const char *device, const char *property)
{
	char path[PATH_MAX];
	u32 phandle = 0;

	snprintf(path, sizeof(path), "%s/device/of_node/%s", device, property);
	read_file(path, &phandle, sizeof(phandle));
	return phandle;
}

/* A board's lamp is an LED that is named after the panel; the device tree names any other. */
static void find_lamp(const struct lcdterm *lcd, const char *name, char path[PATH_MAX])
{
	glob_t found;
	u32 phandle;

	snprintf(path, PATH_MAX, PANEL_PATH, lcd->number);
	phandle = read_phandle(path, "backlight");
	snprintf(path, PATH_MAX, "/sys/class/leds/lcd%d:*:backlight", lcd->number);
	glob(phandle ? "/sys/class/backlight/*" : path, 0, NULL, &found);

	*path = '\0';
	for (size_t i = 0; i < found.gl_pathc && !*path; i++)
		if (!phandle || read_phandle(found.gl_pathv[i], "phandle") == phandle)
			snprintf(path, PATH_MAX, "%s/%s", found.gl_pathv[i], name);
	globfree(&found);
}

/* @mode is R_OK or W_OK. */
static int find_attribute(struct lcdterm *lcd, const char *name, int mode, char path[PATH_MAX])
{
	struct stat file;

	if (strncmp(name, LAMP, strlen(LAMP)))
		snprintf(path, PATH_MAX, PANEL_PATH "/%s", lcd->number, name);
	else
		find_lamp(lcd, name + strlen(LAMP), path);

	if (lstat(path, &file) || !S_ISREG(file.st_mode))
		return panel_exists(lcd->number) ? -ENOENT : lcd_lost(lcd, ENODEV);
	if (!(file.st_mode & (mode == W_OK ? 0222 : 0444)))
		return -EPERM;
	return faccessat(AT_FDCWD, path, mode, AT_EACCESS) ? no_permission(lcd, path) : 0;
}

static int device_get(struct lcdterm *lcd, const char *name, char value[LCDTERM_TEXT_SIZE])
{
	char path[PATH_MAX];
	int ret = find_attribute(lcd, name, R_OK, path);

	if (ret || !value)
		return ret;
	ret = read_file(path, value, LCDTERM_TEXT_SIZE - 1);
	return ret < 0 ? lcd_lost(lcd, -ret) : ret;
}

static int device_set(struct lcdterm *lcd, const char *name, const char *value)
{
	char path[PATH_MAX];
	int ret = find_attribute(lcd, name, W_OK, path);

	if (ret || !value)
		return ret;
	ret = write_file(path, value);
	return ret && ret != -EINVAL ? lcd_lost(lcd, -ret) : ret;
}

static int device_size(struct lcdterm *lcd)
{
	char rows[LCDTERM_TEXT_SIZE], columns[LCDTERM_TEXT_SIZE];
	int ret = lcd_get(lcd, "rows", rows);

	if (ret >= 0)
		ret = lcd_get(lcd, "columns", columns);
	if (ret < 0)
		return ret;
	lcd->rows = atoi(rows);
	lcd->columns = atoi(columns);
	return 0;
}

/* 0 if @path is the panel's device, or is missing, which open() will tell. */
static int check_path(struct lcdterm *lcd, const char *path)
{
	char numbers[LCDTERM_TEXT_SIZE];
	unsigned int high, low;
	struct stat file;
	const char *kind;
	bool is_known;

	if (stat(path, &file))
		return 0;
	is_known = lcd_get(lcd, "dev", numbers) > 0 && sscanf(numbers, "%u:%u", &high, &low) == 2;
	if (S_ISCHR(file.st_mode) && (!is_known || file.st_rdev == makedev(high, low)))
		return 0;

	kind = S_ISREG(file.st_mode) ? "a plain file" :
	       S_ISCHR(file.st_mode) ? "another device" : "no character device";
	if (!is_known || strncmp(path, "/dev/lcd", strlen("/dev/lcd")))
		return lcd_fail(lcd, ENOTTY, "%s is %s, not a panel", path, kind);
	return lcd_fail(lcd, ENOTTY,
			"%s is %s, not the panel%s; remove it, and reboot or run: mknod %s c %u %u",
			path, kind, S_ISREG(file.st_mode) ? TOO_EARLY : "", path, high, low);
}

static int descriptor(struct lcdterm *lcd, int mode)
{
	struct device *device = lcd->link_data;
	char path[32];

	if (device->fds[mode] >= 0)
		return device->fds[mode];
	snprintf(path, sizeof(path), "/dev/lcd%d", lcd->number);
	if (check_path(lcd, path))
		return -ENOTTY;

	device->fds[mode] = open(path, mode | O_CLOEXEC);
	if (device->fds[mode] >= 0)
		return device->fds[mode];
	if (errno == EACCES)
		return no_permission(lcd, path);
	if (errno == ENOENT && panel_exists(lcd->number))
		return lcd_fail(lcd, ENODEV, "%s is missing; in a container, pass the device in",
				path);
	return lcd_lost(lcd, errno);
}

static int device_fd(struct lcdterm *lcd)
{
	return descriptor(lcd, O_WRONLY);
}

static int device_write(struct lcdterm *lcd, const char *bytes, size_t length)
{
	int fd = device_fd(lcd);

	for (ssize_t count; fd >= 0 && length; bytes += count, length -= count) {
		count = TEMP_FAILURE_RETRY(write(fd, bytes, length));
		if (count < 0)
			return lcd_lost(lcd, errno);
	}
	return min(fd, 0);
}

static int device_sync(struct lcdterm *lcd)
{
	int fd = device_fd(lcd);

	return fd >= 0 && TEMP_FAILURE_RETRY(fsync(fd)) ? lcd_lost(lcd, errno) : min(fd, 0);
}

static int device_read(struct lcdterm *lcd, char text[LCDTERM_TEXT_SIZE])
{
	int fd = descriptor(lcd, O_RDONLY), length;

	if (fd < 0)
		return fd;
	length = TEMP_FAILURE_RETRY(pread(fd, text, LCDTERM_TEXT_SIZE - 1, 0));
	return length < 0 ? lcd_lost(lcd, errno) : length;
}

static int by_number(const void *a, const void *b)
{
	return strverscmp(*(char *const *)a, *(char *const *)b);
}

int lcdterm_list(int *numbers, int room)
{
	glob_t found;
	int count;

	if (lcd_virtual_panel()) {
		if (room > 0)
			*numbers = 0;
		return 1;
	}
	if (glob(CLASS_PATH "/lcd[0-9]*", 0, NULL, &found))
		return 0;
	count = found.gl_pathc;
	qsort(found.gl_pathv, count, sizeof(*found.gl_pathv), by_number);
	for (int i = 0; i < min(count, room); i++)
		numbers[i] = atoi(found.gl_pathv[i] + strlen(CLASS_PATH "/lcd"));
	globfree(&found);
	return count;
}

int lcdterm_parse_name(const char *name)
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
	return isdigit((unsigned char)*name) && !*end && number < INT_MAX ? number : -EINVAL;
}

static const char mainline_has_it[] =
	"/dev/lcd belongs to the kernel's hd44780 driver, and lcdterm has no panel.\n"
	"Use the lcdterm overlay in config.txt, or blacklist hd44780 and load lcdterm.";

static const char *why_no_panel(void)
{
	if (!access("/sys/class/misc/lcd", F_OK))
		return mainline_has_it;
	if (access(CLASS_PATH, F_OK))
		return "the lcdterm module is not loaded.\n"
		       "'sudo lcdctl setup' loads it, as does a dtoverlay=lcdterm line in config.txt;\n"
		       "'sudo modprobe lcdterm' tells whether it is installed.";
	return "the lcdterm module is loaded, but has no panel.\n"
	       "Run 'sudo lcdctl setup', or add a dtoverlay=lcdterm line to config.txt and reboot.\n"
	       "If the line is there, 'dmesg | grep lcdterm' says what is wrong with it.";
}

static int device_open(struct lcdterm *lcd, const char *name)
{
	struct device *device = malloc(sizeof(*device));
	int count = lcdterm_list(&lcd->number, 1);

	if (!device)
		return lcd_lost(lcd, ENOMEM);
	*device = (struct device){ { -1, -1 } };
	lcd->link_data = device;

	if (name)
		lcd->number = lcdterm_parse_name(name);
	if (name && strchr(name, '/') && check_path(lcd, name))
		return -ENOTTY;
	if (!count)
		return lcd_fail(lcd, ENODEV, "%s", why_no_panel());
	if (!name && count > 1)
		return lcd_fail(lcd, ENOTUNIQ,
				"there are %d panels; choose one, as in '--device lcd%d' (see 'lcdctl list')",
				count, lcd->number);
	if (name && !panel_exists(lcd->number))
		return lcd_fail(lcd, ENODEV,
				"'%s' is not a panel; 'lcdctl list' shows those there are", name);
	return 0;
}

static void device_close(struct lcdterm *lcd)
{
	struct device *device = lcd->link_data;

	for (size_t i = 0; device && i < ARRAY_SIZE(device->fds); i++)
		if (device->fds[i] >= 0)
			close(device->fds[i]);
	free(device);
}

const struct link lcd_device_link = {
	.open = device_open,
	.close = device_close,
	.fd = device_fd,
	.size = device_size,
	.write = device_write,
	.sync = device_sync,
	.read = device_read,
	.get = device_get,
	.set = device_set,
};
