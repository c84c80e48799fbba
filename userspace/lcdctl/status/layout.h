/* SPDX-License-Identifier: GPL-2.0 */
/* Facts on as few pages as a panel allows. Nothing here does any I/O. */
#ifndef LCDCTL_STATUS_LAYOUT_H
#define LCDCTL_STATUS_LAYOUT_H

#include "../panel.h"
#include "facts.h"

#define ROW_SIZE	(PANEL_MAX_COLUMNS + 1)

/* Fills @rows with page number @turn, counting round. */
void lay_out_page(const struct facts *facts, const struct panel *panel, unsigned int turn,
		  char rows[][ROW_SIZE]);

#endif
