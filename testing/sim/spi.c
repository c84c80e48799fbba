// SPDX-License-Identifier: GPL-2.0
/* An SPI controller with a 74HC595, whose latch clock is the chip select. */
#include <linux/device.h>
#include <linux/spi/spi.h>

#include "backpack.h"

#define MAX_SPEED_HZ	20000000

struct sim_74hc595 {
	struct sim_port port;
	u8 shifted;
	bool selected;
};

/* The chip starts with any contents. All high is the worst, as that raises E. */
static void hc595_power_on(struct sim_port *port)
{
	container_of(port, struct sim_74hc595, port)->shifted = U8_MAX;
	port->driven = U8_MAX;
	port->levels = U8_MAX;
}

static void sim_spi_set_cs(struct spi_device *spi, bool high)
{
	struct sim_74hc595 *chip = spi_controller_get_devdata(spi->controller);

	mutex_lock(&chip->port.lock);
	if (high && chip->selected && !READ_ONCE(chip->port.panel->silent)) {
		chip->port.levels = chip->shifted;
		sim_port_update(&chip->port);
	}
	chip->selected = !high;
	mutex_unlock(&chip->port.lock);
}

static int sim_spi_transfer_one(struct spi_controller *host, struct spi_device *spi,
				struct spi_transfer *transfer)
{
	struct sim_74hc595 *chip = spi_controller_get_devdata(host);
	u64 bits = (u64)transfer->len * BITS_PER_BYTE;
	const u8 *bytes = transfer->tx_buf;

	sim_sleep_until(ktime_add_ns(ktime_get(), bits * (NSEC_PER_SEC / transfer->speed_hz)));
	if (READ_ONCE(chip->port.panel->silent))
		return -EIO;

	/* Earlier bytes have been shifted out at the far end. */
	mutex_lock(&chip->port.lock);
	chip->shifted = bytes[transfer->len - 1];
	mutex_unlock(&chip->port.lock);
	return 0;
}

/* With @size bytes for its chip. */
struct spi_controller *sim_spi_host_create(struct device *dev, unsigned int size)
{
	/* The wrapper of this has changed its name since Linux 6.1. */
	struct spi_controller *host = __devm_spi_alloc_controller(dev, size, false);

	if (!host)
		return NULL;

	host->dev.of_node = dev->of_node;
	host->flags = SPI_CONTROLLER_NO_RX;
	host->bits_per_word_mask = SPI_BPW_MASK(8);
	host->max_speed_hz = MAX_SPEED_HZ;
	return host;
}

int sim_74hc595_add(struct device *dev, const struct sim_wiring *wiring)
{
	struct spi_controller *host;
	struct sim_74hc595 *chip;
	int ret;

	host = sim_spi_host_create(dev, sizeof(*chip));
	if (!host)
		return -ENOMEM;

	chip = spi_controller_get_devdata(host);
	ret = sim_port_init(&chip->port, dev, wiring, 8, hc595_power_on);
	if (ret)
		return ret;

	host->set_cs = sim_spi_set_cs;
	host->transfer_one = sim_spi_transfer_one;
	return devm_spi_register_controller(dev, host);
}
