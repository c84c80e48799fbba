// SPDX-License-Identifier: GPL-2.0
/*
 * A PCA9554, which shares the addresses of the backpacks' chips but not their registers.
 * Its pointer never moves. The datasheet has no register above 3, so the worst is assumed:
 * that the pointer's other bits are ignored.
 */
#include <linux/device.h>
#include <linux/err.h>

#include "backpack.h"

#define DEFAULT_ADDRESS	0x20

enum { PCA_INPUT, PCA_OUTPUT, PCA_POLARITY, PCA_DIRECTION, PCA_REGISTERS };

struct sim_pca9554 {
	struct sim_i2c_chip chip;
	struct sim_port port;
	u8 reg[PCA_REGISTERS];
	u8 pointer;
};

static void set_masks(struct sim_pca9554 *pca)
{
	pca->port.driven = pca->reg[PCA_DIRECTION] ^ U8_MAX;
	pca->port.levels = pca->reg[PCA_OUTPUT];
	pca->port.pulled_up = U8_MAX;
}

static void pca9554_power_on(struct sim_port *port)
{
	struct sim_pca9554 *pca = container_of(port, struct sim_pca9554, port);

	pca->reg[PCA_OUTPUT] = U8_MAX;
	pca->reg[PCA_POLARITY] = 0;
	pca->reg[PCA_DIRECTION] = U8_MAX;
	pca->pointer = PCA_INPUT;
	set_masks(pca);
}

static bool pca9554_write(struct sim_i2c_chip *chip, unsigned int index, u8 byte)
{
	struct sim_pca9554 *pca = container_of(chip, struct sim_pca9554, chip);

	mutex_lock(&pca->port.lock);
	if (index) {
		pca->reg[pca->pointer] = byte;
		set_masks(pca);
		sim_port_update(&pca->port);
	} else {
		pca->pointer = byte % PCA_REGISTERS;
	}
	mutex_unlock(&pca->port.lock);
	return true;
}

static u8 pca9554_read(struct sim_i2c_chip *chip)
{
	struct sim_pca9554 *pca = container_of(chip, struct sim_pca9554, chip);
	u8 byte;

	mutex_lock(&pca->port.lock);
	if (pca->pointer == PCA_INPUT)
		byte = sim_port_sample(&pca->port) ^ pca->reg[PCA_POLARITY];
	else
		byte = pca->reg[pca->pointer];
	mutex_unlock(&pca->port.lock);
	return byte;
}

struct sim_i2c_chip *sim_pca9554_create(struct device *dev, const struct sim_wiring *wiring)
{
	struct sim_pca9554 *pca;
	int ret;

	pca = devm_kzalloc(dev, sizeof(*pca), GFP_KERNEL);
	if (!pca)
		return ERR_PTR(-ENOMEM);

	ret = sim_port_init(&pca->port, dev, wiring, 8, pca9554_power_on);
	if (ret)
		return ERR_PTR(ret);

	pca->chip.address = DEFAULT_ADDRESS;
	pca->chip.panel = pca->port.panel;
	pca->chip.write = pca9554_write;
	pca->chip.read = pca9554_read;
	return &pca->chip;
}
