// SPDX-License-Identifier: GPL-2.0
/* The chips that light AiP31068 modules. */
#include "../spec/board.h"
#include "lamp.h"

#define FULL		255

enum { PCA_MODE1, PCA_BLUE = 2, PCA_RED = 4, PCA_GRPPWM = 6, PCA_LEDOUT = 8, PCA_LAST = 0x0c };
enum { SGM_MODES = 4, SGM_RED = 6, SGM_FULL = 191 };
enum { SN_SHUTDOWN, SN_PWM = 4, SN_UPDATE = 7 };
enum { DFROBOT_RED = 1 };

#define PCA_MODE2	1
#define PCA_SLEEPS	BIT(4)
#define PCA_BLINKS	BIT(5)
#define PCA_INCREMENTS	BIT(7)
#define SN_ENABLED	BIT(5)
#define SN_SLEEPS	BIT(0)

/**
 * struct lamp_chip - a kind of light chip
 * @advance: returns the register at the pointer, and moves that on; NULL if it stays
 * @level: of red, green or blue, which are channels 0 to 2
 */
struct lamp_chip {
	u8 (*advance)(struct lamp *lamp);
	u8 (*level)(const struct lamp *lamp, int channel);
};

/* The pointer's top bits choose the registers that it goes round. */
static u8 pca9633_advance(struct lamp *lamp)
{
	static const u8 rounds[][2] = { { 0, PCA_LAST }, { 2, 5 }, { 6, 7 }, { 2, 7 } };
	const u8 *round = rounds[lamp->pointer >> 5 & 3];
	u8 number = lamp->pointer & 0x0f;

	if (lamp->pointer & PCA_INCREMENTS)
		lamp->pointer += (number == round[1] ? round[0] : (number + 1) & 0x0f) - number;
	return number;
}

static u8 pca9633_level(const struct lamp *lamp, int channel)
{
	const u8 *registers = lamp->registers;
	int number = PCA_RED - channel;
	u8 own = registers[PCA_MODE1] & PCA_SLEEPS ? 0 : registers[number];
	u8 group = registers[PCA_MODE2] & PCA_BLINKS ? FULL : registers[PCA_GRPPWM];
	const u8 by_mode[] = { 0, FULL, own, own * group / FULL };

	return by_mode[registers[PCA_LEDOUT] >> 2 * (number - PCA_BLUE) & 3];
}

static u8 sgm31323_level(const struct lamp *lamp, int channel)
{
	int level = lamp->registers[SGM_RED + channel] * FULL / SGM_FULL;

	return lamp->registers[SGM_MODES] >> 2 * channel & 3 ? min(level, FULL) : 0;
}

static u8 sn3193_advance(struct lamp *lamp)
{
	if (lamp->pointer == SN_UPDATE)
		lamp->latched = lamp->registers[SN_PWM];
	return lamp->pointer++;
}

static u8 sn3193_level(const struct lamp *lamp, int channel)
{
	(void)channel;
	return (lamp->registers[SN_SHUTDOWN] & (SN_ENABLED | SN_SLEEPS)) == SN_ENABLED ?
	       lamp->latched : 0;
}

static u8 dfrobot_level(const struct lamp *lamp, int channel)
{
	return lamp->registers[DFROBOT_RED + channel];
}

static const struct lamp_chip pca9633 = { pca9633_advance, pca9633_level };
static const struct lamp_chip sgm31323 = { NULL, sgm31323_level };
static const struct lamp_chip sn3193 = { sn3193_advance, sn3193_level };
static const struct lamp_chip dfrobot = { NULL, dfrobot_level };

void lamp_start(struct lamp *lamp, int address)
{
	*lamp = (struct lamp){ .chip = &pca9633 };
	if (address == boards[BOARD_GROVE_V5].light_address)
		lamp->chip = &sgm31323;
	else if (address == boards[BOARD_WAVESHARE].light_address)
		lamp->chip = &sn3193;
	else if (address == boards[BOARD_DFROBOT_V2].light_address)
		lamp->chip = &dfrobot;
	else
		lamp->registers[PCA_GRPPWM] = FULL;
}

static u8 *take_register(struct lamp *lamp)
{
	return &lamp->registers[lamp->chip->advance ? lamp->chip->advance(lamp) : lamp->pointer];
}

void lamp_write(struct lamp *lamp, u8 byte)
{
	*take_register(lamp) = byte;
}

u8 lamp_read(struct lamp *lamp)
{
	return *take_register(lamp);
}

int lamp_colour(const struct lamp *lamp)
{
	int colour = 0;

	for (int channel = 0; channel < 3; channel++)
		colour = colour << 8 | lamp->chip->level(lamp, channel);
	return colour;
}
