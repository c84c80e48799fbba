// SPDX-License-Identifier: GPL-2.0
/* An HD44780 that is never busy. It shares nothing with the simulator, which judges it. */
#include "controller.h"

#define SECOND_LINE	0x40
#define DDRAM_MASK	0x7f
#define CGRAM_MASK	0x3f
/* DB3 to DB0 are not wired on a backpack, and the controller pulls them up. */
#define OPEN_LINES	0x0f

/* A real one starts dark and with one line, but that would blank a panel that is only probed. */
void controller_start(struct controller *controller, bool two_lines)
{
	*controller = (struct controller){ .layout = { .is_on = true, .two_lines = two_lines } };
	memset(controller->ddram, ' ', sizeof(controller->ddram));
}

int controller_shifted(const struct controller *controller, int index)
{
	int size = lcdterm_line_size(controller->layout.two_lines);

	return index / size * SECOND_LINE + (index + controller->layout.shift) % size;
}

/* The end of either line leads to the start of the other. */
static void step(struct controller *controller, bool back)
{
	int last = lcdterm_line_size(controller->layout.two_lines) - 1;
	int line = controller->layout.two_lines ? SECOND_LINE : 0;
	int address = controller->address, other = ~address & line;

	if (controller->in_cgram)
		controller->address = (address + (back ? -1 : 1)) & CGRAM_MASK;
	else if ((address & ~line) == (back ? 0 : last))
		controller->address = other + (back ? last : 0);
	else
		controller->address = (address + (back ? -1 : 1)) & DDRAM_MASK;
}

static void shift(struct layout *layout, bool right)
{
	layout->shift = (layout->shift + (right ? LCDTERM_DDRAM_SIZE - 1 : 1)) % LCDTERM_DDRAM_SIZE;
}

static void seek(struct controller *controller, bool in_cgram, u8 address)
{
	controller->in_cgram = in_cgram;
	controller->address = address;
}

static void home(struct controller *controller)
{
	seek(controller, false, 0);
	controller->layout.shift = 0;
}

static void clear(struct controller *controller)
{
	memset(controller->ddram, ' ', sizeof(controller->ddram));
	controller->was_cleared = true;
	controller->decrements = false;
	home(controller);
}

/* The highest bit that is set names the instruction. */
static void execute(struct controller *controller, u8 byte)
{
	switch (byte) {
	case 0x01:
		clear(controller);
		break;
	case 0x02 ... 0x03:
		home(controller);
		break;
	case 0x04 ... 0x07:
		controller->decrements = !(byte & BIT(1));
		controller->shifts = byte & BIT(0);
		break;
	case 0x08 ... 0x0f:
		controller->layout.is_on = byte & BIT(2);
		controller->cursor = byte & BIT(1);
		controller->blink = byte & BIT(0);
		break;
	case 0x10 ... 0x17:
		step(controller, !(byte & BIT(2)));
		break;
	case 0x18 ... 0x1f:
		shift(&controller->layout, byte & BIT(2));
		break;
	case 0x20 ... 0x3f:
		controller->four_bits = !(byte & BIT(4));
		controller->layout.two_lines = byte & BIT(3);
		break;
	case 0x40 ... 0x7f:
		seek(controller, true, byte & CGRAM_MASK);
		break;
	case 0x80 ... 0xff:
		seek(controller, false, byte & DDRAM_MASK);
		break;
	}
}

static void store(struct controller *controller, u8 byte)
{
	u8 address = controller->address;

	if (controller->in_cgram) {
		controller->cgram[address / CGRAM_ROWS][address % CGRAM_ROWS] = byte;
		controller->is_defined[address / CGRAM_ROWS] = true;
	} else {
		controller->ddram[address] = byte;
		controller->is_written[address] = true;
		if (controller->shifts)
			shift(&controller->layout, controller->decrements);
	}
	step(controller, controller->decrements);
}

void controller_write(struct controller *controller, bool rs, u8 byte)
{
	(rs ? store : execute)(controller, byte);
}

void controller_strobe(struct controller *controller, bool rs, bool reads, u8 nibble)
{
	u8 byte = controller->four_bits ? controller->half << 4 | nibble : nibble << 4 | OPEN_LINES;

	controller->half = nibble;
	controller->is_halfway = controller->four_bits && !controller->is_halfway;
	if (controller->is_halfway)
		return;
	if (!reads)
		controller_write(controller, rs, byte);
	else if (rs)
		step(controller, controller->decrements);
}

u8 controller_answer(const struct controller *controller, bool rs)
{
	u8 byte = controller->address;

	if (rs && controller->in_cgram)
		byte = controller->cgram[byte / CGRAM_ROWS][byte % CGRAM_ROWS];
	else if (rs)
		byte = controller->ddram[byte];
	return controller->is_halfway ? byte & 0x0f : byte >> 4;
}
