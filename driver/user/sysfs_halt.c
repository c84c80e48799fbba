// SPDX-License-Identifier: GPL-2.0
/* The attributes for what a panel shows once the system has gone down. */

#include <linux/kstrtox.h>
#include <linux/sysfs.h>

#include "../panel/panel.h"
#include "attribute.h"

static int halt_text_show(const struct lcdterm_request *request, char *buf)
{
	return sysfs_emit(buf, "%s\n", request->panel->halt_text ?: "");
}

static int halt_text_store(const struct lcdterm_request *request)
{
	return lcdterm_panel_set_halt_text(request->panel, request->text, request->length);
}

static int halt_backlight_show(const struct lcdterm_request *request, char *buf)
{
	return sysfs_emit(buf, "%d\n", !request->panel->halt_dark);
}

static int halt_backlight_store(const struct lcdterm_request *request)
{
	bool on;

	if (kstrtobool(request->text, &on))
		return -EINVAL;
	request->panel->halt_dark = !on;

	return 0;
}

static struct attribute *halt_attrs[] = {
	ATTR_RW(halt_text), ATTR_RW(halt_backlight),
	NULL
};

const struct attribute_group lcdterm_halt_group = {
	.attrs = halt_attrs,
};
