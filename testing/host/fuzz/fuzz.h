/* SPDX-License-Identifier: GPL-2.0 */
/* What the parts of the fuzzer share. */
#ifndef FUZZ_H
#define FUZZ_H

#include "model.h"
#include "require.h"
#include "text/window.h"

/* attribute.c */
void store_attribute(struct lcdterm_screen *screen, u8 which, const char *text, size_t length);

/* glass.c */
void check_stack(const struct lcdterm_stack *stack);
void check_glass(const struct model *model, const struct lcdterm_stack *stack, bool had_windows);

#endif
