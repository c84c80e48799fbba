// SPDX-License-Identifier: GPL-2.0
/*
 * An SSD1306: a graphic OLED at a US2066's address, which a search for one must leave alone.
 * Any instruction or data is a breach. Its status is constant: "lcdterm,status", or else 06H.
 */
#include <linux/device.h>
#include <linux/err.h>
#include <linux/property.h>

#include "backpack.h"

#define DEFAULT_ADDRESS	0x3c
#define DEFAULT_STATUS	0x06

struct sim_ssd1306 {
	struct sim_i2c_chip chip;
	struct sim_i2c_framing framing;
	u32 status;
};

static bool ssd1306_write(struct sim_i2c_chip *chip, unsigned int index, u8 byte)
{
	struct sim_ssd1306 *oled = container_of(chip, struct sim_ssd1306, chip);

	if (sim_i2c_takes_control(&oled->framing, index, byte))
		return true;

	spin_lock(&chip->panel->lock);
	sim_breach(chip->panel, SIM_BREACH_BYSTANDER);
	spin_unlock(&chip->panel->lock);
	return true;
}

static u8 ssd1306_read(struct sim_i2c_chip *chip)
{
	return container_of(chip, struct sim_ssd1306, chip)->status;
}

struct sim_i2c_chip *sim_ssd1306_create(struct device *dev, const struct sim_wiring *wiring)
{
	struct sim_ssd1306 *oled;

	oled = devm_kzalloc(dev, sizeof(*oled), GFP_KERNEL);
	if (!oled)
		return ERR_PTR(-ENOMEM);

	/* For its counters. The glass stays blank. */
	oled->chip.panel = sim_serial_panel_create(dev, &sim_st7066u);
	if (IS_ERR(oled->chip.panel))
		return ERR_CAST(oled->chip.panel);

	oled->status = DEFAULT_STATUS;
	device_property_read_u32(dev, "lcdterm,status", &oled->status);
	oled->chip.address = DEFAULT_ADDRESS;
	oled->chip.write = ssd1306_write;
	oled->chip.read = ssd1306_read;
	return &oled->chip;
}
