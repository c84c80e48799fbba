// SPDX-License-Identifier: GPL-2.0 OR MIT
/* The driver's attributes, and those that stand for a user's eyes and fingers. */
#include <errno.h>
#include <unistd.h>

#include "attributes.h"

static struct virtual_panel *panel_of(const struct lcdterm_request *request)
{
	return (void *)((char *)request->state - offsetof(struct virtual_panel, state));
}

static int dots_show(const struct lcdterm_request *request, char *buf)
{
	static const char marks[] = { [GLASS_BARE] = ' ', [GLASS_OFF] = '.', [GLASS_ON] = '#' };
	const struct glass *glass = &panel_of(request)->glass;
	int top = request->index * (glass->cell_height + 1), length = 0;

	for (int y = top; y < top + glass->cell_height; y++) {
		for (int x = 0; x < glass_width(glass); x++)
			buf[length++] = marks[glass_dot(glass, x, y)];
		buf[length++] = '\n';
	}
	return length;
}

static int lit_show(const struct lcdterm_request *request, char *buf)
{
	return sprintf(buf, "%d\n", panel_of(request)->glass.lit);
}

static int listening_show(const struct lcdterm_request *request, char *buf)
{
	return sprintf(buf, "%d\n", buttons_have_listener(&panel_of(request)->buttons));
}

static int press_store(const struct lcdterm_request *request)
{
	struct buttons *buttons = &panel_of(request)->buttons;
	int code = buttons_code(request->text, request->length);

	if (code < 0)
		return code;
	/* A listener wakes the light itself, and so knows that the press was for that alone. */
	if (!buttons_have_listener(buttons) && lcdterm_state_key_pressed(request->state))
		return 0;
	return buttons_press(buttons, code);
}

#define ATTR_DOTS(n)	{ .name = "dots" #n, .show = dots_show, .index = n, .is_row = true }

static const struct lcdterm_attribute own_attributes[] = {
	ATTR_DOTS(0), ATTR_DOTS(1), ATTR_DOTS(2), ATTR_DOTS(3),
	ATTR_RO(lit), ATTR_RO(listening), ATTR_WO(press),
};

static const struct lcdterm_attribute *find(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(own_attributes); i++)
		if (!strcmp(own_attributes[i].name, name))
			return &own_attributes[i];
	return lcdterm_attribute_find(name);
}

int virtual_attribute_access(struct virtual_panel *panel, const char *name, int mode)
{
	const struct lcdterm_attribute *attribute = find(name);

	if (!attribute || !lcdterm_attribute_exists(attribute, &panel->state))
		return -ENOENT;
	return lcdterm_attribute_mode(attribute) & (mode == W_OK ? 0222 : 0444) ? 0 : -EPERM;
}

int virtual_attribute_get(struct virtual_panel *panel, const char *name,
			  char value[LCDTERM_VALUE_BYTES])
{
	return virtual_attribute_access(panel, name, R_OK) ?:
	       lcdterm_attribute_show(find(name), &panel->state, value);
}

int virtual_attribute_set(struct virtual_panel *panel, const char *name, const char *value,
			  size_t length)
{
	int ret = virtual_attribute_access(panel, name, W_OK) ?:
		  lcdterm_attribute_store(find(name), &panel->state, value, length);

	if (ret)
		return ret;
	lcdterm_stack_end_redraws(&panel->state.stack);
	virtual_panel_commit(panel);
	return 0;
}
