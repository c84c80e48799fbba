// SPDX-License-Identifier: GPL-2.0 OR MIT
/* Finding, reading and writing an attribute. */

#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "../chip/table.h"
#include "../text/value.h"
#include "attribute.h"

static const struct lcdterm_attribute *const lists[] = {
	lcdterm_text_attributes, lcdterm_mode_attributes, lcdterm_health_attributes,
	lcdterm_halt_attributes,
};

/* Return: attribute number @n of all, or NULL past the last. */
const struct lcdterm_attribute *lcdterm_attribute_at(int n)
{
	const struct lcdterm_attribute *attribute;
	int i;

	for (i = 0; i < ARRAY_SIZE(lists); i++)
		for (attribute = lists[i]; attribute->name; attribute++)
			if (!n--)
				return attribute;

	return NULL;
}

const struct lcdterm_attribute *lcdterm_attribute_find(const char *name)
{
	const struct lcdterm_attribute *attribute;
	int n = 0;

	do {
		attribute = lcdterm_attribute_at(n++);
	} while (attribute && strcmp(attribute->name, name));

	return attribute;
}

bool lcdterm_attribute_exists(const struct lcdterm_attribute *attribute,
			      const struct lcdterm_state *state)
{
	if (attribute->is_contrast)
		return lcdterm_chip_of(&state->display.config)->set_contrast;

	return !attribute->is_row || attribute->index < state->display.geometry.rows;
}

static struct lcdterm_request make_request(struct lcdterm_state *state, int index, const char *text,
					   size_t length)
{
	return (struct lcdterm_request) {
		.state = state,
		.display = &state->display,
		.screen = &state->screen,
		.index = index,
		.text = text,
		.length = length,
	};
}

/* A file's mode does not keep these two from an attribute that lacks them: there is chmod. */
int lcdterm_attribute_show(const struct lcdterm_attribute *attribute, struct lcdterm_state *state,
			   char *buf)
{
	struct lcdterm_request request = make_request(state, attribute->index, NULL, 0);

	return attribute->show ? attribute->show(&request, buf) : -EIO;
}

int lcdterm_attribute_store(const struct lcdterm_attribute *attribute, struct lcdterm_state *state,
			    const char *text, size_t length)
{
	struct lcdterm_request request = make_request(state, attribute->index, text, length);

	return attribute->store ? attribute->store(&request) : -EIO;
}

int lcdterm_request_word(const struct lcdterm_request *request, const char *const *words,
			 int count)
{
	return lcdterm_value_word(request->text, request->length, words, count);
}

int lcdterm_request_number(const struct lcdterm_request *request, u32 least, u32 most, u32 *number)
{
	u32 value;

	if (lcdterm_value_numbers(request->text, request->length, &value, 1) ||
	    value < least || value > most)
		return -EINVAL;
	*number = value;

	return 0;
}
