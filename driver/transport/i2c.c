// SPDX-License-Identifier: GPL-2.0
/* Messages to one chip, cut to suit the adapter and the others on its bus. */

#include <linux/export.h>
#include <linux/i2c.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/string.h>

#include "i2c.h"

#define BYTE_CLOCKS	9
#define LONGEST_HOLD_NS	3000000U
#define SLOWEST_HZ	1000

#define SMBUS_NEEDS	(I2C_FUNC_SMBUS_BYTE | I2C_FUNC_SMBUS_BYTE_DATA)

static bool has_i2c(const struct lcdterm_i2c *i2c)
{
	return i2c_check_functionality(i2c->client->adapter, I2C_FUNC_I2C);
}

static bool has_blocks(const struct lcdterm_i2c *i2c)
{
	return i2c_check_functionality(i2c->client->adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK);
}

/* To guess too fast costs only some padding; too slow, and commands would be lost. */
static u32 bus_frequency(struct i2c_adapter *adapter)
{
	u32 hz = 0;

	while (i2c_parent_is_i2c_adapter(adapter))
		adapter = i2c_parent_is_i2c_adapter(adapter);

	if (device_property_read_u32(&adapter->dev, "clock-frequency", &hz) && adapter->dev.parent)
		device_property_read_u32(adapter->dev.parent, "clock-frequency", &hz);

	return hz >= SLOWEST_HZ && hz <= I2C_MAX_ULTRA_FAST_MODE_FREQ ? hz :
	       I2C_MAX_FAST_MODE_FREQ;
}

static int longest_message(const struct lcdterm_i2c *i2c)
{
	struct i2c_adapter *adapter = i2c->client->adapter;
	/* The address takes a byte's time too. No chip can do with fewer than two. */
	int longest = clamp_t(int, LONGEST_HOLD_NS / i2c->byte_ns - 1, 2, LCDTERM_I2C_MAX_BYTES);

	if (adapter->quirks && adapter->quirks->max_write_len)
		longest = min_t(int, longest, adapter->quirks->max_write_len);
	if (has_i2c(i2c) || has_blocks(i2c))
		return longest;
	if (i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_WORD_DATA))
		return min(longest, 3);

	return min(longest, 2);
}

/* Return: 0, or -ENODEV after one line in the log. */
int lcdterm_i2c_init(struct lcdterm_i2c *i2c, struct i2c_client *client)
{
	i2c->client = client;
	i2c->ignore_nak = false;
	i2c->byte_ns = BYTE_CLOCKS * (u32)(NSEC_PER_SEC / bus_frequency(client->adapter));
	i2c->longest = longest_message(i2c);

	if (i2c->longest < 2 ||
	    (!has_i2c(i2c) && !i2c_check_functionality(client->adapter, SMBUS_NEEDS)))
		return dev_err_probe(&client->dev, -ENODEV,
				     "this adapter cannot read and write bytes: use another\n");

	return 0;
}
EXPORT_SYMBOL_GPL(lcdterm_i2c_init);

/* Return: 0, or -ENODEV after one line in the log. */
int lcdterm_i2c_ignore_nak(struct lcdterm_i2c *i2c)
{
	if (!i2c_check_functionality(i2c->client->adapter,
				     I2C_FUNC_I2C | I2C_FUNC_PROTOCOL_MANGLING))
		return dev_err_probe(&i2c->client->dev, -ENODEV,
				     "this adapter cannot do what lcdterm,ignore-nak asks: use i2c-gpio\n");
	i2c->ignore_nak = true;

	return 0;
}
EXPORT_SYMBOL_GPL(lcdterm_i2c_ignore_nak);

/* Never the SMBus block write, whose count would be taken for data. */
static int send_by_smbus(const struct lcdterm_i2c *i2c, const u8 *bytes, int count)
{
	if (count == 1)
		return i2c_smbus_write_byte(i2c->client, bytes[0]);
	if (count == 2)
		return i2c_smbus_write_byte_data(i2c->client, bytes[0], bytes[1]);
	if (has_blocks(i2c))
		return i2c_smbus_write_i2c_block_data(i2c->client, bytes[0], count - 1, bytes + 1);

	return i2c_smbus_write_word_data(i2c->client, bytes[0], bytes[1] | bytes[2] << 8);
}

/* One message, of up to &lcdterm_i2c.longest bytes. */
int lcdterm_i2c_send(const struct lcdterm_i2c *i2c, const u8 *bytes, int count)
{
	int ret;

	if (!has_i2c(i2c))
		return send_by_smbus(i2c, bytes, count);

	ret = i2c_transfer_buffer_flags(i2c->client, (char *)bytes, count,
					i2c->ignore_nak ? I2C_M_IGNORE_NAK : 0);
	if (ret < 0)
		return ret;

	return ret == count ? 0 : -EIO;
}
EXPORT_SYMBOL_GPL(lcdterm_i2c_send);

/* Write each of @bytes to @reg in turn, in as few messages as may be. */
int lcdterm_i2c_stream(const struct lcdterm_i2c *i2c, int reg, const u8 *bytes, int count)
{
	u8 message[LCDTERM_I2C_MAX_BYTES] = { reg };
	int head = reg != LCDTERM_I2C_NO_REGISTER;
	int part, ret = 0;

	for (; count && !ret; bytes += part, count -= part) {
		part = min(count, i2c->longest - head);
		memcpy(message + head, bytes, part);
		ret = lcdterm_i2c_send(i2c, message, head + part);
	}

	return ret;
}

int lcdterm_i2c_write(const struct lcdterm_i2c *i2c, int reg, u8 value)
{
	return lcdterm_i2c_stream(i2c, reg, &value, 1);
}
EXPORT_SYMBOL_GPL(lcdterm_i2c_write);

int lcdterm_i2c_apply(const struct lcdterm_i2c *i2c, const struct lcdterm_i2c_setting *settings,
		      int count)
{
	int i, ret = 0;

	for (i = 0; i < count && !ret; i++)
		ret = lcdterm_i2c_write(i2c, settings[i].reg, settings[i].value);

	return ret;
}
EXPORT_SYMBOL_GPL(lcdterm_i2c_apply);

static bool can_turn_around(const struct lcdterm_i2c *i2c)
{
	const struct i2c_adapter_quirks *quirks = i2c->client->adapter->quirks;

	return !quirks || (quirks->max_num_msgs != 1 && !(quirks->flags & I2C_AQ_NO_REP_START));
}

/* With the bus locked, so that no other message moves the chip's pointer in between. */
static int read_in_two(struct i2c_client *client, u8 reg)
{
	u8 value;
	struct i2c_msg point = { .addr = client->addr, .len = 1, .buf = &reg };
	struct i2c_msg read = { .addr = client->addr, .flags = I2C_M_RD, .len = 1, .buf = &value };
	int ret;

	i2c_lock_bus(client->adapter, I2C_LOCK_SEGMENT);
	ret = __i2c_transfer(client->adapter, &point, 1);
	if (ret == 1)
		ret = __i2c_transfer(client->adapter, &read, 1);
	i2c_unlock_bus(client->adapter, I2C_LOCK_SEGMENT);
	if (ret < 0)
		return ret;

	return ret ? value : -EIO;
}

/* Return: the byte, or a negative errno. */
int lcdterm_i2c_read(const struct lcdterm_i2c *i2c, int reg)
{
	if (reg == LCDTERM_I2C_NO_REGISTER)
		return i2c_smbus_read_byte(i2c->client);
	if (has_i2c(i2c) && !can_turn_around(i2c))
		return read_in_two(i2c->client, reg);

	return i2c_smbus_read_byte_data(i2c->client, reg);
}
EXPORT_SYMBOL_GPL(lcdterm_i2c_read);
