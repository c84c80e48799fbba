// SPDX-License-Identifier: GPL-2.0
/* The transport on GPIO descriptors, be they a SoC's or an expander's. */

#include <linux/bitops.h>
#include <linux/container_of.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/ktime.h>
#include <linux/minmax.h>

#include "../bus/transport.h"
#include "gpio.h"
#include "gpio_claim.h"
#include "gpio_lines.h"

/*
 * The strictest figures of any datasheet. The lines of one call move in any order,
 * so E high counts from the last of them, and covers data set-up.
 */
#define E_CYCLE_NS	1200
#define E_HIGH_NS	480
#define READ_DELAY_NS	500
#define SETUP_NS	100

/* A call that never takes less than this is waiting for a wire, not for the CPU. */
#define SLOW_EDGE_NS	40000
#define EDGE_SAMPLES	8

/**
 * struct gpio_wires - the transport
 * @transport: the interface
 * @lines: the GPIOs
 * @edge_samples: edges of E that have been timed since the start
 * @fastest_edge_ns: the fastest of them
 */
struct gpio_wires {
	struct lcdterm_transport transport;
	struct lcdterm_lines lines;
	unsigned int edge_samples;
	s64 fastest_edge_ns;
};

static struct gpio_wires *to_gpio(struct lcdterm_transport *transport)
{
	return container_of(transport, struct gpio_wires, transport);
}

static void publish_speed(struct lcdterm_transport *transport, u32 edge_ns)
{
	if (edge_ns < SLOW_EDGE_NS)
		edge_ns = 0;

	transport->command_ns = (transport->eight_bits ? 2 : 4) * edge_ns;
	/*
	 * The last edge came before its call returned and the next comes
	 * after its call begins: between them, the best part of a call.
	 */
	transport->lead_ns = edge_ns / 2;
}

/* Only real edges tell the speed: an expander's driver may skip a level that it has set. */
static int set_enable(struct gpio_wires *gpio, unsigned long mask, unsigned long levels)
{
	ktime_t start;
	int ret;

	if (gpio->edge_samples == EDGE_SAMPLES || !(gpio->lines.on_expander & BIT(LINE_E)))
		return lcdterm_lines_set(&gpio->lines, mask | ENABLE_LINES, levels);

	start = ktime_get();
	ret = lcdterm_lines_set(&gpio->lines, mask | ENABLE_LINES, levels);
	gpio->fastest_edge_ns = min(gpio->fastest_edge_ns,
				    ktime_to_ns(ktime_sub(ktime_get(), start)));
	if (++gpio->edge_samples == EDGE_SAMPLES)
		publish_speed(&gpio->transport, gpio->fastest_edge_ns);

	return ret;
}

/* RS and R/W must be steady before E rises, so they cannot share its call. */
static int select_register(struct gpio_wires *gpio, struct lcdterm_command command, bool reading)
{
	unsigned long levels = lcdterm_command_rs(command) << LINE_RS | reading << LINE_RW;
	unsigned long mask = BIT(LINE_RS) | BIT(LINE_RW);
	int ret;

	if ((gpio->lines.levels & mask) == levels)
		return 0;

	ret = lcdterm_lines_turn(&gpio->lines, reading);
	if (ret)
		return ret;

	ret = lcdterm_lines_set(&gpio->lines, mask, levels);
	ndelay(SETUP_NS);

	return ret;
}

static int raise_enable(struct gpio_wires *gpio, unsigned long mask, unsigned long levels)
{
	int ret = set_enable(gpio, mask, levels);

	ndelay(E_HIGH_NS);

	return ret;
}

static int drop_enable(struct gpio_wires *gpio)
{
	return set_enable(gpio, 0, 0);
}

/* Drop E for the rest of its cycle. Moving the line has often taken that long already. */
static int end_first_half(struct gpio_wires *gpio)
{
	ktime_t start = ktime_get();
	int ret = drop_enable(gpio);
	s64 left = E_CYCLE_NS - E_HIGH_NS - ktime_to_ns(ktime_sub(ktime_get(), start));

	if (left > 0)
		ndelay((unsigned long)left);

	return ret;
}

static int raise_and_write(struct gpio_wires *gpio, unsigned int controllers, u8 data)
{
	return raise_enable(gpio, gpio->lines.data, controllers << LINE_E | data);
}

/* Returns the data lines, in their places in the byte. */
static int raise_and_read(struct gpio_wires *gpio, int controller)
{
	unsigned int first = __ffs(gpio->lines.data);
	unsigned long values = 0;
	int ret;

	ret = raise_enable(gpio, 0, BIT(LINE_E + controller));
	if (ret)
		return ret;

	ndelay(READ_DELAY_NS - E_HIGH_NS);
	ret = gpiod_get_array_value_cansleep(LINE_RS - first, &gpio->lines.descs[first], NULL,
					     &values);

	return ret ?: values << first;
}

/* Leave only E to move when the wait ends. On an expander that would cost a transfer more. */
static int wires_prepare(struct lcdterm_transport *transport, struct lcdterm_command command)
{
	struct gpio_wires *gpio = to_gpio(transport);

	if (gpio->lines.on_expander)
		return 0;

	return select_register(gpio, command, false) ?:
	       lcdterm_lines_set(&gpio->lines, gpio->lines.data, command.byte);
}

/* One command at a time, so that the pacer can sleep between them. */
static int wires_write(struct lcdterm_transport *transport, const struct lcdterm_write *run,
		       int count)
{
	struct gpio_wires *gpio = to_gpio(transport);
	int ret;

	ret = select_register(gpio, run->command, false);
	if (ret)
		return ret;

	ret = raise_and_write(gpio, run->controllers, run->command.byte);
	if (!ret && !transport->eight_bits && !lcdterm_command_is_strobe(run->command))
		ret = end_first_half(gpio) ?:
		      raise_and_write(gpio, run->controllers, run->command.byte << 4);
	if (ret)
		return ret;

	return drop_enable(gpio) ?: 1;
}

static int wires_read(struct lcdterm_transport *transport, int controller,
		      struct lcdterm_command command)
{
	struct gpio_wires *gpio = to_gpio(transport);
	int ret, high, low = 0;

	ret = select_register(gpio, command, true);
	if (ret)
		return ret;

	high = raise_and_read(gpio, controller);
	if (high < 0)
		return high;

	if (!transport->eight_bits)
		low = end_first_half(gpio) ?: raise_and_read(gpio, controller);
	if (low < 0)
		return low;

	return drop_enable(gpio) ?: high | low >> 4;
}

static int wires_finish(struct lcdterm_transport *transport)
{
	struct gpio_wires *gpio = to_gpio(transport);
	int ret;

	ret = lcdterm_lines_turn(&gpio->lines, false);
	if (ret)
		return ret;

	/* Older kernels lose an expander's errors in lcdterm_lines_set(). */
	return lcdterm_lines_touch_expander(&gpio->lines);
}

static int wires_park(struct lcdterm_transport *transport)
{
	return lcdterm_lines_park(&to_gpio(transport)->lines);
}

static int wires_start(struct lcdterm_transport *transport)
{
	struct gpio_wires *gpio = to_gpio(transport);
	int ret;

	gpio->edge_samples = 0;
	gpio->fastest_edge_ns = NSEC_PER_MSEC;

	ret = wires_park(transport);
	if (ret)
		return ret;

	ret = lcdterm_lines_touch_expander(&gpio->lines);
	if (ret)
		return ret;

	return lcdterm_lines_restore_directions(&gpio->lines);
}

static const struct lcdterm_transport_ops wires_ops = {
	.start = wires_start,
	.park = wires_park,
	.prepare = wires_prepare,
	.write = wires_write,
	.read = wires_read,
	.finish = wires_finish,
};

/**
 * devm_lcdterm_gpio_transport() - claim the lines that a device describes, all low
 * @dev: the device
 * @controllers: the number of enable-gpios
 * @eight_bits: data-gpios has eight lines, not four
 * @readable: there is rw-gpios, and it may be raised
 *
 * Return: the transport, or an error.
 */
struct lcdterm_transport *devm_lcdterm_gpio_transport(struct device *dev, int controllers,
						      bool eight_bits, bool readable)
{
	struct gpio_wires *gpio;
	int ret;

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return ERR_PTR(-ENOMEM);

	gpio->transport.ops = &wires_ops;
	gpio->transport.eight_bits = eight_bits;
	gpio->transport.readable = readable;
	gpio->transport.longest_run = 1;
	gpio->lines.data = GENMASK(LINE_RS - 1, eight_bits ? LINE_DB0 : LINE_DB4);

	ret = devm_lcdterm_claim_lines(dev, &gpio->lines, controllers);
	if (ret)
		return ERR_PTR(ret);

	return &gpio->transport;
}
