/* SPDX-License-Identifier: GPL-2.0 */
/* An HD44780 that is never busy. */
#ifndef LCDCTL_MODEL_CONTROLLER_H
#define LCDCTL_MODEL_CONTROLLER_H

#include "../spec/size.h"

#define DDRAM_ADDRESSES	128
#define CGRAM_SLOTS	8
#define CGRAM_ROWS	8

/* What decides where DDRAM shows. */
struct layout {
	bool is_on;
	bool two_lines;
	u8 shift;		/* to the left, below LCDTERM_DDRAM_SIZE */
};

struct controller {
	u8 ddram[DDRAM_ADDRESSES];
	u8 cgram[CGRAM_SLOTS][CGRAM_ROWS];
	struct layout layout;
	u8 address;
	bool in_cgram;
	bool decrements, shifts;
	bool cursor, blink;
	bool four_bits;
	bool is_halfway;		/* through a byte, whose first half was @half */
	u8 half;

	/* What has been written since whoever shows it last cleared these. */
	bool was_cleared;
	bool is_written[DDRAM_ADDRESSES];
	bool is_defined[CGRAM_SLOTS];
};

void controller_start(struct controller *controller, bool two_lines);

/* A whole byte, as on a serial interface. */
void controller_write(struct controller *controller, bool rs, u8 byte);

/* E falls, with @nibble on DB7 to DB4. */
void controller_strobe(struct controller *controller, bool rs, bool reads, u8 nibble);

/* What it puts on DB7 to DB4 during a read. */
u8 controller_answer(const struct controller *controller, bool rs);

/* The address that the shift has brought to @index, as geometry.h counts places. */
int controller_shifted(const struct controller *controller, int index);

#endif
