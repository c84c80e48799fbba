/* SPDX-License-Identifier: GPL-2.0 */
/* Which panels can exist, as the driver's own code judges. */
#ifndef LCDCTL_SPEC_SIZE_H
#define LCDCTL_SPEC_SIZE_H

#include <stdbool.h>

struct size {
	int columns;
	int rows;
	bool two_enables;
	bool split_row;
	int buffer_width;	/* negative for the usual one */
};

enum size_fault {
	SIZE_FINE,
	SIZE_LACKS_ENABLE,
	SIZE_SPARE_ENABLE,
	SIZE_CANNOT_SPLIT,
	SIZE_WRONG_BUFFER,
};

/* For up to 40 columns and 4 rows. */
enum size_fault size_check(const struct size *size);

#endif
