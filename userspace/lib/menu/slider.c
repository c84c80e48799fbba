// SPDX-License-Identifier: GPL-2.0 OR MIT
/* A bar that keys change. */
#include <math.h>

#include "prompt.h"

#define NUMBER_SIZE	32
/* On a panel of one row, a label must leave this much for the bar. */
#define SHORTEST_BAR	4

struct slider {
	struct prompt prompt;
	struct lcdterm *lcd;
	const char *label;
	double min, max, step;
	double *value;
	int (*changed)(double value, void *data);
	void *data;
};

static int format(char number[NUMBER_SIZE], double value)
{
	return snprintf(number, NUMBER_SIZE, "%.12g", value);
}

/* Room for any value, so that the bar keeps its length. */
static int number_width(const struct slider *slider)
{
	const double samples[] = {
		slider->min, slider->min + slider->step, slider->max - slider->step, slider->max,
		*slider->value,
	};
	char number[NUMBER_SIZE];
	int width = 0;

	for (size_t i = 0; i < ARRAY_SIZE(samples); i++)
		width = max(width, format(number, samples[i]));
	return width;
}

static int draw(struct prompt *prompt)
{
	struct slider *slider = (struct slider *)prompt;
	struct lcdterm *window = prompt->window;
	double fraction = (*slider->value - slider->min) / (slider->max - slider->min);
	int columns = lcdterm_columns(window), left = max(columns - number_width(slider), 0);
	int label = lcdterm_measure(window, slider->label), ret;
	char number[NUMBER_SIZE];

	format(number, *slider->value);
	ret = min(label, 0) ?: lcdterm_text(window, 0, 0, 0, LCDTERM_RIGHT, number);
	if (lcdterm_rows(window) > 1) {
		if (!ret && left > 1)
			ret = lcdterm_text(window, 0, 0, left - 1, LCDTERM_LEFT, slider->label);
		return ret ?: lcdterm_bars(window, 1, 0, 0, LCDTERM_RIGHTWARDS, &fraction, 1);
	}

	label = label && label + 1 + SHORTEST_BAR <= left ? label + 1 : 0;
	if (!ret && label)
		ret = lcdterm_text(window, 0, 0, label, LCDTERM_LEFT, slider->label);
	if (ret || !left)
		return ret;
	return lcdterm_bars(window, 0, label, left - label, LCDTERM_RIGHTWARDS, &fraction, 1);
}

/* Sums of 0.1 drift. This is the number that the glass shows, and a true 0. */
static double tidy(double value, double step)
{
	char number[NUMBER_SIZE];

	format(number, value);
	return fabs(value) < step / 1e9 ? 0 : strtod(number, NULL);
}

static int press(struct prompt *prompt, const struct key *key)
{
	struct slider *slider = (struct slider *)prompt;
	/* Clockwise is down a list, and yet more of anything. */
	int steps = key->turn ?: (key->code == KEY_UP || key->code == KEY_RIGHT) -
				 (key->code == KEY_DOWN || key->code == KEY_LEFT);
	double value = tidy(*slider->value + steps * slider->step, slider->step);
	int ret;

	value = clamp(value, slider->min, slider->max);
	if (!steps || value == *slider->value)
		return 0;
	*slider->value = value;
	ret = slider->changed ? slider->changed(value, slider->data) : 0;
	if (ret)
		lcd_fail(slider->lcd, ECANCELED, "the program ended the slider");
	return ret;
}

int lcdterm_slider(struct lcdterm_keys *keys, const char *label, double min, double max,
		   double step, double *value, int timeout_ms,
		   int (*changed)(double value, void *data), void *data)
{
	struct slider slider = {
		.prompt = { .draw = draw, .press = press, .tick_ms = NEVER },
		.lcd = keys->lcd,
		.label = label ?: "",
		.min = min,
		.max = max,
		.step = step,
		.value = value,
		.changed = changed,
		.data = data,
	};

	if (!(min < max) || !isfinite(max - min))
		return lcd_fail(keys->lcd, EINVAL, "the minimum, %g, must be below the maximum, %g",
				min, max);
	if (!(step > 0) || !isfinite(step))
		return lcd_fail(keys->lcd, EINVAL, "the step must be above 0, not %g", step);
	if (!(*value >= min && *value <= max))
		return lcd_fail(keys->lcd, EINVAL, "the value must be from %g to %g, not %g",
				min, max, *value);
	return lcd_prompt(&slider.prompt, keys, timeout_ms);
}
