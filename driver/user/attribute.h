/* SPDX-License-Identifier: GPL-2.0 */
/* An attribute whose show and store run with the panel locked. */
#ifndef LCDTERM_ATTRIBUTE_H
#define LCDTERM_ATTRIBUTE_H

#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/types.h>

struct lcdterm_display;
struct lcdterm_panel;
struct lcdterm_screen;

/**
 * struct lcdterm_request - one read or write of an attribute, with the panel locked
 * @panel: the panel
 * @display: its display
 * @screen: its screen
 * @index: the N of lineN or cgramN, or a flag's offset in &struct lcdterm_panel
 * @text: the value that is written, which ends in a NUL
 * @length: its length
 *
 * A store checks all of its value before it changes anything.
 */
struct lcdterm_request {
	struct lcdterm_panel *panel;
	struct lcdterm_display *display;
	struct lcdterm_screen *screen;
	int index;
	const char *text;
	size_t length;
};

struct lcdterm_attribute {
	struct device_attribute dev_attr;
	int (*show)(const struct lcdterm_request *request, char *buf);
	int (*store)(const struct lcdterm_request *request);
	int index;
};

/* An entry for a group's list. @_write is lcdterm_attribute_store(), or calls it. */
#define PANEL_ATTR(_name, _mode, _write, _show, _store, _index)				\
	(&((struct lcdterm_attribute) {							\
		.dev_attr = __ATTR(_name, _mode, lcdterm_attribute_show, _write),	\
		.show = _show,								\
		.store = _store,							\
		.index = _index,							\
	}).dev_attr.attr)

#define ATTR_RO(name)	PANEL_ATTR(name, 0444, lcdterm_attribute_store, name##_show, NULL, 0)
#define ATTR_WO(name)	PANEL_ATTR(name, 0200, lcdterm_attribute_store, NULL, name##_store, 0)
#define ATTR_RW(name)	ATTR_INDEXED(name, name##_show, name##_store, 0)

#define ATTR_INDEXED(name, show, store, index) \
	PANEL_ATTR(name, 0644, lcdterm_attribute_store, show, store, index)

static inline struct lcdterm_attribute *to_attribute(struct device_attribute *attr)
{
	return container_of(attr, struct lcdterm_attribute, dev_attr);
}

ssize_t lcdterm_attribute_show(struct device *dev, struct device_attribute *attr, char *buf);
ssize_t lcdterm_attribute_store(struct device *dev, struct device_attribute *attr, const char *buf,
				size_t count);

int lcdterm_request_word(const struct lcdterm_request *request, const char *const *words,
			 int count);
int lcdterm_request_number(const struct lcdterm_request *request, u32 least, u32 most, u32 *number);

extern const struct attribute_group lcdterm_text_group;
extern const struct attribute_group lcdterm_modes_group;
extern const struct attribute_group lcdterm_health_group;
extern const struct attribute_group lcdterm_halt_group;

#endif
