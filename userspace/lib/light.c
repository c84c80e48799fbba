// SPDX-License-Identifier: GPL-2.0 OR MIT
/* The backlight: the panel's switch, and the lamp that may dim or colour it. */
#include "handle.h"

#define FULL_LEVEL	255
#define WHITE		0xffffff

/* The number that an attribute of the lamp begins with, or @absent. */
static int lamp_number(struct lcdterm *lcd, const char *name, int absent)
{
	char value[LCDTERM_TEXT_SIZE];

	return lcd_get(lcd, name, value) < 0 ? absent : atoi(value);
}

static int set_colour(struct lcdterm *lcd, int brightest, int colour)
{
	int levels[] = { colour >> 16, colour >> 8 & 0xff, colour & 0xff };
	int full = brightest > 1 ? FULL_LEVEL : 1;
	char text[64];

	/* Colours that only switch keep the hue of a dim one, rather than all going dark. */
	for (size_t i = 0; i < ARRAY_SIZE(levels); i++)
		full = max(full, levels[i]);
	for (size_t i = 0; i < ARRAY_SIZE(levels); i++)
		levels[i] = (levels[i] * brightest + full / 2) / full;
	snprintf(text, sizeof(text), "%d %d %d", levels[0], levels[1], levels[2]);
	return lcd_set(lcd, LAMP "multi_intensity", text);
}

static int set_brightness(struct lcdterm *lcd, int brightest, double percent)
{
	char text[16];
	int ret;

	snprintf(text, sizeof(text), "%d", (int)(percent * brightest / 100 + 0.5) ?: 1);
	ret = lcd_set(lcd, LAMP "brightness", text);
	return ret == -ENOENT ? 0 : ret;
}

/* Darkness is left to the switch, so that "on" brings back the light as it was. */
int lcdterm_light(struct lcdterm *lcd, int on, double percent, int colour)
{
	int brightest = lamp_number(lcd, LAMP "max_brightness", 1) ?: 1, ret = 0;

	if ((percent != LCDTERM_KEEP && !(percent >= 0 && percent <= 100)) ||
	    colour < LCDTERM_KEEP || colour > WHITE)
		return lcd_fail(lcd, EINVAL, "give 0 to 100 percent, and a colour up to 0xffffff");
	if (colour > 0 && lamp_number(lcd, LAMP "multi_intensity", -1) < 0)
		return lcd_fail(lcd, ENOTSUP, "lcd%d's light has only one colour", lcd->number);
	if (percent > 0 && percent < 100 && brightest == 1)
		return lcd_fail(lcd, ENOTSUP, "lcd%d's light cannot be dimmed; give on or off",
				lcd->number);

	on = on && percent && colour;
	if (on && percent < 0 && !lamp_number(lcd, LAMP "brightness", 1))
		percent = 100;
	if (!on)
		ret = lcd_set(lcd, "backlight", "0");
	if (!ret && colour > 0)
		ret = set_colour(lcd, brightest, colour);
	if (!ret && percent > 0)
		ret = set_brightness(lcd, brightest, percent);
	return ret || !on ? ret : lcd_set(lcd, "backlight", "1");
}
