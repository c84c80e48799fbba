// SPDX-License-Identifier: GPL-2.0 OR MIT
/*
 * Finds the escape sequences in a stream of characters, in a fixed amount of
 * memory. The grammar is ECMA-48's, with mainline's ESC [ L commands added.
 * A character that cannot be part of the sequence ends it, and is text.
 */

#include <linux/minmax.h>
#include <linux/string.h>

#include "hex.h"
#include "parser.h"

#define PALETTE_DIGITS	7

enum state {
	GROUND,
	ESCAPE,
	CSI_ENTRY,
	CSI_BODY,
	OSC_ENTRY,
	PALETTE,
	STRING,
	/* Mainline's commands, which no control may interrupt, come last. */
	MAINLINE,
	MAINLINE_POSITION,
	MAINLINE_SLOT,
	MAINLINE_PICTURE,
};

static enum lcdterm_token enter(struct lcdterm_parser *parser, enum state state)
{
	parser->state = state;

	return LCDTERM_TOKEN_NONE;
}

static enum lcdterm_token finish(struct lcdterm_parser *parser, enum lcdterm_token token)
{
	parser->state = GROUND;

	return parser->malformed ? LCDTERM_TOKEN_NONE : token;
}

static enum lcdterm_token abandon(struct lcdterm_parser *parser)
{
	parser->state = GROUND;

	return LCDTERM_TOKEN_CHAR;
}

static bool is_digit(u8 ch)
{
	return ch >= '0' && ch <= '9';
}

static void add_digit(s16 *number, u8 ch)
{
	*number = min(*number * 10 + ch - '0', LCDTERM_MAX_NUMBER);
}

/* No sequence that we know has two. */
static bool collect_intermediate(struct lcdterm_parser *parser, u8 ch)
{
	if (ch > '/')
		return false;

	if (parser->sequence.intermediate)
		parser->malformed = true;
	parser->sequence.intermediate = ch;

	return true;
}

static enum lcdterm_token parse_escape(struct lcdterm_parser *parser, u8 ch)
{
	if (collect_intermediate(parser, ch))
		return LCDTERM_TOKEN_NONE;

	if (!parser->sequence.intermediate) {
		if (ch == '[')
			return enter(parser, CSI_ENTRY);
		if (ch == ']')
			return enter(parser, OSC_ENTRY);
		/* DCS, SOS, PM and APC */
		if (strchr("PX^_", ch))
			return enter(parser, STRING);
	}
	parser->sequence.final = ch;

	return finish(parser, LCDTERM_TOKEN_ESC);
}

/* The Linux console's two palette commands are the only strings with no terminator. */
static enum lcdterm_token parse_osc_entry(struct lcdterm_parser *parser, u32 ch)
{
	if (ch == 'R')
		return enter(parser, GROUND);

	return enter(parser, ch == 'P' ? PALETTE : STRING);
}

static enum lcdterm_token parse_palette(struct lcdterm_parser *parser, u8 ch)
{
	if (lcdterm_hex_digit(ch) < 0)
		return abandon(parser);

	return enter(parser, ++parser->field == PALETTE_DIGITS ? GROUND : PALETTE);
}

static enum lcdterm_token parse_csi_body(struct lcdterm_parser *parser, u8 ch)
{
	struct lcdterm_sequence *sequence = &parser->sequence;

	if (collect_intermediate(parser, ch))
		return LCDTERM_TOKEN_NONE;

	if (ch >= '@') {
		sequence->final = ch;
		return finish(parser, LCDTERM_TOKEN_CSI);
	}

	if (sequence->intermediate || !(is_digit(ch) || ch == ';')) {
		parser->malformed = true;
	} else if (parser->field < LCDTERM_MAX_PARAMS) {
		if (ch == ';')
			parser->field++;
		else
			add_digit(&sequence->params[parser->field], ch);
		sequence->count = min(parser->field + 1, LCDTERM_MAX_PARAMS);
	}

	return LCDTERM_TOKEN_NONE;
}

static enum lcdterm_token parse_csi_entry(struct lcdterm_parser *parser, u8 ch)
{
	parser->state = CSI_BODY;
	if (ch < '<' || ch > '?')
		return parse_csi_body(parser, ch);

	parser->sequence.marker = ch;

	return LCDTERM_TOKEN_NONE;
}

static enum lcdterm_token parse_mainline(struct lcdterm_parser *parser, u8 ch)
{
	struct lcdterm_sequence *sequence = &parser->sequence;

	switch (ch) {
	case 'x':
	case 'y':
		sequence->final = 'x';
		sequence->params[0] = -1;
		sequence->params[1] = -1;
		parser->field = ch - 'x';
		return enter(parser, MAINLINE_POSITION);
	case 'G':
		sequence->final = ch;
		return enter(parser, MAINLINE_SLOT);
	default:
		sequence->final = ch;
		return finish(parser, LCDTERM_TOKEN_MAINLINE);
	}
}

static enum lcdterm_token parse_position(struct lcdterm_parser *parser, u8 ch)
{
	s16 *params = parser->sequence.params;

	if (is_digit(ch)) {
		params[parser->field] = max_t(s16, params[parser->field], 0);
		add_digit(&params[parser->field], ch);
		return LCDTERM_TOKEN_NONE;
	}
	if (ch != 'x' && ch != 'y' && ch != ';')
		return abandon(parser);

	/* Each letter needs its number. */
	if (params[parser->field] < 0)
		parser->malformed = true;
	if (ch == ';')
		return finish(parser, LCDTERM_TOKEN_MAINLINE);

	parser->field = ch - 'x';
	params[parser->field] = -1;

	return LCDTERM_TOKEN_NONE;
}

static enum lcdterm_token parse_slot(struct lcdterm_parser *parser, u8 ch)
{
	if (ch == ';')
		return finish(parser, LCDTERM_TOKEN_NONE);

	parser->malformed = ch < '0' || ch > '7';
	parser->sequence.params[0] = ch - '0';

	return enter(parser, MAINLINE_PICTURE);
}

static enum lcdterm_token parse_picture(struct lcdterm_parser *parser, u8 ch)
{
	struct lcdterm_sequence *sequence = &parser->sequence;
	int digit = lcdterm_hex_digit(ch);

	if (ch == ';')
		return finish(parser, LCDTERM_TOKEN_MAINLINE);
	if (digit < 0)
		return abandon(parser);

	if (sequence->count < LCDTERM_GLYPH_ROWS) {
		sequence->rows[sequence->count] = sequence->rows[sequence->count] << 4 | digit;
		sequence->count = ++parser->field / 2;
	}

	return LCDTERM_TOKEN_NONE;
}

static bool in_string(const struct lcdterm_parser *parser)
{
	return parser->state == OSC_ENTRY || parser->state == STRING;
}

/* A control in the middle of a sequence. */
static enum lcdterm_token parse_control(struct lcdterm_parser *parser, u8 ch, bool charlcd)
{
	if (in_string(parser) && ch == LCDTERM_BEL)
		return finish(parser, LCDTERM_TOKEN_NONE);
	if (charlcd || parser->state >= MAINLINE)
		return abandon(parser);
	if (ch == LCDTERM_CAN || ch == LCDTERM_SUB)
		return finish(parser, LCDTERM_TOKEN_NONE);

	/* As on a VT100, those that move the cursor act, and the sequence goes on. */
	if (!in_string(parser) && ch >= '\b' && ch <= LCDTERM_SI)
		return LCDTERM_TOKEN_CHAR;

	return LCDTERM_TOKEN_NONE;
}

/**
 * lcdterm_parse() - take the next character
 * @parser: the state
 * @ch: a Unicode character, or a byte
 * @dialect: the grammar
 *
 * Return: what to do about it.
 */
enum lcdterm_token lcdterm_parse(struct lcdterm_parser *parser, u32 ch,
				 enum lcdterm_dialect dialect)
{
	if (ch == LCDTERM_ESC) {
		memset(parser, 0, sizeof(*parser));
		return enter(parser, ESCAPE);
	}
	if (parser->state == GROUND)
		return LCDTERM_TOKEN_CHAR;
	if (ch < ' ' || ch == LCDTERM_DEL)
		return parse_control(parser, ch, dialect == LCDTERM_DIALECT_CHARLCD);
	if (ch > LCDTERM_DEL && !in_string(parser))
		return abandon(parser);

	switch (parser->state) {
	case ESCAPE:
		return parse_escape(parser, ch);
	case CSI_ENTRY:
		if (ch == 'L' && dialect != LCDTERM_DIALECT_VT102)
			return enter(parser, MAINLINE);
		return parse_csi_entry(parser, ch);
	case CSI_BODY:
		return parse_csi_body(parser, ch);
	case OSC_ENTRY:
		return parse_osc_entry(parser, ch);
	case PALETTE:
		return parse_palette(parser, ch);
	case MAINLINE:
		return parse_mainline(parser, ch);
	case MAINLINE_POSITION:
		return parse_position(parser, ch);
	case MAINLINE_SLOT:
		return parse_slot(parser, ch);
	case MAINLINE_PICTURE:
		return parse_picture(parser, ch);
	default:
		return LCDTERM_TOKEN_NONE;
	}
}
