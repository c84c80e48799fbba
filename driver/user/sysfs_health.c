// SPDX-License-Identifier: GPL-2.0
/* The attributes for a panel's timing, repair and status. */

#include <linux/kstrtox.h>
#include <linux/sysfs.h>

#include "../panel/health.h"
#include "../panel/panel.h"
#include "../text/value.h"
#include "attribute.h"

static const char *const status_words[] = {
	[LCDTERM_OK] = "ok",
	[LCDTERM_IO_ERROR] = "io-error",
	[LCDTERM_NO_RESPONSE] = "no-response",
};

static int oscillator_hz_show(const struct lcdterm_request *request, char *buf)
{
	return sysfs_emit(buf, "%u\n", request->panel->oscillator_hz);
}

static int oscillator_hz_store(const struct lcdterm_request *request)
{
	if (lcdterm_request_number(request, LCDTERM_MIN_HZ, LCDTERM_MAX_HZ,
				   &request->panel->oscillator_hz))
		return -EINVAL;
	/* The old pace may have been too fast, and left garbage. */
	request->display->requests |= LCDTERM_REQUEST_REPAIR;

	return 0;
}

static int repair_interval_ms_show(const struct lcdterm_request *request, char *buf)
{
	return sysfs_emit(buf, "%u\n", request->panel->repair_interval_ms);
}

static int repair_interval_ms_store(const struct lcdterm_request *request)
{
	u32 interval_ms;

	if (lcdterm_request_number(request, 0, LCDTERM_MAX_MS, &interval_ms))
		return -EINVAL;
	lcdterm_health_set_interval(request->panel, interval_ms);

	return 0;
}

static int repair_store(const struct lcdterm_request *request)
{
	bool repair;

	if (kstrtobool(request->text, &repair))
		return -EINVAL;
	if (repair)
		request->display->requests |= LCDTERM_REQUEST_REPAIR;

	return 0;
}

static int status_show(const struct lcdterm_request *request, char *buf)
{
	return sysfs_emit(buf, "%s\n", status_words[request->panel->status]);
}

static struct attribute *health_attrs[] = {
	ATTR_RW(oscillator_hz), ATTR_RW(repair_interval_ms), ATTR_WO(repair), ATTR_RO(status),
	NULL
};

const struct attribute_group lcdterm_health_group = {
	.attrs = health_attrs,
};
