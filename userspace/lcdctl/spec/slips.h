/* SPDX-License-Identifier: GPL-2.0 */
/* Slips that a name or a text would swallow, as those can be almost anything. */
#ifndef LCDCTL_SPEC_SLIPS_H
#define LCDCTL_SPEC_SLIPS_H

#include "../reason.h"
#include "words.h"

/* For the name of a bus or chip that is not there: false if it is not worth waiting for. */
bool line_check_where(const char *where, struct reason *reason);

/* False if a text among @words has run into the next word. */
bool line_check_texts(const char *words, struct reason *reason);

/* False if @comment, which is all that follows @words in a file, is really more of them. */
bool line_check_comment(const char *words, const char *comment, struct reason *reason);

#endif
