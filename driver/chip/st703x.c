// SPDX-License-Identifier: GPL-2.0 OR MIT
/*
 * Sitronix's ST7032 and ST7036, which make the voltage of their glass:
 *
 * V0 = VDD x gain x (contrast + 36) / 100
 */

#include <linux/bits.h>
#include <linux/minmax.h>

#include "script.h"

/* In Function Set. */
#define POWER_TABLE	BIT(0)

/* The instructions of that table. */
#define BIAS		0x14
#define  BIAS_QUARTER	BIT(3)
#define  BIAS_3_ROWS	BIT(0)
#define POWER		0x50
#define  POWER_BOOSTER	BIT(2)
#define FOLLOWER_ON	0x68
#define CONTRAST_LOW	0x70

#define MAX_CONTRAST	63
#define CONTRAST_OFFSET	36

/* By the low bits of the follower's instruction. */
static const u16 gain_percent[] = { 100, 125, 150, 180, 200, 250, 300, 375 };

struct drive {
	u8 bias;
	u8 gain;
	u8 contrast;
};

/* At 3.3 V, and at 5 V. Each gives 4.5 V. */
static const struct drive st7032_drives[2] = { { BIAS, 4, 32 }, { BIAS, 1, 36 } };

/* Likewise for one, two and three lines, from the datasheet of EA's DOG-M modules. */
static const struct drive st7036_drives[3][2] = {
	{ { BIAS, 5, 28 }, { BIAS | BIAS_QUARTER, 2, 20 } },
	{ { BIAS, 5, 24 }, { BIAS | BIAS_QUARTER, 1, 36 } },
	{ { BIAS | BIAS_3_ROWS, 6, 18 }, { BIAS | BIAS_QUARTER | BIAS_3_ROWS, 4, 12 } },
};

static const struct drive *drive_of(const struct lcdterm_script *script)
{
	int lines = script->frame->rows ?: 1 + script->frame->two_lines;

	if (script->config->chip == LCDTERM_ST7032)
		return &st7032_drives[script->config->five_volts];

	return &st7036_drives[lines - 1][script->config->five_volts];
}

/*
 * The top is where V0 reaches what feeds it: VDD, which the booster doubles. The
 * booster is rated for 3.5 V at most, so V0 never passes the glass's 7 V.
 */
static int contrast_of(const struct lcdterm_script *script)
{
	const struct drive *drive = drive_of(script);
	int feed_percent = script->config->five_volts ? 100 : 200;
	int top = min(100 * feed_percent / gain_percent[drive->gain] - CONTRAST_OFFSET,
		      MAX_CONTRAST);
	int above = script->frame->contrast - LCDTERM_USUAL_CONTRAST;
	int range = above > 0 ? top - drive->contrast : drive->contrast;

	return drive->contrast + above * range / LCDTERM_USUAL_CONTRAST;
}

static void add_contrast(struct lcdterm_script *script)
{
	u8 booster = script->config->five_volts ? 0 : POWER_BOOSTER;
	int contrast = contrast_of(script);

	lcdterm_script_instruct(script, CONTRAST_LOW | (contrast & GENMASK(3, 0)));
	lcdterm_script_instruct(script, POWER | booster | contrast >> 4);
}

void lcdterm_st703x_set_up(struct lcdterm_script *script)
{
	const struct drive *drive = drive_of(script);
	u8 function = lcdterm_script_function(script);

	/* An ST7032's bias instruction also sets its clock, which may be slow until then. */
	lcdterm_script_add(script, LCDTERM_CMD_SLOW, function | POWER_TABLE);
	lcdterm_script_add(script, LCDTERM_CMD_SLOW, drive->bias);
	add_contrast(script);
	lcdterm_script_add(script,
			   script->just_powered ? LCDTERM_CMD_POWER_ON : LCDTERM_CMD_INSTRUCTION,
			   FOLLOWER_ON | drive->gain);
	lcdterm_script_instruct(script, function);
}

void lcdterm_st703x_set_contrast(struct lcdterm_script *script)
{
	lcdterm_script_instruct(script, lcdterm_script_function(script) | POWER_TABLE);
	add_contrast(script);
	lcdterm_script_instruct(script, lcdterm_script_function(script));
}
