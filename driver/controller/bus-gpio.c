// SPDX-License-Identifier: GPL-2.0
/* The parallel bus on GPIO descriptors, be they a SoC's or an expander's. */

#include <linux/bitops.h>
#include <linux/container_of.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/ktime.h>
#include <linux/minmax.h>
#include <linux/slab.h>

#include "bus.h"
#include "geometry.h"

/* The strictest figures of any datasheet. E high covers data set-up and read delay. */
#define E_CYCLE_NS	1200
#define E_HIGH_NS	480
#define SETUP_NS	100
#define HOLD_NS		20

/* A call that never takes less than this is waiting for a wire, not for the CPU. */
#define SLOW_EDGE_NS	40000
#define EDGE_SAMPLES	8

/* E comes last: a chip that sets one line at a time then has the data ready. */
enum {
	LINE_DB0,
	LINE_DB4 = 4,
	LINE_RS = 8,
	LINE_RW,
	LINE_E,
	LINE_COUNT = LINE_E + LCDTERM_MAX_CONTROLLERS
};

#define ENABLE_LINES	GENMASK(LINE_COUNT - 1, LINE_E)

/**
 * struct gpio_bus - a panel's lines
 * @bus: the interface
 * @lines: NULL where not wired
 * @data_lines: mask of the wired ones among DB0 to DB7
 * @levels: what each output is driving
 * @reading: the data lines are inputs
 * @sleeps: some line is behind another bus
 */
struct gpio_bus {
	struct lcdterm_bus bus;
	struct gpio_desc *lines[LINE_COUNT];
	unsigned long data_lines;
	unsigned long levels;
	bool reading;
	bool sleeps;
};

static struct gpio_bus *to_gpio_bus(struct lcdterm_bus *bus)
{
	return container_of(bus, struct gpio_bus, bus);
}

/* Set the lines in @mask to @levels with one call, which names only those that move. */
static int set_lines(struct gpio_bus *gpio, unsigned long mask, unsigned long levels)
{
	unsigned long moving = (gpio->levels ^ levels) & mask;
	struct gpio_desc *descs[LINE_COUNT];
	unsigned int line, count = 0;
	unsigned long values = 0;

	if (!moving)
		return 0;

	for_each_set_bit(line, &moving, LINE_COUNT) {
		if (levels & BIT(line))
			values |= BIT(count);
		descs[count++] = gpio->lines[line];
	}
	gpio->levels ^= moving;

	return gpiod_set_array_value_cansleep(count, descs, NULL, &values);
}

/* Unlike setting a value, this reports errors on every kernel. */
static int drive_low(struct gpio_bus *gpio, unsigned long mask)
{
	unsigned int line;
	int ret;

	for_each_set_bit(line, &mask, LINE_COUNT) {
		ret = gpiod_direction_output(gpio->lines[line], 0);
		if (ret)
			return ret;
	}
	gpio->levels &= ~mask;
	ndelay(HOLD_NS);

	return 0;
}

/* The host lets go of the data lines before R/W rises, and takes them after it falls. */
static int turn_around(struct gpio_bus *gpio, bool reading)
{
	unsigned int line;
	int ret;

	if (gpio->reading == reading)
		return 0;
	gpio->reading = reading;

	if (!reading)
		return drive_low(gpio, BIT(LINE_RW)) ?: drive_low(gpio, gpio->data_lines);

	for_each_set_bit(line, &gpio->data_lines, LINE_COUNT) {
		ret = gpiod_direction_input(gpio->lines[line]);
		if (ret)
			return ret;
	}

	return 0;
}

/* RS and R/W must be steady before E rises, so they cannot share its call. */
static int select_register(struct gpio_bus *gpio, struct lcdterm_command command, bool reading)
{
	unsigned long levels = lcdterm_command_rs(command) << LINE_RS | reading << LINE_RW;
	unsigned long mask = BIT(LINE_RS) | BIT(LINE_RW);
	int ret;

	if ((gpio->levels & mask) == levels)
		return 0;

	ret = turn_around(gpio, reading) ?: set_lines(gpio, mask, levels);
	ndelay(SETUP_NS);

	return ret;
}

static int raise_enable(struct gpio_bus *gpio, unsigned long mask, unsigned long levels)
{
	int ret = set_lines(gpio, mask | ENABLE_LINES, levels);

	ndelay(E_HIGH_NS);

	return ret;
}

static int drop_enable(struct gpio_bus *gpio)
{
	int ret = set_lines(gpio, ENABLE_LINES, 0);

	ndelay(HOLD_NS);

	return ret;
}

static int write_strobe(struct gpio_bus *gpio, unsigned int controllers, u8 data)
{
	return raise_enable(gpio, gpio->data_lines, controllers << LINE_E | data) ?:
	       drop_enable(gpio);
}

/* Returns the data lines, in their places in the byte. */
static int read_strobe(struct gpio_bus *gpio, int controller)
{
	unsigned int first = __ffs(gpio->data_lines);
	unsigned long values = 0;
	int ret;

	ret = raise_enable(gpio, 0, BIT(LINE_E + controller)) ?:
	      gpiod_get_array_value_cansleep(LINE_RS - first, &gpio->lines[first], NULL, &values) ?:
	      drop_enable(gpio);

	return ret ?: values << first;
}

static int gpio_bus_write(struct lcdterm_bus *bus, unsigned int controllers,
			  struct lcdterm_command command)
{
	struct gpio_bus *gpio = to_gpio_bus(bus);
	int ret;

	ret = select_register(gpio, command, false) ?:
	      write_strobe(gpio, controllers, command.byte);
	if (ret || bus->eight_bits || lcdterm_command_is_strobe(command))
		return ret;

	ndelay(E_CYCLE_NS - E_HIGH_NS);

	return write_strobe(gpio, controllers, command.byte << 4);
}

static int gpio_bus_read(struct lcdterm_bus *bus, int controller, struct lcdterm_command command)
{
	struct gpio_bus *gpio = to_gpio_bus(bus);
	int high, low;

	high = select_register(gpio, command, true) ?: read_strobe(gpio, controller);
	if (high < 0 || bus->eight_bits)
		return high;

	ndelay(E_CYCLE_NS - E_HIGH_NS);
	low = read_strobe(gpio, controller);

	return low < 0 ? low : high | low >> 4;
}

static int gpio_bus_finish(struct lcdterm_bus *bus)
{
	struct gpio_bus *gpio = to_gpio_bus(bus);
	int ret = turn_around(gpio, false);

	if (ret || !gpio->sleeps)
		return ret;

	/* Older kernels lose an expander's errors in set_lines(); see that it is there. */
	return drive_low(gpio, BIT(LINE_E));
}

static int measure_edge(struct gpio_bus *gpio)
{
	s64 fastest = NSEC_PER_MSEC;
	unsigned long low = 0;
	int i, ret;

	for (i = 0; i < EDGE_SAMPLES; i++) {
		ktime_t start = ktime_get();

		ret = gpiod_set_array_value_cansleep(1, &gpio->lines[LINE_E], NULL, &low);
		if (ret)
			return ret;
		fastest = min(fastest, ktime_to_ns(ktime_sub(ktime_get(), start)));
	}
	gpio->bus.edge_ns = fastest < SLOW_EDGE_NS ? 0 : fastest;

	return 0;
}

static int gpio_bus_reset(struct lcdterm_bus *bus)
{
	struct gpio_bus *gpio = to_gpio_bus(bus);
	int ret;

	gpio->reading = false;
	ret = drive_low(gpio, ENABLE_LINES) ?:
	      drive_low(gpio, BIT(LINE_RS) | BIT(LINE_RW)) ?:
	      drive_low(gpio, gpio->data_lines);
	if (ret || !gpiod_cansleep(gpio->lines[LINE_E]))
		return ret;

	return measure_edge(gpio);
}

static const struct lcdterm_bus_ops gpio_bus_ops = {
	.reset = gpio_bus_reset,
	.write = gpio_bus_write,
	.read = gpio_bus_read,
	.finish = gpio_bus_finish,
};

static void free_bus(void *data)
{
	struct gpio_bus *gpio = data;
	int line;

	for (line = 0; line < LINE_COUNT; line++)
		if (gpio->lines[line])
			gpiod_put(gpio->lines[line]);
	kfree(gpio);
}

static int get_lines(struct gpio_bus *gpio, struct device *dev, const char *name, int first,
		     int count)
{
	struct gpio_desc *desc;
	int i;

	for (i = 0; i < count; i++) {
		desc = gpiod_get_index(dev, name, i, GPIOD_OUT_LOW);
		if (IS_ERR(desc))
			return dev_err_probe(dev, PTR_ERR(desc),
					     "cannot have line %d of %s-gpios: check that it exists and that nothing else uses it\n",
					     i, name);

		gpio->lines[first + i] = desc;
		gpio->sleeps |= gpiod_cansleep(desc);
	}
	ndelay(HOLD_NS);

	return 0;
}

/**
 * devm_lcdterm_gpio_bus() - claim the lines that a device describes, all low
 * @dev: the device
 * @controllers: the number of enable-gpios
 * @eight_bits: data-gpios has eight lines, not four
 * @readable: there is rw-gpios, and it may be raised
 *
 * Return: the bus, or an error that has been logged.
 */
struct lcdterm_bus *devm_lcdterm_gpio_bus(struct device *dev, int controllers, bool eight_bits,
					  bool readable)
{
	int first_data = eight_bits ? LINE_DB0 : LINE_DB4;
	struct gpio_bus *gpio;
	int ret;

	gpio = kzalloc(sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return ERR_PTR(-ENOMEM);

	/* One action for all the lines, as each costs 192 bytes on arm64. */
	ret = devm_add_action_or_reset(dev, free_bus, gpio);
	if (ret)
		return ERR_PTR(ret);

	gpio->bus.ops = &gpio_bus_ops;
	gpio->bus.eight_bits = eight_bits;
	gpio->bus.readable = readable;
	gpio->data_lines = GENMASK(LINE_RS - 1, first_data);

	/* A PCF8574 starts all high, so the panel drives the data until E and R/W fall. */
	ret = get_lines(gpio, dev, "enable", LINE_E, controllers) ?:
	      get_lines(gpio, dev, "rw", LINE_RW, gpiod_count(dev, "rw") > 0) ?:
	      get_lines(gpio, dev, "rs", LINE_RS, 1) ?:
	      get_lines(gpio, dev, "data", first_data, LINE_RS - first_data);

	return ret ? ERR_PTR(ret) : &gpio->bus;
}
