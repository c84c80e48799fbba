/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The core, as the driver of a board sees it, in this module or another.
 *
 * Its probe calls lcdterm_describe(), makes a transport, and hands both to
 * devm_lcdterm_add(). The device's driver data then belongs to the core.
 */
#ifndef LCDTERM_CORE_H
#define LCDTERM_CORE_H

#include <linux/pm.h>

#include "../bus/transport.h"
#include "../panel/description.h"
#include "../panel/keypad.h"

struct device;

extern const struct dev_pm_ops lcdterm_pm_ops;

int devm_lcdterm_add(struct device *dev, const struct lcdterm_description *description,
		     struct lcdterm_transport *transport);
const char *lcdterm_name(struct device *dev);
void lcdterm_set_colour(struct device *dev, const u8 *levels);
void lcdterm_request_repair(struct device *dev);
int devm_lcdterm_add_keypad(struct device *dev, struct lcdterm_keypad *keypad);
bool lcdterm_key_pressed(struct device *dev);
void lcdterm_shutdown(struct device *dev);

#endif
