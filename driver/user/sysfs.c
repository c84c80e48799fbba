// SPDX-License-Identifier: GPL-2.0
/* /sys/class/lcdterm/lcdN, a second view of the state that escape sequences change. */

#include <linux/sysfs.h>

#include "attribute.h"
#include "sysfs.h"

const struct attribute_group *lcdterm_groups[] = {
	&lcdterm_text_group, &lcdterm_modes_group, &lcdterm_health_group, &lcdterm_halt_group, NULL
};

/* Wake those who poll "status". */
void lcdterm_sysfs_notify_status(struct device *dev)
{
	sysfs_notify(&dev->kobj, NULL, "status");
}
