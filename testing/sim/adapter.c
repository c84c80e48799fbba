// SPDX-License-Identifier: GPL-2.0
/* The host's end of the I2C wire: an ordinary adapter, one with quirks, or one for SMBus only. */
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/string.h>

#include "backpack.h"
#include "compat.h"

#define SMBUS_UP_TO_BYTE	(I2C_FUNC_SMBUS_QUICK | I2C_FUNC_SMBUS_BYTE | \
				 I2C_FUNC_SMBUS_BYTE_DATA)
/* PCs have the SMBus block write too, whose count an expander would take for pins. */
#define SMBUS_UP_TO_WORD	(SMBUS_UP_TO_BYTE | I2C_FUNC_SMBUS_WORD_DATA | \
				 I2C_FUNC_SMBUS_WRITE_BLOCK_DATA)
#define SMBUS_UP_TO_BLOCK	(SMBUS_UP_TO_WORD | I2C_FUNC_SMBUS_I2C_BLOCK)
#define NEEDS_REPEATED_START	(I2C_FUNC_SMBUS_READ_BYTE_DATA | I2C_FUNC_SMBUS_READ_WORD_DATA | \
				 I2C_FUNC_SMBUS_READ_I2C_BLOCK | I2C_FUNC_SMBUS_PROC_CALL)

struct sim_adapter {
	struct i2c_adapter adapter;
	struct i2c_adapter_quirks quirks;
	struct sim_i2c_bus bus;
	u32 functionality;
	bool skips_empty_messages;
};

static struct sim_adapter *to_sim(struct i2c_adapter *adapter)
{
	return container_of(adapter, struct sim_adapter, adapter);
}

/* The core holds callers to the longest write, but not to this quirk. */
static int transfer(struct sim_adapter *sim, struct i2c_msg *msgs, int count)
{
	if (count > 1 && sim->quirks.flags & I2C_AQ_NO_REP_START)
		return -EOPNOTSUPP;
	if (sim->skips_empty_messages && count == 1 && !msgs->len)
		return 0;
	return sim_i2c_transfer(&sim->bus, msgs, count);
}

static int sim_i2c_xfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	return transfer(to_sim(adapter), msgs, count) ?: count;
}

static int transfer_with_command(struct sim_adapter *sim, u16 address, bool read, u8 command,
				 u8 *bytes, unsigned int length)
{
	u8 written[2 + I2C_SMBUS_BLOCK_MAX] = { command };
	struct i2c_msg msgs[] = {
		{ .addr = address, .len = 1, .buf = written },
		{ .addr = address, .flags = I2C_M_RD, .len = length, .buf = bytes },
	};

	if (length >= sizeof(written))
		return -EINVAL;
	if (read)
		return transfer(sim, msgs, 2);
	memcpy(written + 1, bytes, length);
	msgs[0].len += length;
	return transfer(sim, msgs, 1);
}

static int sim_smbus_xfer(struct i2c_adapter *adapter, u16 address, unsigned short flags,
			  char read_write, u8 command, int protocol, union i2c_smbus_data *data)
{
	struct sim_adapter *sim = to_sim(adapter);
	bool read = read_write == I2C_SMBUS_READ;
	struct i2c_msg msg = { .addr = address, .flags = read ? I2C_M_RD : 0 };
	__le16 word;
	int ret;

	switch (protocol) {
	case I2C_SMBUS_QUICK:
		return transfer(sim, &msg, 1);
	case I2C_SMBUS_BYTE:
		msg.len = 1;
		msg.buf = read ? &data->byte : &command;
		return transfer(sim, &msg, 1);
	case I2C_SMBUS_BYTE_DATA:
		return transfer_with_command(sim, address, read, command, &data->byte, 1);
	case I2C_SMBUS_WORD_DATA:
		if (!(sim->functionality & I2C_FUNC_SMBUS_WORD_DATA))
			break;
		word = cpu_to_le16(data->word);
		ret = transfer_with_command(sim, address, read, command, (u8 *)&word, sizeof(word));
		data->word = le16_to_cpu(word);
		return ret;
	case I2C_SMBUS_BLOCK_DATA:
		if (read || !(sim->functionality & I2C_FUNC_SMBUS_WRITE_BLOCK_DATA))
			break;
		return transfer_with_command(sim, address, read, command, data->block,
					     1 + data->block[0]);
	case I2C_SMBUS_I2C_BLOCK_DATA:
		if (!(sim->functionality & I2C_FUNC_SMBUS_I2C_BLOCK))
			break;
		return transfer_with_command(sim, address, read, command, data->block + 1,
					     data->block[0]);
	}
	return -EOPNOTSUPP;
}

static u32 sim_functionality(struct i2c_adapter *adapter)
{
	return to_sim(adapter)->functionality;
}

static const struct i2c_algorithm i2c_algorithm = {
	.SIM_I2C_XFER = sim_i2c_xfer,
	.functionality = sim_functionality,
};

static const struct i2c_algorithm smbus_algorithm = {
	.smbus_xfer = sim_smbus_xfer,
	.functionality = sim_functionality,
};

static int choose_protocols(struct device *dev, struct sim_adapter *sim)
{
	static const char * const names[] = { "byte", "word", "block" };
	static const u32 protocols[] = { SMBUS_UP_TO_BYTE, SMBUS_UP_TO_WORD, SMBUS_UP_TO_BLOCK };
	const char *name;
	int i;

	if (device_property_read_string(dev, "lcdterm,smbus", &name)) {
		sim->adapter.algo = &i2c_algorithm;
		sim->functionality = I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
		return 0;
	}

	i = match_string(names, ARRAY_SIZE(names), name);
	if (i < 0)
		return dev_err_probe(dev, i, "bad lcdterm,smbus\n");
	sim->adapter.algo = &smbus_algorithm;
	sim->functionality = protocols[i];
	return 0;
}

static void choose_quirks(struct device *dev, struct sim_adapter *sim)
{
	u32 max_write_len = 0;

	device_property_read_u32(dev, "lcdterm,max-write-len", &max_write_len);
	sim->quirks.max_write_len = max_write_len;
	if (device_property_read_bool(dev, "lcdterm,no-repeated-start")) {
		sim->quirks.flags = I2C_AQ_NO_REP_START;
		sim->functionality &= ~NEEDS_REPEATED_START;
	}
	if (device_property_read_bool(dev, "lcdterm,no-empty-messages")) {
		sim->quirks.flags |= I2C_AQ_NO_ZERO_LEN;
		sim->functionality &= ~I2C_FUNC_SMBUS_QUICK;
	}
	sim->bus.can_ignore_nak = device_property_read_bool(dev, "lcdterm,can-ignore-nak");
	if (sim->bus.can_ignore_nak)
		sim->functionality |= I2C_FUNC_PROTOCOL_MANGLING;
	sim->skips_empty_messages = device_property_read_bool(dev, "lcdterm,skips-empty-messages");
	if (sim->quirks.max_write_len || sim->quirks.flags)
		sim->adapter.quirks = &sim->quirks;
}

int sim_adapter_add(struct device *dev, struct sim_i2c_chip *chip, struct sim_i2c_chip *light)
{
	const char *name = fwnode_get_name(dev_fwnode(dev));
	u32 frequency = I2C_MAX_STANDARD_MODE_FREQ;
	struct sim_adapter *sim;
	int ret;

	device_property_read_u32(dev, "clock-frequency", &frequency);
	device_property_read_u32(dev, "lcdterm,untold-frequency", &frequency);
	if (!frequency)
		return dev_err_probe(dev, -EINVAL, "bad frequency\n");

	sim = devm_kzalloc(dev, sizeof(*sim), GFP_KERNEL);
	if (!sim)
		return -ENOMEM;
	sim->bus.chip = chip;
	sim->bus.light = light;
	sim->bus.clock_ns = NSEC_PER_SEC / frequency;

	ret = choose_protocols(dev, sim);
	if (ret)
		return ret;
	choose_quirks(dev, sim);

	sim->adapter.owner = THIS_MODULE;
	sim->adapter.dev.parent = dev;
	sim->adapter.dev.of_node = dev->of_node;
	device_property_read_string(dev, "lcdterm,adapter-name", &name);
	strscpy(sim->adapter.name, name, sizeof(sim->adapter.name));
	return devm_i2c_add_adapter(dev, &sim->adapter);
}
