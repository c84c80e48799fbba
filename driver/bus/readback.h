/* SPDX-License-Identifier: GPL-2.0 */
/* What can be learnt by reading a controller. */
#ifndef LCDTERM_READBACK_H
#define LCDTERM_READBACK_H

#include <linux/types.h>

#include "../chip/frame.h"

struct lcdterm_pacer;

/* What a controller really holds. */
struct lcdterm_dump {
	struct lcdterm_ram ram;
	u8 address;
};

int lcdterm_readback_ping(struct lcdterm_pacer *pacer, int controller);
int lcdterm_readback_dump(struct lcdterm_pacer *pacer, int controller,
			  const struct lcdterm_frame *layout, struct lcdterm_dump *dump);

#endif
