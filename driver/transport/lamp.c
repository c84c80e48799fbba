// SPDX-License-Identifier: GPL-2.0
/* The chips that light AiP31068 modules, set up as their vendors' libraries do. */

#include <linux/kernel.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "board_table.h"
#include "lamp.h"

#define PCA9633								\
	.channels = 3, .levels = { 0x04, 0x03, 0x02 }, .full = 255,	\
	.setting_count = 3,						\
	.settings = { { 0x00, 0x00 }, { 0x08, 0xff }, { 0x01, 0x20 } }

static const struct lcdterm_lamp_chip chips[] = {
	{ LCDTERM_LIGHT_GROVE_V4, PCA9633 },
	{ LCDTERM_LIGHT_WAVESHARE_RGB, PCA9633 },
	{ LCDTERM_LIGHT_DFROBOT_V1, PCA9633 },
	{
		/* An SGM31323, whose level 0 still glows. */
		LCDTERM_LIGHT_GROVE_V5,
		.channels = 3, .levels = { 0x06, 0x07, 0x08 }, .full = 191,
		.latch = 0x04, .switches = { 0x01, 0x04, 0x10 },
	}, {
		/* An SN3193, as is the next. */
		LCDTERM_LIGHT_WAVESHARE,
		.channels = 1, .levels = { 0x04 }, .full = 255, .latch = 0x07,
		.setting_count = 4,
		.settings = { { 0x00, 0x20 }, { 0x02, 0x00 }, { 0x03, 0x00 }, { 0x1d, 0x01 } },
	}, {
		/* At 10 mA, where Waveshare's takes 42. Scripts know its LED as a colour one. */
		LCDTERM_LIGHT_DFROBOT_V1_1, .takes_colour = true,
		.channels = 1, .levels = { 0x04 }, .full = 255, .latch = 0x07,
		.setting_count = 4,
		.settings = { { 0x00, 0x20 }, { 0x01, 0x00 }, { 0x02, 0x01 }, { 0x03, 0x04 } },
	}, {
		LCDTERM_LIGHT_DFROBOT_V2,
		.channels = 3, .levels = { 0x01, 0x02, 0x03 }, .full = 255,
	},
};

/* Return: the chip, or NULL. */
const struct lcdterm_lamp_chip *lcdterm_lamp_find(const char *name)
{
	int i;

	for (i = 0; i < ARRAY_SIZE(chips); i++)
		if (!strcmp(name, chips[i].name))
			return &chips[i];

	return NULL;
}

/* A light of one colour is as bright as the brightest that is asked for. */
static u8 level_of(const struct lcdterm_lamp *lamp, int channel)
{
	const u8 *levels = lamp->light.levels;

	if (!lamp->light.on)
		return 0;
	if (lamp->chip->channels == LCDTERM_COLOURS)
		return levels[channel];

	return max3(levels[LCDTERM_RED], levels[LCDTERM_GREEN], levels[LCDTERM_BLUE]);
}

static int write_levels(const struct lcdterm_lamp *lamp)
{
	const struct lcdterm_lamp_chip *chip = lamp->chip;
	u8 level, switches = 0;
	int i, ret;

	for (i = 0; i < chip->channels; i++) {
		level = level_of(lamp, i);
		if (level)
			switches |= chip->switches[i];

		ret = lcdterm_i2c_write(&lamp->i2c, chip->levels[i], level * chip->full / U8_MAX);
		if (ret)
			return ret;
	}

	return chip->latch ? lcdterm_i2c_write(&lamp->i2c, chip->latch, switches) : 0;
}

/* Each change sets the chip up anew: not all can be asked whether they need it. */
int lcdterm_lamp_set(struct lcdterm_lamp *lamp, const struct lcdterm_light *light)
{
	int ret;

	if (lamp->known && !memcmp(&lamp->light, light, sizeof(*light)))
		return 0;
	lamp->light = *light;

	ret = lcdterm_i2c_apply(&lamp->i2c, lamp->chip->settings, lamp->chip->setting_count);
	if (!ret)
		ret = write_levels(lamp);
	lamp->known = !ret;

	return ret;
}
