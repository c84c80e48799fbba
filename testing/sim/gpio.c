// SPDX-License-Identifier: GPL-2.0
/*
 * "lcdterm,sim": a GPIO chip whose lines are the panel's pins, numbered as in enum sim_pin, and
 * whose label is the node's name. Lines start as inputs; data lines are pulled up and the
 * others down. Those that are set in one call change at one instant. In User-mode Linux the
 * clock ticks every 256 ns, and each call takes one tick.
 */
#include <linux/device.h>
#include <linux/gpio/driver.h>
#include <linux/module.h>
#include <linux/property.h>

#include "compat.h"
#include "sim.h"

struct sim_gpio {
	struct gpio_chip chip;
	struct sim_panel *panel;
};

/* Cheaper than gpiochip_get_data(), and the benchmark counts every cycle here. */
static struct sim_panel *to_panel(struct gpio_chip *chip)
{
	return container_of(chip, struct sim_gpio, chip)->panel;
}

static int sim_gpio_get_direction(struct gpio_chip *chip, unsigned int pin)
{
	if (READ_ONCE(to_panel(chip)->driven) & BIT(pin))
		return GPIO_LINE_DIRECTION_OUT;
	return GPIO_LINE_DIRECTION_IN;
}

static int sim_gpio_direction_input(struct gpio_chip *chip, unsigned int pin)
{
	sim_pins_turn(to_panel(chip), BIT(pin), 0, 0);
	return 0;
}

static int sim_gpio_direction_output(struct gpio_chip *chip, unsigned int pin, int level)
{
	sim_pins_turn(to_panel(chip), BIT(pin), BIT(pin), level ? BIT(pin) : 0);
	return 0;
}

static int sim_gpio_get(struct gpio_chip *chip, unsigned int pin)
{
	return !!sim_pins_sample(to_panel(chip), BIT(pin));
}

static int sim_gpio_get_multiple(struct gpio_chip *chip, unsigned long *pins,
				 unsigned long *levels)
{
	*levels = (*levels & ~*pins) | sim_pins_sample(to_panel(chip), *pins);
	return 0;
}

static SIM_GPIO_SET_TYPE sim_gpio_set(struct gpio_chip *chip, unsigned int pin, int level)
{
	sim_pins_set(to_panel(chip), BIT(pin), level ? BIT(pin) : 0);
	return SIM_GPIO_SET_DONE;
}

static SIM_GPIO_SET_TYPE sim_gpio_set_multiple(struct gpio_chip *chip, unsigned long *pins,
					       unsigned long *levels)
{
	sim_pins_set(to_panel(chip), *pins, *levels);
	return SIM_GPIO_SET_DONE;
}

int sim_gpio_add(struct device *dev, struct sim_panel *panel)
{
	struct sim_gpio *gpio;

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return -ENOMEM;

	gpio->panel = panel;
	gpio->chip.label = fwnode_get_name(dev_fwnode(dev));
	gpio->chip.parent = dev;
	gpio->chip.owner = THIS_MODULE;
	gpio->chip.base = -1;
	gpio->chip.ngpio = panel->nr_pins;
	gpio->chip.names = sim_pin_names;
	gpio->chip.get_direction = sim_gpio_get_direction;
	gpio->chip.direction_input = sim_gpio_direction_input;
	gpio->chip.direction_output = sim_gpio_direction_output;
	gpio->chip.get = sim_gpio_get;
	gpio->chip.set = sim_gpio_set;
	/* Without these, as in pinctrl-rp1, gpiolib takes the lines one by one in pin order. */
	if (!panel->posted_writes) {
		gpio->chip.get_multiple = sim_gpio_get_multiple;
		gpio->chip.set_multiple = sim_gpio_set_multiple;
	}
	return devm_gpiochip_add_data(dev, &gpio->chip, gpio);
}

int sim_gpio_probe(struct device *dev)
{
	struct sim_panel *panel = sim_panel_create(dev, 0);
	int ret;

	if (IS_ERR(panel))
		return PTR_ERR(panel);
	dev_set_drvdata(dev, panel);

	panel->posted_writes = device_property_read_bool(dev, "lcdterm,posted-writes");
	panel->has_pwm = device_property_present(dev, "#pwm-cells");
	if (panel->has_pwm) {
		ret = sim_pwm_add(dev);
		if (ret)
			return ret;
	}

	return sim_debugfs_add(dev, panel) ?: sim_gpio_add(dev, panel);
}
