// SPDX-License-Identifier: GPL-2.0
/* The core, as the driver of a board sees it, in this module or another. */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/export.h>

#include "../panel/power.h"
#include "../transport/gpio_claim.h"
#include "../user/device.h"
#include "core.h"

/**
 * devm_lcdterm_add() - make a panel, show it to users, and greet them
 * @dev: the device that is being probed, which may name a supply, a reset pin and a backlight
 * @description: the panel
 * @transport: its wires, which must last until @dev is unbound
 *
 * A panel that cannot be reached yet is added all the same, and tried again.
 *
 * Return: 0, or a negative errno.
 */
int devm_lcdterm_add(struct device *dev, const struct lcdterm_description *description,
		     struct lcdterm_transport *transport)
{
	struct lcdterm_power *power;
	struct lcdterm_panel *panel;

	if (description->config.has_reset) {
		transport->reset = devm_lcdterm_claim_line(dev, "reset", 0);
		if (IS_ERR(transport->reset))
			return PTR_ERR(transport->reset);
	}

	power = devm_lcdterm_power(dev);
	if (IS_ERR(power))
		return PTR_ERR(power);

	panel = devm_lcdterm_device_add(dev, description, transport, power);
	if (IS_ERR(panel))
		return PTR_ERR(panel);

	dev_set_drvdata(dev, panel);
	lcdterm_panel_wake(panel);

	return 0;
}
EXPORT_SYMBOL_GPL(devm_lcdterm_add);

/* Such as "lcd0". */
const char *lcdterm_name(struct device *dev)
{
	struct lcdterm_panel *panel = dev_get_drvdata(dev);

	return dev_name(panel->dev);
}
EXPORT_SYMBOL_GPL(lcdterm_name);

/* Have the transport's light take these %LCDTERM_COLOURS levels soon. May sleep. */
void lcdterm_set_colour(struct device *dev, const u8 *levels)
{
	lcdterm_panel_set_colour(dev_get_drvdata(dev), levels);
}
EXPORT_SYMBOL_GPL(lcdterm_set_colour);

/* For a board that has noticed a fault between frames. May sleep. */
void lcdterm_request_repair(struct device *dev)
{
	lcdterm_panel_repair(dev_get_drvdata(dev));
}
EXPORT_SYMBOL_GPL(lcdterm_request_repair);

static void remove_keypad(void *panel)
{
	lcdterm_panel_set_keypad(panel, NULL);
}

int devm_lcdterm_add_keypad(struct device *dev, struct lcdterm_keypad *keypad)
{
	struct lcdterm_panel *panel = dev_get_drvdata(dev);

	lcdterm_panel_set_keypad(panel, keypad);

	return devm_add_action_or_reset(dev, remove_keypad, panel);
}
EXPORT_SYMBOL_GPL(devm_lcdterm_add_keypad);

/* Switch a light that times out on again. May sleep. Return: whether it was off. */
bool lcdterm_key_pressed(struct device *dev)
{
	return lcdterm_panel_key_pressed(dev_get_drvdata(dev));
}
EXPORT_SYMBOL_GPL(lcdterm_key_pressed);

/* Power and backlight are left as they are, so that the last words can be read. */
void lcdterm_shutdown(struct device *dev)
{
	lcdterm_panel_stop(dev_get_drvdata(dev), true);
}
EXPORT_SYMBOL_GPL(lcdterm_shutdown);

static int lcdterm_suspend(struct device *dev)
{
	lcdterm_panel_sleep(dev_get_drvdata(dev));

	return 0;
}

static int lcdterm_resume(struct device *dev)
{
	lcdterm_panel_wake(dev_get_drvdata(dev));

	return 0;
}

const struct dev_pm_ops lcdterm_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(lcdterm_suspend, lcdterm_resume)
};
EXPORT_SYMBOL_GPL(lcdterm_pm_ops);
