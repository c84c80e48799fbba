/* SPDX-License-Identifier: GPL-2.0 */
/* Which panels can exist, as the driver's own code judges. */
#ifndef LCDCTL_SPEC_SIZE_H
#define LCDCTL_SPEC_SIZE_H

#include "../../kernel-shim.h"

#include "../../../driver/chip/geometry.h"

enum size_fault {
	SIZE_FINE,
	SIZE_LACKS_ENABLE,
	SIZE_SPARE_ENABLE,
	SIZE_CANNOT_SPLIT,
	SIZE_WRONG_BUFFER,
};

/* For up to 40 columns and 4 rows. */
enum size_fault size_check(const struct lcdterm_geometry *geometry);
bool size_needs_two_controllers(int columns, int rows);

#endif
