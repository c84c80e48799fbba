// SPDX-License-Identifier: GPL-2.0
/*
 * Which expander is at an address, and how it is wired.
 *
 * On a PCF8574 every byte reaches the pins. So until the chip is known, no byte
 * raises pin 2, 4 or 6, where the three pin orders have E.
 */
#include <stdio.h>

#include "../cli.h"
#include "../host/i2c.h"
#include "steps.h"

#define ALL_HIGH	0xff
/* E is low in every order, and with PCF_READING both RS and R/W of the common one are high. */
#define PCF_IDLE	0xa9
#define PCF_READING	0xab
#define PCF_PIN_5	BIT(5)
/* The data lines of each order, less the one that is the light in the other. */
#define UPPER_DATA	0x70
#define LOWER_DATA	0x07
#define MJKDZ_E		BIT(boards[BOARD_MJKDZ].pins[SIGNAL_E1])
#define NIBBLES_TO_READ	8

#define MCP_IODIR	0x00
#define MCP_IPOL	0x01
#define MCP_IOCON	0x05	/* on an MCP23017 too, or else it is one that is 0 anyway */
#define MCP_GPPU	0x06
#define MCP_GPIO	0x09
/*
 * These move no pin. On a PCA9554 the first only inverts what is read, and the second does
 * not exist. The third is read-only on an MCP23008.
 */
#define SCRATCH		0x02
#define MCP_SCRATCH	0x04
#define MCP23017_SCRATCH	0x07
#define WIDE_HK_E	BIT(boards[BOARD_WIDE_HK].pins[SIGNAL_E1])

/* An OLED's lowest bit of address is a pin. A PCF8574A may have either address too. */
#define OLED_SA0	1
#define OLED_STATUS	0x00	/* the control byte that chooses it */
#define US2066_ID	0x21

#define LIGHT_OF(board)	BIT(boards[board].pins[SIGNAL_BACKLIGHT])

static void expect(bool answered)
{
	if (!answered)
		err(1, "the board does not answer; check its four wires");
}

static void set(int chip, unsigned char reg, unsigned char value)
{
	expect(i2c_write_register(chip, reg, value));
}

/* @byte is a PCF8574's levels, or an MCP's register. */
static unsigned char exchange(int chip, unsigned char byte)
{
	expect(i2c_write_byte(chip, byte) && i2c_read_byte(chip, &byte));
	return byte;
}

/* Whether @reg keeps what is written to it. It then gets its value back. */
static bool has_register(int chip, unsigned char reg)
{
	unsigned char before, other;

	if (!i2c_write_byte(chip, reg) || !i2c_read_byte(chip, &before))
		return false;
	other = before == PCF_IDLE ? PCF_READING : PCF_IDLE;
	if (!i2c_write_register(chip, reg, other) || exchange(chip, reg) != other)
		return false;
	set(chip, reg, before);
	return true;
}

/*
 * With every pin high, a panel in any order is being read, and pulls some data
 * lines low. Nothing fights it, as a PCF8574's highs are only pull-ups.
 * NULL if none is pulled low, as where R/W is grounded.
 */
static const struct board *find_pin_order(int chip, unsigned char *levels)
{
	expect(i2c_write_byte(chip, PCF_READING));
	for (int i = 0; i < NIBBLES_TO_READ; i++) {
		const struct board *board = NULL;

		*levels = exchange(chip, ALL_HIGH);
		if (~*levels & UPPER_DATA)
			board = &boards[BOARD_PCF8574];
		else if (~*levels & LOWER_DATA)
			board = ~exchange(chip, ALL_HIGH & ~MJKDZ_E) & 0x0f ?
				&boards[BOARD_LCDXIO] : &boards[BOARD_MJKDZ];
		expect(i2c_write_byte(chip, PCF_READING));
		if (board)
			return board;
	}
	return NULL;
}

static void identify_pcf8574(int chip, struct guesses *guesses)
{
	const struct board *const orders[] = {
		&boards[BOARD_PCF8574], &boards[BOARD_MJKDZ], &boards[BOARD_LCDXIO],
	}, *likeliest;
	unsigned char levels;

	set(chip, SCRATCH, PCF_IDLE);
	expect(i2c_read_byte(chip, &levels));
	guesses->single_byte = !(levels & PCF_PIN_5);

	likeliest = find_pin_order(chip, &levels);
	guesses->first_is_proven = likeliest;
	if (!likeliest)
		likeliest = &boards[BOARD_PCF8574];
	add_guess(guesses, likeliest);
	for (size_t i = 0; i < ARRAY_SIZE(orders); i++)
		if (orders[i] != likeliest)
			add_guess(guesses, orders[i]);

	/* On most boards, the transistor of a light that is active high holds its pin low. */
	guesses->light_is_inverted =
		!!(levels & BIT(likeliest->pins[SIGNAL_BACKLIGHT])) != likeliest->active_low;
}

static unsigned char pins_held_low(int chip, unsigned char pull_ups)
{
	set(chip, MCP_GPPU, pull_ups);
	return ~exchange(chip, MCP_GPIO) & ~WIDE_HK_E;
}

/*
 * An MCP23008 drives hard, so a wrong order on WIDE.HK's board, the only one
 * whose panel can be read, could damage both chips. It is told by its light's
 * transistor, as the others are, and by a panel that answers its E.
 */
static void identify_mcp23008(int chip, struct guesses *guesses)
{
	static const unsigned char touched[] = { MCP_GPPU, MCP_IPOL, MCP_IODIR };
	unsigned char before[ARRAY_SIZE(touched)], low, low_with_e;

	for (size_t i = 0; i < ARRAY_SIZE(touched); i++)
		before[i] = exchange(chip, touched[i]);
	set(chip, MCP_IODIR, ALL_HIGH);
	set(chip, MCP_IPOL, 0);
	low = pins_held_low(chip, ALL_HIGH & ~WIDE_HK_E);
	low_with_e = pins_held_low(chip, ALL_HIGH);
	set(chip, MCP_GPPU, 0);

	if (low & LIGHT_OF(BOARD_WIDE_HK) || low != low_with_e) {
		add_guess(guesses, &boards[BOARD_WIDE_HK]);
	} else if (low == LIGHT_OF(BOARD_ELECFREAKS)) {
		add_guess(guesses, &boards[BOARD_ELECFREAKS]);
	} else if (low == LIGHT_OF(BOARD_MLT_BLUE)) {
		add_guess(guesses, &boards[BOARD_MLT_BLUE]);
	} else if (!low) {
		add_guess(guesses, &boards[BOARD_MCP23008]);
		add_guess(guesses, &boards[BOARD_JEELABS]);
	} else {
		for (size_t i = 0; i < ARRAY_SIZE(touched); i++)
			set(chip, touched[i], before[i]);
	}
}

void identify_expander(int chip, struct guesses *guesses)
{
	unsigned char iocon;

	/* E is high after power-up, and must fall before RS and R/W move. */
	expect(i2c_write_byte(chip, PCF_READING));
	if (!has_register(chip, SCRATCH)) {
		identify_pcf8574(chip, guesses);
		return;
	}
	if (!has_register(chip, MCP_SCRATCH))
		die("this is a PCA9554 or a chip like it, which lcdterm does not drive by itself;\n"
		    "its registers are as they were");

	iocon = exchange(chip, MCP_IOCON);
	set(chip, MCP_IOCON, 0);
	if (has_register(chip, MCP23017_SCRATCH))
		add_guess(guesses, &boards[BOARD_PLATE]);
	else
		identify_mcp23008(chip, guesses);
	if (guesses->count)
		return;

	set(chip, MCP_IOCON, iocon);
	die("this MCP23008 is wired like no known backpack, and a guess could damage it;\n"
	    "its registers are as they were: give its pins to 'lcdctl attach'");
}

/*
 * To an OLED a lone byte is only a control byte, and neither of these chooses its RAM. A US2066
 * gives its address and its ID in turn, and an SSD1306 one status whatever came before.
 */
bool identify_oled(const struct site *site, int chip, struct guesses *guesses)
{
	unsigned char before, first, second;

	if ((site->address & ~OLED_SA0) != chip_drivers[CHIP_US2066].address)
		return false;

	before = exchange(chip, PCF_READING);
	first = exchange(chip, OLED_STATUS);
	expect(i2c_read_byte(chip, &second));
	if (first != second && (first == US2066_ID || second == US2066_ID)) {
		add_guess(guesses, &boards[BOARD_US2066]);
		return true;
	}
	if (before == first)
		die("this seems to be a graphic OLED, such as an SSD1306, which lcdterm\n"
		    "does not drive; it is as it was. If you know that it has a US2066, run:\n"
		    "sudo lcdctl attach --save lcdterm-i2c,us2066,bus=%d,addr=%#x",
		    site->bus.number, site->address);
	return false;
}

void blink_backpack(int chip)
{
	static unsigned char levels = PCF_IDLE;

	levels ^= LIGHT_OF(BOARD_PCF8574) | LIGHT_OF(BOARD_MJKDZ);
	expect(i2c_write_byte(chip, levels));
}
