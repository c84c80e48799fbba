// SPDX-License-Identifier: GPL-2.0
/* Which panels can exist. */
#include "../../kernel-shim.h"

#include "../../../driver/chip/geometry.h"
#include "size.h"

/* The driver names properties, so it is asked about one thing more each time. */
enum size_fault size_check(const struct size *size)
{
	struct lcdterm_geometry geometry = {
		.columns = size->columns,
		.rows = size->rows,
		.controllers = 1 + size->two_enables,
		.fold = size->columns,
	};

	if (lcdterm_geometry_check(&geometry))
		return size->two_enables ? SIZE_SPARE_ENABLE : SIZE_LACKS_ENABLE;

	geometry.split_row = size->split_row;
	if (lcdterm_geometry_check(&geometry))
		return SIZE_CANNOT_SPLIT;

	if (size->buffer_width >= 0)
		geometry.fold = size->buffer_width;
	return lcdterm_geometry_check(&geometry) ? SIZE_WRONG_BUFFER : SIZE_FINE;
}
