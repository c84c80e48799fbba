// SPDX-License-Identifier: GPL-2.0
/* Which panels can exist. */
#include "size.h"

/* The driver names properties, so it is asked about one thing more each time. */
enum size_fault size_check(const struct lcdterm_geometry *geometry)
{
	struct lcdterm_geometry plain = *geometry;

	plain.fold = plain.columns;
	plain.split_row = false;
	if (lcdterm_geometry_check(&plain))
		return plain.controllers > 1 ? SIZE_SPARE_ENABLE : SIZE_LACKS_ENABLE;

	plain.split_row = geometry->split_row;
	if (lcdterm_geometry_check(&plain))
		return SIZE_CANNOT_SPLIT;
	return lcdterm_geometry_check(geometry) ? SIZE_WRONG_BUFFER : SIZE_FINE;
}

bool size_needs_two_controllers(int columns, int rows)
{
	struct lcdterm_geometry geometry = { .columns = columns, .rows = rows, .controllers = 1 };

	return size_check(&geometry) == SIZE_LACKS_ENABLE;
}
