// SPDX-License-Identifier: GPL-2.0
/* User-mode Linux claims every interrupt number and uses the first few. gpio-sim needs some. */

#include <linux/irq.h>
#include <linux/module.h>

static int __init irqs_init(void)
{
	irq_free_descs(NR_IRQS / 2, NR_IRQS / 2);

	return 0;
}
module_init(irqs_init);

MODULE_DESCRIPTION("Spare interrupt numbers for simulated GPIO lines");
MODULE_LICENSE("GPL");
