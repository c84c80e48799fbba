/* SPDX-License-Identifier: GPL-2.0 */
/* A chip on an I2C bus, through SMBus calls, which every adapter has. Failures set errno. */
#ifndef LCDCTL_HOST_I2C_H
#define LCDCTL_HOST_I2C_H

#include <stdbool.h>

#include "buses.h"

/*
 * A descriptor for the calls below, or -1: with EBUSY if a driver has the chip.
 * Dies if the bus itself cannot be opened.
 */
int i2c_open(int bus, int address);

bool i2c_write_byte(int chip, unsigned char byte);
bool i2c_write_register(int chip, unsigned char reg, unsigned char value);
bool i2c_read_byte(int chip, unsigned char *byte);

enum i2c_presence {
	I2C_ABSENT,
	I2C_PRESENT,
	I2C_TAKEN,
	I2C_UNKNOWN,	/* the adapter cannot send an empty message */
	I2C_FEIGNED,	/* it reports success for any, as i2c-brcmstb does */
};

/* Sends the chip no byte. Unless @may_read, it is only addressed, with an empty message. */
enum i2c_presence i2c_look_for(int bus, int address, bool may_read);

/* Whether /dev/i2c-@bus is there, once its module has been asked for. */
bool i2c_is_offered(int bus);

/* Whether its adapter says that it can go on without an acknowledge. */
bool i2c_can_ignore_nak(int bus);

/* Whether it belongs to an HDMI, DVI or DisplayPort socket. */
bool i2c_serves_monitor(const struct bus *bus);

#endif
