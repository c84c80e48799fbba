/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* The commands that differ from one kind of controller to the next. */
#ifndef LCDTERM_SCRIPT_H
#define LCDTERM_SCRIPT_H

#include <linux/types.h>

#include "command.h"
#include "config.h"
#include "frame.h"

#define LCDTERM_SCRIPT_SIZE	32
/* As the first half of a byte, a DDRAM address. As the second, never a Clear or a Home. */
#define LCDTERM_HARMLESS_STROBE	0x80

/**
 * struct lcdterm_script - a few commands, and what they are made from
 * @config: the controller
 * @frame: where its registers come from
 * @eight_bits: each strobe carries a whole byte
 * @cold: what is on the glass does not matter
 * @just_powered: the controller may have come straight from a reset
 * @length: how many @commands there are
 * @commands: the result
 */
struct lcdterm_script {
	const struct lcdterm_config *config;
	const struct lcdterm_frame *frame;
	bool eight_bits;
	bool cold;
	bool just_powered;
	int length;
	struct lcdterm_command commands[LCDTERM_SCRIPT_SIZE];
};

static inline void lcdterm_script_add(struct lcdterm_script *script,
				      enum lcdterm_command_kind kind, u8 byte)
{
	script->commands[script->length++] = (struct lcdterm_command) { kind, byte };
}

static inline void lcdterm_script_instruct(struct lcdterm_script *script, u8 byte)
{
	lcdterm_script_add(script, LCDTERM_CMD_INSTRUCTION, byte);
}

/* Function Set, less its three low bits, on which no two kinds agree. */
static inline u8 lcdterm_script_function(const struct lcdterm_script *script)
{
	return lcdterm_cmd_function(script->eight_bits, script->frame->two_lines, false).byte;
}

void lcdterm_script_wake(struct lcdterm_script *script, u8 function);
void lcdterm_script_send_zeros(struct lcdterm_script *script);
void lcdterm_script_slip_in_step(struct lcdterm_script *script, u8 function);
void lcdterm_script_get_in_step(struct lcdterm_script *script);

void lcdterm_st7066u_get_in_step(struct lcdterm_script *script);
void lcdterm_st7066u_set_up(struct lcdterm_script *script);
void lcdterm_st703x_set_up(struct lcdterm_script *script);
void lcdterm_st703x_set_contrast(struct lcdterm_script *script);
void lcdterm_us2066_get_in_step(struct lcdterm_script *script);
void lcdterm_us2066_set_up(struct lcdterm_script *script);
void lcdterm_us2066_set_contrast(struct lcdterm_script *script);
void lcdterm_ws0010_get_in_step(struct lcdterm_script *script);
void lcdterm_ws0010_set_up(struct lcdterm_script *script);
void lcdterm_ks0073_set_up(struct lcdterm_script *script);

#endif
