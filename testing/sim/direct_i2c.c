// SPDX-License-Identifier: GPL-2.0
/* The controllers with I2C of their own: the AiP31068, ST7032 and US2066. */
#include <linux/device.h>
#include <linux/err.h>

#include "backpack.h"

#define AIP31068_POWER_UP_NS	50000000

struct sim_direct {
	struct sim_i2c_chip chip;
	struct sim_i2c_framing framing;
	bool (*accepts_read)(struct sim_panel *panel);
};

static struct sim_direct *to_direct(struct sim_i2c_chip *chip)
{
	return container_of(chip, struct sim_direct, chip);
}

static bool direct_start(struct sim_i2c_chip *chip, u16 address, bool read)
{
	struct sim_panel *panel = chip->panel;
	bool answers;

	if (address != chip->address)
		return false;

	spin_lock(&panel->lock);
	answers = panel->powered && !panel->controllers[0].hung;
	if (read && !to_direct(chip)->accepts_read(panel))
		answers = false;
	spin_unlock(&panel->lock);
	return answers;
}

/* None stretches the clock: a byte that comes too soon is acknowledged, and dropped. */
static bool direct_write(struct sim_i2c_chip *chip, unsigned int index, u8 byte)
{
	struct sim_i2c_framing *framing = &to_direct(chip)->framing;
	struct sim_panel *panel = chip->panel;

	if (sim_i2c_takes_control(framing, index, byte))
		return true;

	spin_lock(&panel->lock);
	sim_strobe_byte(panel, framing->control & SIM_CONTROL_RS, byte);
	spin_unlock(&panel->lock);
	return true;
}

static struct sim_i2c_chip *direct_create(struct device *dev, const struct sim_model *model,
					  u32 address, bool (*accepts_read)(struct sim_panel *))
{
	struct sim_direct *direct;
	struct sim_panel *panel;

	direct = devm_kzalloc(dev, sizeof(*direct), GFP_KERNEL);
	if (!direct)
		return ERR_PTR(-ENOMEM);

	panel = sim_serial_panel_create(dev, model);
	if (IS_ERR(panel))
		return ERR_CAST(panel);

	direct->accepts_read = accepts_read;
	direct->chip.address = address;
	direct->chip.panel = panel;
	direct->chip.start = direct_start;
	direct->chip.write = direct_write;
	return &direct->chip;
}

static bool aip31068_accepts_read(struct sim_panel *panel)
{
	sim_breach(panel, SIM_BREACH_AIP_READ);
	panel->controllers[0].hung = true;
	return true;
}

struct sim_i2c_chip *sim_aip31068_create(struct device *dev, const struct sim_wiring *wiring)
{
	struct sim_i2c_chip *chip = direct_create(dev, &sim_st7066u, 0x3e, aip31068_accepts_read);

	if (!IS_ERR(chip))
		chip->panel->power_up_ns = AIP31068_POWER_UP_NS;
	return chip;
}

static bool st7032_accepts_read(struct sim_panel *panel)
{
	sim_breach(panel, SIM_BREACH_FORBIDDEN);
	return false;
}

struct sim_i2c_chip *sim_st7032_create(struct device *dev, const struct sim_wiring *wiring)
{
	return direct_create(dev, &sim_st7032, 0x3e, st7032_accepts_read);
}

static bool us2066_accepts_read(struct sim_panel *panel)
{
	return true;
}

/* The last control byte chooses between the status and the RAM. */
static u8 us2066_read(struct sim_i2c_chip *chip)
{
	struct sim_panel *panel = chip->panel;
	u8 byte;

	spin_lock(&panel->lock);
	byte = sim_strobe_read_byte(panel, to_direct(chip)->framing.control & SIM_CONTROL_RS);
	spin_unlock(&panel->lock);
	return byte;
}

struct sim_i2c_chip *sim_us2066_create(struct device *dev, const struct sim_wiring *wiring)
{
	struct sim_i2c_chip *chip = direct_create(dev, &sim_us2066, 0x3c, us2066_accepts_read);

	if (!IS_ERR(chip))
		chip->read = us2066_read;
	return chip;
}
