/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* A panel's attributes: a second view of the state that escape sequences change. */
#ifndef LCDTERM_ATTRIBUTE_H
#define LCDTERM_ATTRIBUTE_H

#include <linux/types.h>

#include "state.h"

/* A show has room for this much, and none needs it all. */
#define LCDTERM_VALUE_BYTES	4096

/**
 * struct lcdterm_request - one read or write of an attribute
 * @state: the panel
 * @display: its display
 * @screen: its screen
 * @index: the N of lineN or cgramN, or a flag's offset in @state
 * @text: the value that is written, which ends in a NUL
 * @length: its length
 */
struct lcdterm_request {
	struct lcdterm_state *state;
	struct lcdterm_display *display;
	struct lcdterm_screen *screen;
	int index;
	const char *text;
	size_t length;
};

/**
 * struct lcdterm_attribute - one of them
 * @name: NULL ends a list of these
 * @show: returns the length of the value, or is NULL
 * @store: checks all of the value before it changes anything, or is NULL
 * @index: for the request
 * @is_row: a panel has it only if it has row @index
 * @is_contrast: a panel has it only if its controller has such a command
 * @has_lines: its value may be several lines
 */
struct lcdterm_attribute {
	const char *name;
	int (*show)(const struct lcdterm_request *request, char *buf);
	int (*store)(const struct lcdterm_request *request);
	int index;
	bool is_row;
	bool is_contrast;
	bool has_lines;
};

#define ATTR_RO(_name)	{ .name = #_name, .show = _name##_show }
#define ATTR_WO(_name)	{ .name = #_name, .store = _name##_store }
#define ATTR_RW(_name)	{ .name = #_name, .show = _name##_show, .store = _name##_store }

static inline int lcdterm_attribute_mode(const struct lcdterm_attribute *attribute)
{
	return (attribute->show ? 0444 : 0) | (attribute->store ? 0200 : 0);
}

const struct lcdterm_attribute *lcdterm_attribute_at(int n);
const struct lcdterm_attribute *lcdterm_attribute_find(const char *name);
bool lcdterm_attribute_exists(const struct lcdterm_attribute *attribute,
			      const struct lcdterm_state *state);
int lcdterm_attribute_show(const struct lcdterm_attribute *attribute, struct lcdterm_state *state,
			   char *buf);
int lcdterm_attribute_store(const struct lcdterm_attribute *attribute, struct lcdterm_state *state,
			    const char *text, size_t length);

/* For the attributes themselves. */
int lcdterm_request_word(const struct lcdterm_request *request, const char *const *words,
			 int count);
int lcdterm_request_number(const struct lcdterm_request *request, u32 least, u32 most, u32 *number);

extern const struct lcdterm_attribute lcdterm_text_attributes[];
extern const struct lcdterm_attribute lcdterm_mode_attributes[];
extern const struct lcdterm_attribute lcdterm_health_attributes[];
extern const struct lcdterm_attribute lcdterm_halt_attributes[];

#endif
