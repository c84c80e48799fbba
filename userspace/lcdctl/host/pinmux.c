// SPDX-License-Identifier: GPL-2.0
/*
 * Pins that the pin controller has given to SPI, I2C or the like.
 *
 * Unless the controller is strict, and a Pi's long were not, the GPIO device
 * calls such a pin free and hands it out, which cuts its owner off until the
 * next boot. Only root can see pinmux-pins in debugfs. But anyone can read the
 * device tree, and a device that has a driver holds its "default" pin state.
 */
#include <glob.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../cli.h"
#include "pinmux.h"
#include "tree.h"

static const struct owner_kind {
	const char *node;
	const char *name;
	const char *setting;
} owner_kinds[] = {
	{ "spi", "SPI", "dtparam=spi=on, or the SPI overlay," },
	{ "i2c", "I2C", "dtparam=i2c_arm=on, or the I2C overlay," },
	{ "i2s", "I2S", "dtparam=i2s=on, and the sound card's overlay," },
	{ "serial", "a UART", "enable_uart=1, or the UART's overlay," },
}, other_owner = { NULL, "another device", "its overlay" };

static void glob_below(const char *directory, const char *pattern, glob_t *found)
{
	char path[PATH_MAX];

	*found = (glob_t){};
	if (snprintf(path, sizeof(path), "%s/%s", directory, pattern) < (int)sizeof(path))
		glob(path, 0, NULL, found);
}

/* A node that sets no function, but only a pull, claims nothing. */
static bool node_claims(const char *node, unsigned int line)
{
	char pin[16];

	if (!tree_read(node, "function").size && !tree_read(node, "brcm,function").size)
		return false;
	snprintf(pin, sizeof(pin), "gpio%u", line);
	return tree_has_number(node, "brcm,pins", line) ||
	       tree_find_string(node, "pins", pin) >= 0 ||
	       tree_find_string(node, "groups", pin) >= 0;
}

static bool state_claims(const char *state, unsigned int line)
{
	bool claims = node_claims(state, line);
	glob_t parts;

	glob_below(state, "*/", &parts);
	for (size_t i = 0; i < parts.gl_pathc; i++)
		claims |= node_claims(parts.gl_pathv[i], line);
	globfree(&parts);
	return claims;
}

static bool is_in_state(const char *node, unsigned int phandle)
{
	int index = tree_find_string(node, "pinctrl-names", "default");
	char name[32];

	snprintf(name, sizeof(name), "pinctrl-%d", index);
	return index >= 0 && tree_has_number(node, name, phandle);
}

static void blame(const char *device, const char *node, unsigned int line, const char *purpose,
		  struct reason *reason)
{
	const struct owner_kind *kind = &other_owner;

	for (size_t i = 0; i < ARRAY_SIZE(owner_kinds); i++)
		if (!strncmp(basename(node), owner_kinds[i].node, strlen(owner_kinds[i].node)))
			kind = &owner_kinds[i];
	refuse(reason,
	       "GPIO %u (%s) belongs to %s (%s); to free it, take %s out of config.txt and reboot",
	       line, purpose, kind->name, basename(device), kind->setting);
}

static bool find_user(const char *controller, const char *state, unsigned int line,
		      const char *purpose, struct reason *reason)
{
	long long phandle = tree_number(state, "phandle");
	bool found = false;
	glob_t drivers;

	glob_below("/sys/bus", "*/devices/*/driver", &drivers);
	for (size_t i = 0; phandle >= 0 && !found && i < drivers.gl_pathc; i++) {
		char *device = drivers.gl_pathv[i], link[PATH_MAX], node[PATH_MAX];

		*strrchr(device, '/') = '\0';
		snprintf(link, sizeof(link), "%s/of_node", device);
		/* The controller's own state is only how the pins start out. */
		found = realpath(link, node) && strcmp(node, controller) &&
			is_in_state(node, phandle);
		if (found)
			blame(device, node, line, purpose, reason);
	}
	globfree(&drivers);
	return found;
}

bool pinmux_find_owner(const char *chip_path, unsigned int line, const char *purpose,
		       struct reason *reason)
{
	char link[PATH_MAX], controller[PATH_MAX];
	bool found = false;
	glob_t states;

	snprintf(link, sizeof(link), "/sys/bus/gpio/devices/%s/of_node", basename(chip_path));
	if (!realpath(link, controller))
		return false;

	glob_below(controller, "*/", &states);
	for (size_t i = 0; !found && i < states.gl_pathc; i++)
		found = state_claims(states.gl_pathv[i], line) &&
			find_user(controller, states.gl_pathv[i], line, purpose, reason);
	globfree(&states);
	return found;
}

bool pinmux_report_owner(const char *chip_path, unsigned int line, const char *purpose)
{
	struct reason reason;
	bool found = pinmux_find_owner(chip_path, line, purpose, &reason);

	if (found)
		warnx("%s", reason.text);
	return found;
}
