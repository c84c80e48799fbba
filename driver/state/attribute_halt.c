// SPDX-License-Identifier: GPL-2.0 OR MIT
/* The attributes for what a panel shows once the system has gone down. */

#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/kstrtox.h>
#include <linux/string.h>

#include "../text/value.h"
#include "attribute.h"

static int halt_text_show(const struct lcdterm_request *request, char *buf)
{
	const char *text = request->state->halt_text ?: "";

	return sprintf(buf, "%.*s\n", lcdterm_value_text(text, strlen(text)), text);
}

static int halt_text_store(const struct lcdterm_request *request)
{
	return lcdterm_state_set_halt_text(request->state, 0, request->text, request->length);
}

static int halt_backlight_show(const struct lcdterm_request *request, char *buf)
{
	return sprintf(buf, "%d\n", !request->state->halt_dark);
}

static int halt_backlight_store(const struct lcdterm_request *request)
{
	bool on;

	if (kstrtobool(request->text, &on))
		return -EINVAL;
	request->state->halt_dark = !on;

	return 0;
}

const struct lcdterm_attribute lcdterm_halt_attributes[] = {
	{ "halt_text", halt_text_show, halt_text_store, .has_lines = true },
	ATTR_RW(halt_backlight),
	{}
};
