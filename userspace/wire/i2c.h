/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/*
 * /dev/i2c-N over wire.h. WIRE_IOCTL has an ioctl's plain argument as its offset. What an argument
 * points to is the call's data, and comes back as its answer. I2C_FUNCS gives them as its result,
 * and I2C_SLAVE gives 1 for an address at which no write can fail.
 */
#ifndef LCDTERM_WIRE_I2C_H
#define LCDTERM_WIRE_I2C_H

#include <linux/i2c-dev.h>
#include <linux/i2c.h>

#include "wire.h"

/* The server's socket, and the number of the one bus that it serves, if it does not serve all. */
#define WIRE_I2C_VARIABLE	"LCDTERM_LEGACY"
#define WIRE_I2C_BUS_VARIABLE	"LCDTERM_LEGACY_BUS"
#define WIRE_I2C_SUFFIX		".lcdterm-i2c"

/* Follows WIRE_OPEN, as an ioctl whose argument is the N. */
#define WIRE_I2C_BUS		0

/* The kernel's limit for a message. */
#define WIRE_I2C_LONGEST	8192

/* For I2C_SMBUS. */
struct wire_smbus {
	__u32 size;
	__u8 read_write;
	__u8 command;
	union i2c_smbus_data data;
};

/* I2C_RDWR's offset counts its messages. Each is this, and its bytes, even if it is a read. */
struct wire_message {
	__u16 address;
	__u16 flags;
	__u16 length;
};

#endif
