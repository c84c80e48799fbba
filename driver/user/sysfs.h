/* SPDX-License-Identifier: GPL-2.0 */
/* /sys/class/lcdterm/lcdN */
#ifndef LCDTERM_SYSFS_H
#define LCDTERM_SYSFS_H

struct attribute_group;
struct device;

extern const struct attribute_group *lcdterm_groups[];
extern const struct attribute_group lcdterm_halt_group;

int lcdterm_sysfs_init(void);
void lcdterm_sysfs_exit(void);
void lcdterm_sysfs_notify_status(struct device *dev);

#endif
