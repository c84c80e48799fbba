// SPDX-License-Identifier: GPL-2.0
/*
 * The transport on SPI, with RS on a GPIO line.
 *
 * Not every host keeps to a delay between words, so it is a slower clock that spaces
 * the characters of one message. Its chip select starts each message in step.
 */

#include <linux/bits.h>
#include <linux/container_of.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/spi/spi.h>

#include "../bus/transport.h"
#include "spi.h"

/* The ST7036 needs its clock low for 160 ns, and the select and RS held after the last. */
#define MAX_HZ		3000000U
#define HOLD_NS		350

/**
 * struct spi_wires - the transport
 * @transport: the interface
 * @spi: the controller
 * @rs: its RS line
 * @rs_level: what that is driving
 * @hz: the fastest clock
 * @bytes: what is sent, in an allocation of its own for the sake of DMA
 */
struct spi_wires {
	struct lcdterm_transport transport;
	struct spi_device *spi;
	struct gpio_desc *rs;
	unsigned long rs_level;
	u32 hz;
	u8 *bytes;
};

static struct spi_wires *to_wires(struct lcdterm_transport *transport)
{
	return container_of(transport, struct spi_wires, transport);
}

/* The clock at which a byte takes @busy_ns. */
static u32 pacing_hz(u32 busy_ns)
{
	return (u32)NSEC_PER_SEC / DIV_ROUND_UP(busy_ns, BITS_PER_BYTE);
}

/* An instruction, or a run of data. */
static int wires_write(struct lcdterm_transport *transport, const struct lcdterm_write *run,
		       int count)
{
	struct spi_wires *wires = to_wires(transport);
	bool is_data = lcdterm_command_rs(run->command);
	u32 stream_hz = min(wires->hz, pacing_hz(run->busy_ns));
	struct spi_transfer transfer = {
		.tx_buf = wires->bytes,
		.bits_per_word = BITS_PER_BYTE,
		.delay = { .value = HOLD_NS, .unit = SPI_DELAY_UNIT_NSECS },
	};
	int ret, taken = 0;

	if (wires->rs_level != is_data) {
		wires->rs_level = is_data;
		ret = gpiod_set_array_value_cansleep(1, &wires->rs, NULL, &wires->rs_level);
		if (ret)
			return ret;
	}

	if (!is_data || stream_hz < wires->spi->controller->min_speed_hz)
		count = 1;
	do {
		wires->bytes[taken] = run[taken].command.byte;
	} while (++taken < count && lcdterm_command_rs(run[taken].command));

	transfer.len = taken;
	transfer.speed_hz = taken > 1 ? stream_hz : wires->hz;

	return spi_sync_transfer(wires->spi, &transfer, 1) ?: taken;
}

static int wires_park(struct lcdterm_transport *transport)
{
	struct spi_wires *wires = to_wires(transport);

	wires->rs_level = 0;

	return gpiod_direction_output(wires->rs, 0);
}

/* Each message has told its own fate. */
static int wires_finish(struct lcdterm_transport *transport)
{
	return 0;
}

static const struct lcdterm_transport_ops wires_ops = {
	.start = wires_park,
	.park = wires_park,
	.write = wires_write,
	.finish = wires_finish,
};

/**
 * devm_lcdterm_spi() - make the transport, without a word to the chip
 * @spi: the controller, which must sample on the rising edge
 * @rs: its RS line
 *
 * Return: the transport, or an error.
 */
struct lcdterm_transport *devm_lcdterm_spi(struct spi_device *spi, struct gpio_desc *rs)
{
	u32 hz = min_not_zero(spi->max_speed_hz, MAX_HZ);
	u32 bit_ns = (u32)NSEC_PER_SEC / hz;
	struct spi_wires *wires;

	wires = devm_kzalloc(&spi->dev, sizeof(*wires), GFP_KERNEL);
	if (!wires)
		return ERR_PTR(-ENOMEM);

	wires->bytes = devm_kmalloc(&spi->dev, LCDTERM_MAX_RUN, GFP_KERNEL);
	if (!wires->bytes)
		return ERR_PTR(-ENOMEM);

	wires->spi = spi;
	wires->rs = rs;
	wires->hz = hz;
	wires->transport = (struct lcdterm_transport) {
		.ops = &wires_ops,
		.eight_bits = true,
		.longest_run = LCDTERM_MAX_RUN,
		.command_ns = BITS_PER_BYTE * bit_ns,
		/* The controller acts on the eighth clock. */
		.lead_ns = (BITS_PER_BYTE - 1) * bit_ns,
	};

	return &wires->transport;
}
