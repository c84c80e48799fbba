// SPDX-License-Identifier: GPL-2.0
/* An I2C adapter with a PCF8574 on its bus, whose port is wired to the panel. */
#include <linux/hrtimer.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/sched.h>

#include "compat.h"
#include "sim.h"

#define PORT_BITS	8
#define BYTE_CLOCKS	9	/* with the acknowledge */
#define DEFAULT_ADDRESS	0x27

struct sim_wiring {
	const char *name;
	u8 pins[PORT_BITS];	/* behind P0 to P7 */
	unsigned int nr_controllers;
	bool backlight_active_low;
};

static const struct sim_wiring wirings[] = {
	{
		.name = "common",
		.pins = { SIM_RS, SIM_RW, SIM_E1, SIM_BL, SIM_DB4, SIM_DB5, SIM_DB6, SIM_DB7 },
		.nr_controllers = 1,
	}, {
		.name = "mjkdz",
		.pins = { SIM_DB4, SIM_DB5, SIM_DB6, SIM_DB7, SIM_E1, SIM_RW, SIM_RS, SIM_BL },
		.nr_controllers = 1,
		.backlight_active_low = true,
	}, {
		.name = "dual",
		.pins = { SIM_RS, SIM_E2, SIM_E1, SIM_BL, SIM_DB4, SIM_DB5, SIM_DB6, SIM_DB7 },
		.nr_controllers = 2,
	},
};

struct sim_backpack {
	struct i2c_adapter adapter;
	struct sim_panel *panel;
	const struct sim_wiring *wiring;
	u32 address;
	u32 clock_ns;
};

static u16 port_to_pins(const struct sim_backpack *backpack, u8 port)
{
	u16 pins = 0;

	for (unsigned int i = 0; i < PORT_BITS; i++)
		if (port & BIT(i))
			pins |= BIT(backpack->wiring->pins[i]);
	return pins;
}

/* The port only ever pulls low; a one lets the pin float up. */
static void write_port(struct sim_backpack *backpack, u8 port)
{
	sim_pins_turn(backpack->panel, port_to_pins(backpack, U8_MAX),
		      port_to_pins(backpack, ~port), 0);
}

static u8 read_port(struct sim_backpack *backpack)
{
	u16 levels = sim_pins_sample(backpack->panel, port_to_pins(backpack, U8_MAX));
	u8 port = 0;

	for (unsigned int i = 0; i < PORT_BITS; i++)
		if (levels & BIT(backpack->wiring->pins[i]))
			port |= BIT(i);
	return port;
}

/* Deadlines add up, so that a late wake-up does not stretch the transfer. */
static void run_clock(struct sim_backpack *backpack, ktime_t *time, unsigned int clocks)
{
	*time = ktime_add_ns(*time, (u64)clocks * backpack->clock_ns);
	do {
		set_current_state(TASK_UNINTERRUPTIBLE);
	} while (schedule_hrtimeout(time, HRTIMER_MODE_ABS));
}

static int transfer_message(struct sim_backpack *backpack, struct i2c_msg *msg, ktime_t *time)
{
	run_clock(backpack, time, 1 + BYTE_CLOCKS);
	if (msg->addr != backpack->address || READ_ONCE(backpack->panel->silent))
		return -ENXIO;

	/* Pins are sampled at the acknowledge before a byte, and set at the one after. */
	for (unsigned int i = 0; i < msg->len; i++) {
		if (msg->flags & I2C_M_RD)
			msg->buf[i] = read_port(backpack);
		run_clock(backpack, time, BYTE_CLOCKS);
		if (!(msg->flags & I2C_M_RD))
			write_port(backpack, msg->buf[i]);
	}
	return 0;
}

static int sim_backpack_xfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	struct sim_backpack *backpack = container_of(adapter, struct sim_backpack, adapter);
	ktime_t time = ktime_get();
	int ret = 0;

	for (int i = 0; i < count && !ret; i++)
		ret = transfer_message(backpack, &msgs[i], &time);
	run_clock(backpack, &time, 1);
	return ret ?: count;
}

static u32 sim_backpack_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_BYTE;
}

static const struct i2c_algorithm sim_backpack_algorithm = {
	.SIM_I2C_XFER = sim_backpack_xfer,
	.functionality = sim_backpack_functionality,
};

static const struct sim_wiring *find_wiring(struct device *dev)
{
	const char *name = wirings[0].name;

	device_property_read_string(dev, "lcdterm,wiring", &name);
	for (unsigned int i = 0; i < ARRAY_SIZE(wirings); i++)
		if (!strcmp(name, wirings[i].name))
			return &wirings[i];
	return NULL;
}

int sim_backpack_probe(struct device *dev)
{
	u32 frequency = I2C_MAX_STANDARD_MODE_FREQ;
	struct sim_backpack *backpack;
	struct sim_panel *panel;
	int ret;

	backpack = devm_kzalloc(dev, sizeof(*backpack), GFP_KERNEL);
	if (!backpack)
		return -ENOMEM;

	backpack->address = DEFAULT_ADDRESS;
	device_property_read_u32(dev, "lcdterm,address", &backpack->address);
	device_property_read_u32(dev, "clock-frequency", &frequency);
	backpack->wiring = find_wiring(dev);
	if (!backpack->wiring || !frequency)
		return dev_err_probe(dev, -EINVAL, "bad lcdterm,wiring or clock-frequency\n");
	backpack->clock_ns = NSEC_PER_SEC / frequency;

	panel = sim_panel_create(dev, backpack->wiring->nr_controllers);
	if (IS_ERR(panel))
		return PTR_ERR(panel);
	panel->backlight_active_low |= backpack->wiring->backlight_active_low;
	panel->pulled_up |= port_to_pins(backpack, U8_MAX);
	panel->levels = panel->pulled_up;
	panel->excused = true;
	backpack->panel = panel;

	ret = sim_debugfs_add(dev, panel);
	if (ret)
		return ret;

	backpack->adapter.owner = THIS_MODULE;
	backpack->adapter.algo = &sim_backpack_algorithm;
	backpack->adapter.dev.parent = dev;
	backpack->adapter.dev.of_node = dev->of_node;
	strscpy(backpack->adapter.name, dev_name(dev), sizeof(backpack->adapter.name));
	return devm_i2c_add_adapter(dev, &backpack->adapter);
}
