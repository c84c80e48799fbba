// SPDX-License-Identifier: GPL-2.0
/* An attribute whose show and store run with the panel locked. */

#include <linux/errno.h>

#include "../text/value.h"
#include "attribute.h"
#include "device.h"

static struct lcdterm_request make_request(struct device *dev, struct device_attribute *attr,
					   const char *text, size_t length)
{
	struct lcdterm_panel *panel = lcdterm_dev_panel(dev);

	return (struct lcdterm_request) {
		.panel = panel,
		.display = &panel->display,
		.screen = &panel->screen,
		.index = to_attribute(attr)->index,
		.text = text,
		.length = length,
	};
}

ssize_t lcdterm_attribute_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcdterm_request request = make_request(dev, attr, NULL, 0);
	int ret;

	/* The file's mode does not prevent this, as chmod can change it. */
	if (!to_attribute(attr)->show)
		return -EIO;

	ret = lcdterm_lock(request.panel);
	if (ret)
		return ret;

	ret = to_attribute(attr)->show(&request, buf);
	lcdterm_unlock(request.panel);

	return ret;
}

ssize_t lcdterm_attribute_store(struct device *dev, struct device_attribute *attr, const char *buf,
				size_t count)
{
	struct lcdterm_request request = make_request(dev, attr, buf, count);
	int ret;

	if (!to_attribute(attr)->store)
		return -EIO;

	ret = lcdterm_lock(request.panel);
	if (ret)
		return ret;

	ret = to_attribute(attr)->store(&request);
	if (ret) {
		lcdterm_unlock(request.panel);
		return ret;
	}

	return lcdterm_commit_and_wait(request.panel) ?: count;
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
