/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* A frame: all that the controllers must hold to show one screen. */
#ifndef LCDTERM_FRAME_H
#define LCDTERM_FRAME_H

#include <linux/bitops.h>
#include <linux/types.h>

#include "command.h"
#include "geometry.h"

#define LCDTERM_CGRAM_SIZE	64
#define LCDTERM_PIXEL_MASK	0x1f
/* The codes below this show CGRAM; 8 to 15 repeat 0 to 7. */
#define LCDTERM_CGRAM_CODES	16
#define LCDTERM_BLANK_CODE	0x20

/* @ddram is by index, not by address. */
struct lcdterm_ram {
	u8 ddram[LCDTERM_DDRAM_SIZE];
	u8 cgram[LCDTERM_CGRAM_SIZE];
};

/**
 * struct lcdterm_frame - the contents of the controllers
 * @ram: each controller's memory
 * @two_lines: Function Set's N
 * @tall_font: Function Set's F; never with @two_lines
 * @display: Display Control's D
 * @cursor: Display Control's C, on @cursor_controller alone
 * @blink: Display Control's B, likewise
 * @cursor_controller: which controller has the cursor; 0 if none shows
 * @cursor_index: where it is in that one's DDRAM; 0 if none shows
 * @shift: columns that the display is shifted left
 * @contrast: 0 to 100, which counts only if the controller has such a command
 * @rom: the controller's own number for its character ROM, if it can choose
 * @rows: 3 or 4 if each row is a line of its own, otherwise 0
 * @row_size: the cells of such a line
 * @missing_slots: how many slots at the end of CGRAM do not exist
 *
 * There is no padding, so memcmp() tells whether two frames differ.
 */
struct lcdterm_frame {
	struct lcdterm_ram ram[LCDTERM_MAX_CONTROLLERS];
	bool two_lines;
	bool tall_font;
	bool display;
	bool cursor;
	bool blink;
	u8 cursor_controller;
	u8 cursor_index;
	u8 shift;
	u8 contrast;
	u8 rom;
	u8 rows;
	u8 row_size;
	u8 missing_slots;
};

static inline int lcdterm_frame_line_size(const struct lcdterm_frame *frame)
{
	return frame->row_size ?: lcdterm_line_size(frame->two_lines);
}

static inline int lcdterm_frame_ddram_size(const struct lcdterm_frame *frame)
{
	return frame->rows ? frame->rows * frame->row_size : LCDTERM_DDRAM_SIZE;
}

static inline int lcdterm_frame_cgram_size(const struct lcdterm_frame *frame)
{
	return LCDTERM_CGRAM_SIZE - 8 * frame->missing_slots;
}

/* Lines are a power of two apart: 40 cells take 40H, 20 take 20H, and 16 take 10H. */
static inline u8 lcdterm_ddram_address(const struct lcdterm_frame *frame, int index)
{
	int size = lcdterm_frame_line_size(frame);

	return (index / size << fls(size - 1)) + index % size;
}

/* An "offset" counts through all of a controller's RAM: DDRAM by index, then CGRAM. */
#define LCDTERM_RAM_SIZE	(LCDTERM_DDRAM_SIZE + LCDTERM_CGRAM_SIZE)

static inline u8 lcdterm_ram_byte(const struct lcdterm_ram *ram, int offset)
{
	if (offset < LCDTERM_DDRAM_SIZE)
		return ram->ddram[offset];

	return ram->cgram[offset - LCDTERM_DDRAM_SIZE];
}

static inline struct lcdterm_command lcdterm_ram_seek(const struct lcdterm_frame *frame, int offset)
{
	if (offset < LCDTERM_DDRAM_SIZE)
		return lcdterm_cmd_ddram_address(lcdterm_ddram_address(frame, offset));

	return lcdterm_cmd_cgram_address(offset - LCDTERM_DDRAM_SIZE);
}

/* Whether the address counter gets from the byte before to @offset by itself. */
static inline bool lcdterm_ram_runs_on(const struct lcdterm_frame *frame, int offset)
{
	return offset > LCDTERM_DDRAM_SIZE || offset % lcdterm_frame_line_size(frame);
}

/* The next offset that the controller has, or %LCDTERM_RAM_SIZE. */
static inline int lcdterm_ram_next(const struct lcdterm_frame *frame, int offset)
{
	if (++offset == lcdterm_frame_ddram_size(frame))
		offset = LCDTERM_DDRAM_SIZE;

	return offset < LCDTERM_DDRAM_SIZE + lcdterm_frame_cgram_size(frame) ? offset :
	       LCDTERM_RAM_SIZE;
}

/* CGRAM is eight slots of 8 bytes, or with the tall font four of 16. */
static inline int lcdterm_slot_size(bool tall_font)
{
	return tall_font ? 16 : 8;
}

static inline int lcdterm_slot_count(bool tall_font)
{
	return LCDTERM_CGRAM_SIZE / lcdterm_slot_size(tall_font);
}

static inline u8 lcdterm_slot_code(bool tall_font, int slot)
{
	return slot << tall_font;
}

static inline int lcdterm_code_slot(bool tall_font, u8 code)
{
	return (code % 8) >> tall_font;
}

/* The slot that @code shows, as a mask; empty for a code in ROM. */
static inline u8 lcdterm_code_slots(bool tall_font, u8 code)
{
	return code < LCDTERM_CGRAM_CODES ? 1 << lcdterm_code_slot(tall_font, code) : 0;
}

#endif
