// SPDX-License-Identifier: GPL-2.0
/* An ST7036 on SPI, whose RS is a line of the same node's GPIO chip. */
#include <linux/device.h>
#include <linux/err.h>
#include <linux/spi/spi.h>

#include "backpack.h"

#define MAX_CLOCK_HZ	5000000

static bool samples_rising(const struct spi_device *spi)
{
	return !(spi->mode & SPI_CPOL) == !(spi->mode & SPI_CPHA);
}

/* Bytes follow each other with no gap, as a Raspberry Pi's controller ignores word_delay. */
static int direct_transfer_one(struct spi_controller *host, struct spi_device *spi,
			       struct spi_transfer *transfer)
{
	struct sim_panel *panel = *(struct sim_panel **)spi_controller_get_devdata(host);
	u64 byte_ns = (u64)BITS_PER_BYTE * (NSEC_PER_SEC / transfer->speed_hz);
	const u8 *bytes = transfer->tx_buf;
	ktime_t time = ktime_get();

	for (unsigned int i = 0; i < transfer->len; i++) {
		time = ktime_add_ns(time, byte_ns);
		sim_sleep_until(time);
		if (READ_ONCE(panel->silent))
			return -EIO;

		spin_lock(&panel->lock);
		panel->wire_at = ktime_to_ns(time);
		if (transfer->speed_hz > MAX_CLOCK_HZ)
			sim_breach(panel, SIM_BREACH_CYCLE);
		else if (!samples_rising(spi))
			sim_breach(panel, SIM_BREACH_DATA_SETUP);
		else
			sim_strobe_byte(panel, panel->levels & BIT(SIM_RS), bytes[i]);
		panel->wire_at = 0;
		spin_unlock(&panel->lock);
	}
	return 0;
}

int sim_st7036_add(struct device *dev)
{
	struct spi_controller *host;
	struct sim_panel *panel;
	int ret;

	panel = sim_serial_panel_create(dev, &sim_st7036);
	if (IS_ERR(panel))
		return PTR_ERR(panel);

	ret = sim_gpio_add(dev, panel);
	if (ret)
		return ret;

	host = sim_spi_host_create(dev, sizeof(struct sim_panel *));
	if (!host)
		return -ENOMEM;

	*(struct sim_panel **)spi_controller_get_devdata(host) = panel;
	host->mode_bits = SPI_CPOL | SPI_CPHA;
	host->transfer_one = direct_transfer_one;
	return devm_spi_register_controller(dev, host);
}
