// SPDX-License-Identifier: GPL-2.0
/* The levels and directions of a panel's GPIO lines. */

#include <linux/bitops.h>
#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/log2.h>

#include "gpio_lines.h"

/* The strictest figure of any datasheet. */
#define HOLD_NS		40

/*
 * A write may only be posted, as over PCIe to a Raspberry Pi 5's pins, and land
 * right beside the next. A read returns only after it has, so a delay starts here.
 */
static void await_lines(struct lcdterm_lines *lines, unsigned long moved)
{
	moved &= ~lines->on_expander;
	if (moved)
		gpiod_get_raw_value(lines->descs[__fls(moved)]);
}

static int set_together(struct lcdterm_lines *lines, unsigned long mask, unsigned long levels)
{
	struct gpio_desc *descs[LINE_COUNT];
	unsigned int line, count = 0;
	unsigned long values = 0;

	for_each_set_bit(line, &mask, LINE_COUNT) {
		if (levels & BIT(line))
			values |= BIT(count);
		descs[count++] = lines->descs[line];
	}

	return gpiod_set_array_value_cansleep(count, descs, NULL, &values);
}

/* Set the lines in @mask to @levels with one call, which names only those that move. */
int lcdterm_lines_set(struct lcdterm_lines *lines, unsigned long mask, unsigned long levels)
{
	unsigned long moving = (lines->levels ^ levels) & mask;
	int ret = 0;

	if (!moving)
		return 0;
	lines->levels ^= moving;

	/* E may only just have fallen. */
	if (moving & ~ENABLE_LINES)
		ndelay(HOLD_NS);

	/* The call for one line takes half the time, but would lose an expander's errors. */
	if (is_power_of_2(moving) && !(moving & lines->on_expander))
		gpiod_set_value(lines->descs[__ffs(moving)], !!(levels & moving));
	else
		ret = set_together(lines, moving, levels);
	await_lines(lines, moving);

	return ret;
}

/* Unlike setting a value, this reports errors on every kernel. */
static int drive(struct lcdterm_lines *lines, unsigned int line, bool high)
{
	__assign_bit(line, &lines->levels, high);

	return gpiod_direction_output(lines->descs[line], high);
}

static int drive_low(struct lcdterm_lines *lines, unsigned long mask)
{
	unsigned int line;
	int ret;

	for_each_set_bit(line, &mask, LINE_COUNT) {
		ret = drive(lines, line, false);
		if (ret)
			return ret;
	}
	await_lines(lines, mask);
	ndelay(HOLD_NS);

	return 0;
}

/* The host lets go of the data lines before R/W rises, and takes them after it falls. */
int lcdterm_lines_turn(struct lcdterm_lines *lines, bool reading)
{
	unsigned int line;
	int ret;

	if (lines->reading == reading)
		return 0;
	lines->reading = reading;
	ndelay(HOLD_NS);

	if (!reading) {
		ret = drive_low(lines, BIT(LINE_RW));
		if (ret)
			return ret;

		return drive_low(lines, lines->data);
	}

	for_each_set_bit(line, &lines->data, LINE_COUNT) {
		ret = gpiod_direction_input(lines->descs[line]);
		if (ret)
			return ret;
	}

	return 0;
}

/*
 * Make an expander's driver write its outputs, and hear whether it could. One that
 * caches registers does so only for a change, so flip an idle line if there is one.
 */
int lcdterm_lines_touch_expander(struct lcdterm_lines *lines)
{
	unsigned int line;

	if (!lines->on_expander)
		return 0;

	line = __ffs(lines->on_expander);

	return drive(lines, line, BIT(line) & IDLE_LINES & ~lines->levels);
}

int lcdterm_lines_park(struct lcdterm_lines *lines)
{
	int ret;

	lines->reading = false;
	ret = drive_low(lines, ENABLE_LINES);
	if (ret)
		return ret;

	ret = drive_low(lines, BIT(LINE_RS) | BIT(LINE_RW));
	if (ret)
		return ret;

	return drive_low(lines, lines->data);
}

/*
 * An expander that has lost its power is all inputs, though its driver's cache says
 * otherwise. Changing one direction writes them all, that of E too, which may not float.
 */
int lcdterm_lines_restore_directions(struct lcdterm_lines *lines)
{
	unsigned int line;
	int ret;

	for_each_set_bit(line, &lines->floatable, LINE_COUNT) {
		ret = gpiod_direction_input(lines->descs[line]);
		if (ret)
			return ret;

		ret = drive(lines, line, false);
		if (ret)
			return ret;
	}

	return 0;
}

/* Take @desc as @line, and drive it low. */
int lcdterm_lines_add(struct lcdterm_lines *lines, unsigned int line, struct gpio_desc *desc)
{
	lines->descs[line] = desc;
	__assign_bit(line, &lines->on_expander, gpiod_cansleep(desc));

	return drive_low(lines, BIT(line));
}

/* A shift register has no inputs, and gpiolib would say so at every repair. */
int lcdterm_lines_find_floatable(struct lcdterm_lines *lines)
{
	unsigned long idle = lines->on_expander & IDLE_LINES;

	if (!idle || gpiod_direction_input(lines->descs[__ffs(idle)]))
		return 0;
	lines->floatable = idle;

	return drive(lines, __ffs(idle), false);
}
