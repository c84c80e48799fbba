/* SPDX-License-Identifier: GPL-2.0 */
/* An instance's lines on a GPIO chip, and an instance that has nothing else. */
#ifndef LCDTERM_INSTANCE_GPIO_H
#define LCDTERM_INSTANCE_GPIO_H

struct lcdterm_instance;
struct lcdterm_setting;

int lcdterm_instance_add_lines(struct lcdterm_instance *instance, struct lcdterm_setting *settings,
			       const char *name);
void lcdterm_instance_remove_lines(struct lcdterm_instance *instance);
int lcdterm_instance_add_gpio(struct lcdterm_instance *instance, struct lcdterm_setting *settings);

#endif
