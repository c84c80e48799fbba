// SPDX-License-Identifier: GPL-2.0
/* Driving a panel from userspace: slowly, so that the slowest controller keeps up. */
#include "../cli.h"
#include "bitbang.h"

#define CLEAR			0x01
#define ENTRY_INCREMENT		0x06
#define DISPLAY_ON		0x0c
#define OLED_TEXT_AND_POWER	0x17	/* to any other controller, a cursor move */
#define FUNCTION_SET		0x20
#define FUNCTION_8_BITS		0x10
#define FUNCTION_2_LINES	0x08
#define SET_ADDRESS		0x80
#define SECOND_LINE		0x40

#define OLED_SYNC_STROBES	5
#define WAKE_STROBES		3

#define EDGE_SECONDS		0.000005
#define SHORT_SECONDS		0.0002
#define LONG_SECONDS		0.01
#define POWER_UP_SECONDS	0.05

void bitbang_set(const struct port *port, const struct wiring *wiring, unsigned int high)
{
	port->set(wiring, high);
	sleep_seconds(EDGE_SECONDS);
}

/*
 * @control is RS and the enables. On a 4-bit bus the low half of @byte goes nowhere.
 * The lines of one call may change in any order, so E moves in calls of its own.
 */
static void strobe(const struct port *port, const struct wiring *wiring, unsigned int control,
		   unsigned char byte)
{
	unsigned int steady = (control & ~BOTH_ENABLES) | byte << SIGNAL_DB0;

	if (!wiring->backlight_active_low)
		steady |= BIT(SIGNAL_BACKLIGHT);
	bitbang_set(port, wiring, steady);
	bitbang_set(port, wiring, steady | control);
	bitbang_set(port, wiring, steady);
}

static void send_byte(const struct port *port, const struct wiring *wiring, unsigned int control,
		      unsigned char byte)
{
	strobe(port, wiring, control, byte);
	if (!is_wired(wiring, SIGNAL_DB0))
		strobe(port, wiring, control, byte << 4);
	sleep_seconds(SHORT_SECONDS);
}

void bitbang_initialise(const struct port *port, const struct wiring *wiring)
{
	unsigned char function = FUNCTION_SET;

	if (is_wired(wiring, SIGNAL_DB0))
		function |= FUNCTION_8_BITS;
	if (wiring->rows > 1 || wiring->split_row)
		function |= FUNCTION_2_LINES;

	sleep_seconds(POWER_UP_SECONDS);
	/* Nothing else brings a Winstar OLED back into step on 4 bits. */
	for (int i = 0; i < OLED_SYNC_STROBES && !(function & FUNCTION_8_BITS); i++) {
		strobe(port, wiring, BOTH_ENABLES, 0);
		sleep_seconds(LONG_SECONDS);
	}
	/* These reach 8-bit mode from any state, even with half a byte pending. */
	for (int i = 0; i < WAKE_STROBES; i++) {
		strobe(port, wiring, BOTH_ENABLES, FUNCTION_SET | FUNCTION_8_BITS);
		sleep_seconds(LONG_SECONDS);
	}
	if (!(function & FUNCTION_8_BITS)) {
		strobe(port, wiring, BOTH_ENABLES, FUNCTION_SET);
		sleep_seconds(SHORT_SECONDS);
	}

	send_byte(port, wiring, BOTH_ENABLES, function);
	send_byte(port, wiring, BOTH_ENABLES, OLED_TEXT_AND_POWER);
	send_byte(port, wiring, BOTH_ENABLES, DISPLAY_ON);
	send_byte(port, wiring, BOTH_ENABLES, CLEAR);
	sleep_seconds(LONG_SECONDS);
	send_byte(port, wiring, BOTH_ENABLES, ENTRY_INCREMENT);
}

void bitbang_write_row(const struct port *port, const struct wiring *wiring, int row,
		       const char *text)
{
	unsigned int enable = BIT(SIGNAL_E1);
	int address = row % 2 * SECOND_LINE;

	if (row >= 2 && is_wired(wiring, SIGNAL_E2))
		enable = BIT(SIGNAL_E2);
	else if (row >= 2)
		address += wiring->columns;

	send_byte(port, wiring, enable, SET_ADDRESS | address);
	for (int column = 0; column < wiring->columns; column++) {
		if (wiring->split_row && column == wiring->columns / 2)
			send_byte(port, wiring, enable, SET_ADDRESS | SECOND_LINE);
		send_byte(port, wiring, enable | BIT(SIGNAL_RS), text[column]);
	}
}
