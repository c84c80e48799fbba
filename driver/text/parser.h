/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* Finds the escape sequences in a stream of characters, in a fixed amount of memory. */
#ifndef LCDTERM_PARSER_H
#define LCDTERM_PARSER_H

#include <linux/types.h>

#include "glyph.h"

#define LCDTERM_MAX_PARAMS	16
#define LCDTERM_MAX_NUMBER	9999

enum lcdterm_control {
	LCDTERM_BEL = 0x07,
	LCDTERM_SO = 0x0e,
	LCDTERM_SI = 0x0f,
	LCDTERM_CAN = 0x18,
	LCDTERM_SUB = 0x1a,
	LCDTERM_ESC = 0x1b,
	LCDTERM_DEL = 0x7f,
};

/* C0, DEL and C1 */
static inline bool lcdterm_is_control(u32 ch)
{
	return ch < ' ' || (ch >= LCDTERM_DEL && ch < 0xa0);
}

/**
 * enum lcdterm_token - what a character turned out to be
 * @LCDTERM_TOKEN_NONE: part of a sequence, or the end of a meaningless one
 * @LCDTERM_TOKEN_CHAR: itself, printable or a control
 * @LCDTERM_TOKEN_ESC: the end of an ESC sequence
 * @LCDTERM_TOKEN_CSI: the end of a control sequence
 * @LCDTERM_TOKEN_MAINLINE: the end of one of mainline's ESC [ L commands
 */
enum lcdterm_token {
	LCDTERM_TOKEN_NONE,
	LCDTERM_TOKEN_CHAR,
	LCDTERM_TOKEN_ESC,
	LCDTERM_TOKEN_CSI,
	LCDTERM_TOKEN_MAINLINE,
};

/**
 * enum lcdterm_dialect - how sequences are told apart
 * @LCDTERM_DIALECT_DEVICE: ESC [ L starts one of mainline's commands
 * @LCDTERM_DIALECT_CHARLCD: and any control ends a sequence, so that a stray ESC
 *	costs little text
 * @LCDTERM_DIALECT_VT102: ESC [ L inserts a line
 */
enum lcdterm_dialect {
	LCDTERM_DIALECT_DEVICE,
	LCDTERM_DIALECT_CHARLCD,
	LCDTERM_DIALECT_VT102,
};

/**
 * struct lcdterm_sequence - a parsed sequence
 * @marker: the private marker of a CSI, such as '?', or 0
 * @intermediate: the byte before @final, such as '(', or 0
 * @final: the byte that names it; 'x' for any of mainline's positions
 * @count: the number of @params; for mainline's 'G', of @rows
 * @params: 0 where left out. Mainline's 'x' has x and y, -1 where left out;
 *	its 'G' has the slot.
 * @rows: the picture of mainline's 'G'
 */
struct lcdterm_sequence {
	u8 marker;
	u8 intermediate;
	u8 final;
	u8 count;
	s16 params[LCDTERM_MAX_PARAMS];
	u8 rows[LCDTERM_GLYPH_ROWS];
};

/**
 * struct lcdterm_parser - the state between two characters; zero it to begin
 * @state: private to the parser
 * @field: the parameter or hex digit that comes next
 * @malformed: the sequence will be read to its end and dropped
 * @sequence: complete when a token says so, until the next character
 */
struct lcdterm_parser {
	u8 state;
	u8 field;
	bool malformed;
	struct lcdterm_sequence sequence;
};

enum lcdterm_token lcdterm_parse(struct lcdterm_parser *parser, u32 ch,
				 enum lcdterm_dialect dialect);

#endif
