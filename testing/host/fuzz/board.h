/* SPDX-License-Identifier: GPL-2.0 */
/* Apart from fuzz.h, as lcdctl's headers and the kernel's do not mix. */
#ifndef FUZZ_BOARD_H
#define FUZZ_BOARD_H

#include <stddef.h>

void check_board(const unsigned char *data, size_t size);

#endif
