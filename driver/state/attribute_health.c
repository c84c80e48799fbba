// SPDX-License-Identifier: GPL-2.0 OR MIT
/* The attributes for a panel's timing, repair and status. */

#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/kstrtox.h>

#include "../chip/command.h"
#include "../text/value.h"
#include "attribute.h"

static const char *const status_words[] = {
	[LCDTERM_OK] = "ok",
	[LCDTERM_IO_ERROR] = "io-error",
	[LCDTERM_NO_RESPONSE] = "no-response",
};

static int oscillator_hz_show(const struct lcdterm_request *request, char *buf)
{
	return sprintf(buf, "%u\n", request->state->oscillator_hz);
}

static int oscillator_hz_store(const struct lcdterm_request *request)
{
	if (lcdterm_request_number(request, LCDTERM_MIN_HZ, LCDTERM_MAX_HZ,
				   &request->state->oscillator_hz))
		return -EINVAL;
	/* The old pace may have been too fast, and left garbage. */
	request->display->requests |= LCDTERM_REQUEST_REPAIR;

	return 0;
}

static int repair_interval_ms_show(const struct lcdterm_request *request, char *buf)
{
	return sprintf(buf, "%u\n", request->state->repair_interval_ms);
}

static int repair_interval_ms_store(const struct lcdterm_request *request)
{
	if (lcdterm_request_number(request, 0, LCDTERM_MAX_MS, &request->state->repair_interval_ms))
		return -EINVAL;
	request->state->interval_is_new = true;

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
	return sprintf(buf, "%s\n", status_words[request->state->status]);
}

const struct lcdterm_attribute lcdterm_health_attributes[] = {
	ATTR_RW(oscillator_hz), ATTR_RW(repair_interval_ms), ATTR_WO(repair), ATTR_RO(status),
	{}
};
