// SPDX-License-Identifier: GPL-2.0
/* A panel's status, and when it is next repaired. */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/jiffies.h>
#include <linux/lockdep.h>
#include <linux/minmax.h>

#include "health.h"
#include "state.h"

#define FIRST_RETRY_MS		50U
#define SLOWEST_RETRY_MS	1000U
#define CURSOR_REST_MS		20
/* Quicker than a hand can replug a board. */
#define WATCH_MS		500

/* Wake the worker for the next repair, or sooner to knock at a board that is watched. */
static void await_repair(struct lcdterm_panel *panel)
{
	long wait = max_t(long, panel->repair_due - jiffies, 0);

	lockdep_assert_held(&panel->lock);

	if (panel->controllers.watched && !panel->retry_ms)
		wait = min_t(long, wait, msecs_to_jiffies(WATCH_MS));

	if ((panel->retry_ms || panel->state.repair_interval_ms) && !panel->gone)
		mod_delayed_work(panel->queue, &panel->repair, wait);
	else
		cancel_delayed_work(&panel->repair);
}

/* Start the wait for the next repair afresh. */
static void schedule_repair(struct lcdterm_panel *panel)
{
	u32 ms = panel->retry_ms ?: panel->state.repair_interval_ms;

	panel->mending = false;
	panel->repair_due = jiffies + msecs_to_jiffies(ms);
	await_repair(panel);
}

/* The worker has woken. Return: true if no repair is due, and the board is still there. */
bool lcdterm_health_watch(struct lcdterm_panel *panel)
{
	bool early;

	mutex_lock(&panel->lock);
	early = !panel->mending && time_before(jiffies, panel->repair_due);
	if (early)
		await_repair(panel);
	mutex_unlock(&panel->lock);

	return early && lcdterm_controllers_answer(&panel->controllers);
}

/* After any change of the state, with the panel locked. */
void lcdterm_health_follow(struct lcdterm_panel *panel)
{
	if (panel->state.interval_is_new)
		schedule_repair(panel);
	panel->state.interval_is_new = false;
}

static void announce(struct lcdterm_panel *panel, enum lcdterm_status status, int error)
{
	struct device *dev = panel->dev;

	if (status == LCDTERM_IO_ERROR)
		dev_err_ratelimited(dev, "I/O error %pe; the text is kept until the bus is back\n",
				    ERR_PTR(error));
	else if (status == LCDTERM_NO_RESPONSE)
		dev_err_ratelimited(dev, "the panel does not respond; check its wiring\n");
	else
		dev_info_ratelimited(dev, "the panel is back\n");

	panel->status_changed(dev);
}

static u32 next_retry_ms(const struct lcdterm_panel *panel)
{
	u32 doubled = clamp(2 * panel->retry_ms, FIRST_RETRY_MS, SLOWEST_RETRY_MS);

	return max(doubled, LCDTERM_STALL_REST * panel->controllers.stalled_ms);
}

/* The worker has tried an update, which may have been a whole repair. */
void lcdterm_health_record(struct lcdterm_panel *panel, int error, bool repaired)
{
	enum lcdterm_status status = LCDTERM_OK;
	bool changed;

	if (error)
		status = LCDTERM_IO_ERROR;
	else if (!lcdterm_controllers_respond(&panel->controllers))
		status = LCDTERM_NO_RESPONSE;

	mutex_lock(&panel->lock);
	changed = panel->state.status != status;
	/* Writers have queued nothing, even while this frame was on its way. */
	if (changed && panel->state.status == LCDTERM_IO_ERROR && !panel->gone)
		queue_work(panel->queue, &panel->update);
	panel->state.status = status;
	panel->retry_ms = status == LCDTERM_OK ? 0 : next_retry_ms(panel);
	if (repaired || changed || panel->retry_ms)
		schedule_repair(panel);
	mutex_unlock(&panel->lock);

	if (changed)
		announce(panel, status, error);
}

/* The worker has done a slice of the periodic repair. */
void lcdterm_health_record_slice(struct lcdterm_panel *panel, bool more)
{
	const struct lcdterm_modes *modes = &panel->state.screen.modes;
	unsigned long rest;

	mutex_lock(&panel->lock);
	/* A slice hides the cursor, so let it be seen before the next. */
	rest = modes->cursor || modes->blink ? msecs_to_jiffies(CURSOR_REST_MS) : 0;
	panel->mending = more && !panel->retry_ms && panel->state.repair_interval_ms &&
			 !panel->gone;
	if (panel->mending)
		mod_delayed_work(panel->queue, &panel->repair, rest);
	else
		schedule_repair(panel);
	mutex_unlock(&panel->lock);
}
