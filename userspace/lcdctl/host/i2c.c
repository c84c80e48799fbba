// SPDX-License-Identifier: GPL-2.0
/* A chip on an I2C bus, through /dev/i2c-N. */
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "../cli.h"
#include "i2c.h"
#include "module.h"

/* The I2C specification lets no chip have it. */
#define RESERVED_ADDRESS	0x03

static int open_bus(int bus)
{
	struct reason ignored;
	char path[32];
	int fd;

	snprintf(path, sizeof(path), "/dev/i2c-%d", bus);
	/* Nothing loads this module by itself. Whether it worked shows in /dev. */
	if (access(path, F_OK) && !geteuid())
		load_module("i2c-dev", &ignored);

	fd = open(path, O_RDWR | O_CLOEXEC);
	if (fd >= 0)
		return fd;
	if (errno == ENOENT)
		die("there is no %s; 'sudo modprobe i2c-dev' makes one for each bus", path);
	if (errno == EACCES)
		die("no permission for %s; use sudo, or join the group that owns it", path);
	err(1, "cannot open %s", path);
}

int i2c_open(int bus, int address)
{
	int chip = open_bus(bus);

	if (!ioctl(chip, I2C_SLAVE, (unsigned long)address))
		return chip;
	close(chip);
	return -1;
}

static bool transfer(int chip, int direction, int size, unsigned char command,
		     union i2c_smbus_data *data)
{
	struct i2c_smbus_ioctl_data request = {
		.read_write = direction,
		.command = command,
		.size = size,
		.data = data,
	};

	return !ioctl(chip, I2C_SMBUS, &request);
}

bool i2c_write_byte(int chip, unsigned char byte)
{
	return transfer(chip, I2C_SMBUS_WRITE, I2C_SMBUS_BYTE, byte, NULL);
}

bool i2c_write_register(int chip, unsigned char reg, unsigned char value)
{
	union i2c_smbus_data data = { .byte = value };

	return transfer(chip, I2C_SMBUS_WRITE, I2C_SMBUS_BYTE_DATA, reg, &data);
}

bool i2c_read_byte(int chip, unsigned char *byte)
{
	union i2c_smbus_data data = {};

	if (!transfer(chip, I2C_SMBUS_READ, I2C_SMBUS_BYTE, 0, &data))
		return false;
	*byte = data.byte;
	return true;
}

static bool write_nothing(int chip)
{
	return transfer(chip, I2C_SMBUS_WRITE, I2C_SMBUS_QUICK, 0, NULL);
}

/* Leaves @chip at another address. */
static enum i2c_presence call(int chip, bool may_read)
{
	unsigned long functions = 0;
	unsigned char byte;

	ioctl(chip, I2C_FUNCS, &functions);
	if (may_read && functions & I2C_FUNC_SMBUS_READ_BYTE)
		return i2c_read_byte(chip, &byte) ? I2C_PRESENT : I2C_ABSENT;
	if (!(functions & I2C_FUNC_SMBUS_QUICK))
		return I2C_UNKNOWN;
	if (!write_nothing(chip))
		return errno == EOPNOTSUPP ? I2C_UNKNOWN : I2C_ABSENT;
	if (!ioctl(chip, I2C_SLAVE, (unsigned long)RESERVED_ADDRESS) && write_nothing(chip))
		return I2C_FEIGNED;
	return I2C_PRESENT;
}

enum i2c_presence i2c_look_for(int bus, int address, bool may_read)
{
	int chip = i2c_open(bus, address);
	enum i2c_presence presence;

	if (chip < 0)
		return errno == EBUSY ? I2C_TAKEN : I2C_ABSENT;
	presence = call(chip, may_read);
	close(chip);
	return presence;
}

bool i2c_is_offered(int bus)
{
	struct reason ignored;
	char path[32];

	snprintf(path, sizeof(path), "/dev/i2c-%d", bus);
	return load_module("i2c-dev", &ignored) && !access(path, R_OK | W_OK);
}

bool i2c_can_ignore_nak(int bus)
{
	unsigned long functions = 0;
	int fd = open_bus(bus);

	ioctl(fd, I2C_FUNCS, &functions);
	close(fd);
	return functions & I2C_FUNC_PROTOCOL_MANGLING;
}

/* A VGA socket does not count: people do hang panels on one. */
static bool is_connectors_bus(int number)
{
	char name[32], path[PATH_MAX];
	glob_t found = {};
	bool is = false;

	snprintf(name, sizeof(name), "i2c-%d", number);
	glob("/sys/class/drm/card*-*/{ddc,i2c-*}", GLOB_BRACE, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++)
		is |= !strstr(found.gl_pathv[i], "-VGA-") && realpath(found.gl_pathv[i], path) &&
		      !strcmp(basename(path), name);
	globfree(&found);
	return is;
}

bool i2c_serves_monitor(const struct bus *bus)
{
	/* A Pi 4's and a Pi 5's, which are there even with no graphics driver. */
	static const char *const names[] = {
		"fef04500.i2c", "fef09500.i2c", "107d508200.i2c", "107d508280.i2c",
	};

	for (size_t i = 0; i < ARRAY_SIZE(names); i++)
		if (!strcmp(bus->name, names[i]))
			return true;
	return is_connectors_bus(bus->number);
}
