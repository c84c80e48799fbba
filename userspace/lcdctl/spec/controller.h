/* SPDX-License-Identifier: GPL-2.0 */
/* What a panel's controller can have, as the driver's own table says. */
#ifndef LCDCTL_SPEC_CONTROLLER_H
#define LCDCTL_SPEC_CONTROLLER_H

#include "../reason.h"
#include "description.h"
#include "size.h"

#include "../../../driver/chip/table.h"

#define PARALLEL_CONTROLLERS	"st7066u, ws0010, ks0073, us2066 or st7036"

/* Where a module's controller is itself on I2C or SPI, its id; otherwise UNSET. */
int controller_of_board(const struct board *board);

const struct lcdterm_chip *controller_of_line(const struct line *line);

/* An enum lcdterm_rom, or a negative number; and back. */
int controller_rom_named(const char *name);
const char *controller_rom_name(int rom);

/* No two controllers share the name of a ROM. */
const struct lcdterm_chip *controller_of_rom(const char *name);

/* A line that allows all that the controller with the ROM @name can have. */
const char *controller_sample_line(const char *name);

bool controller_check(const struct line *line, struct lcdterm_geometry *geometry,
		      struct reason *reason);

#endif
