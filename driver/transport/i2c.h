/* SPDX-License-Identifier: GPL-2.0 */
/* Messages to one chip, cut to suit the adapter and the others on its bus. */
#ifndef LCDTERM_TRANSPORT_I2C_H
#define LCDTERM_TRANSPORT_I2C_H

#include <linux/types.h>

#define LCDTERM_I2C_MAX_BYTES	32
/* In place of a register, for a chip that has none. */
#define LCDTERM_I2C_NO_REGISTER	(-1)

struct i2c_client;

/**
 * struct lcdterm_i2c - the way to one chip
 * @client: the chip
 * @byte_ns: the least that a byte takes, with its acknowledge
 * @longest: the most bytes that a message may have
 * @ignore_nak: the chip may acknowledge too weakly to be heard
 */
struct lcdterm_i2c {
	struct i2c_client *client;
	u32 byte_ns;
	u8 longest;
	bool ignore_nak;
};

/**
 * struct lcdterm_i2c_setting - a step in setting a chip up
 * @reg: a register
 * @value: what to write there
 */
struct lcdterm_i2c_setting {
	u8 reg;
	u8 value;
};

int lcdterm_i2c_init(struct lcdterm_i2c *i2c, struct i2c_client *client);
int lcdterm_i2c_ignore_nak(struct lcdterm_i2c *i2c);
int lcdterm_i2c_send(const struct lcdterm_i2c *i2c, const u8 *bytes, int count);
int lcdterm_i2c_stream(const struct lcdterm_i2c *i2c, int reg, const u8 *bytes, int count);
int lcdterm_i2c_write(const struct lcdterm_i2c *i2c, int reg, u8 value);
int lcdterm_i2c_apply(const struct lcdterm_i2c *i2c, const struct lcdterm_i2c_setting *settings,
		      int count);
int lcdterm_i2c_read(const struct lcdterm_i2c *i2c, int reg);

#endif
