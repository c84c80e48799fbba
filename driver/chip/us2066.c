// SPDX-License-Identifier: GPL-2.0 OR MIT
/* WiseChip's US2066, also sold as the SSD1311: an OLED with three tables of instructions. */

#include <linux/bits.h>

#include "script.h"

/* In Function Set. */
#define EXTENDED_TABLE	BIT(1)

/* The instructions of that table. The two that select are followed by data. */
#define SCAN_UPRIGHT	0x06
#define LAYOUT		0x08
#define  LAYOUT_ROWS	BIT(0)
#define SELECT_VDD	0x71
#define  VDD_REGULATED	0x5c
#define SELECT_ROM	0x72
#define  ROM_SHIFT	2
#define LEAVE_OLED	0x78
#define ENTER_OLED	0x79
#define NO_SCROLL	0x80

/* Those of the OLED table, each followed by its argument. */
#define FADE		0x23
#define BRIGHTNESS	0x81
#define CLOCK		0xd5
#define PHASES		0xd9
#define SEGMENTS	0xda
#define  ALTERNATE	BIT(4)
#define VCOMH		0xdb
#define VSL_AND_GPIO	0xdc

/* With LAYOUT_ROWS, two lines mean four rows and one means three. */
static u8 function(const struct lcdterm_script *script)
{
	const struct lcdterm_frame *frame = script->frame;

	return lcdterm_cmd_function(false, frame->two_lines && frame->rows != 3, false).byte;
}

static void select_by_data(struct lcdterm_script *script, u8 instruction, u8 data)
{
	lcdterm_script_instruct(script, instruction);
	lcdterm_script_add(script, LCDTERM_CMD_WRITE, data);
}

static void set(struct lcdterm_script *script, u8 instruction, u8 argument)
{
	lcdterm_script_instruct(script, instruction);
	lcdterm_script_instruct(script, argument);
}

static void enter_oled_table(struct lcdterm_script *script)
{
	lcdterm_script_instruct(script, ENTER_OLED);
	set(script, BRIGHTNESS, script->frame->contrast * 255 / LCDTERM_MAX_CONTRAST);
}

static void leave_oled_table(struct lcdterm_script *script)
{
	lcdterm_script_instruct(script, LEAVE_OLED);
	lcdterm_script_instruct(script, function(script));
}

void lcdterm_us2066_get_in_step(struct lcdterm_script *script)
{
	/* An argument, if one is awaited. In the plain table it is a CGRAM address. */
	lcdterm_script_instruct(script, LEAVE_OLED);
	/* Two whole bytes. Pins are said to set the width, but other drivers do not trust that. */
	if (!script->eight_bits)
		lcdterm_script_slip_in_step(script, 0);
	leave_oled_table(script);
}

/* The OLED's settings are those of Newhaven's start-up. */
void lcdterm_us2066_set_up(struct lcdterm_script *script)
{
	const struct lcdterm_config *config = script->config;

	lcdterm_script_instruct(script, function(script) | EXTENDED_TABLE);
	select_by_data(script, SELECT_VDD, config->five_volts ? VDD_REGULATED : 0);
	lcdterm_script_instruct(script, LAYOUT | (script->frame->rows ? LAYOUT_ROWS : 0));
	lcdterm_script_instruct(script, SCAN_UPRIGHT);
	lcdterm_script_instruct(script, NO_SCROLL);
	select_by_data(script, SELECT_ROM, script->frame->rom << ROM_SHIFT);

	enter_oled_table(script);
	set(script, CLOCK, 0x70);
	set(script, SEGMENTS, config->sequential_segments ? 0 : ALTERNATE);
	set(script, VSL_AND_GPIO, 0x00);
	set(script, PHASES, 0xf1);
	set(script, VCOMH, 0x40);
	set(script, FADE, 0x00);
	leave_oled_table(script);
}

void lcdterm_us2066_set_contrast(struct lcdterm_script *script)
{
	lcdterm_script_instruct(script, function(script) | EXTENDED_TABLE);
	enter_oled_table(script);
	leave_oled_table(script);
}
