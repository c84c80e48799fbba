// SPDX-License-Identifier: GPL-2.0
/* Keeps the glass up with the screen. */

#include <linux/device.h>
#include <linux/jiffies.h>
#include <linux/lockdep.h>
#include <linux/minmax.h>

#include "../bus/update.h"
#include "../render/render.h"
#include "../state/timers.h"
#include "health.h"
#include "power.h"
#include "state.h"
#include "worker.h"

static int show_view(struct lcdterm_panel *panel, u32 oscillator_hz,
		     const struct lcdterm_light *light)
{
	struct lcdterm_frame frame = *lcdterm_controllers_frame(&panel->controllers);
	int ret;

	ret = lcdterm_power_up(panel->power);
	/* A line that is not driven yet may light it, and the first frame takes a while. */
	if (!ret && !light->on)
		ret = lcdterm_power_light(panel->power, false);
	if (ret)
		return ret;

	lcdterm_render(&frame, &panel->view);
	ret = lcdterm_update(&panel->controllers, &frame, oscillator_hz);
	if (ret)
		return ret;

	ret = lcdterm_controllers_light(&panel->controllers, light);
	if (ret)
		return ret;

	return lcdterm_power_light(panel->power, light->on);
}

static void show_screen(struct lcdterm_panel *panel)
{
	struct lcdterm_display *display = &panel->state.display;
	struct lcdterm_light light;
	u32 oscillator_hz;
	bool repairing;
	int ret;

	mutex_lock(&panel->lock);
	lcdterm_view_compose(&panel->view, &panel->state.stack);
	light = panel->light;
	light.on = lcdterm_state_is_lit(&panel->state);
	oscillator_hz = panel->state.oscillator_hz;
	if (display->requests & LCDTERM_REQUEST_REPAIR)
		lcdterm_controllers_doubt(&panel->controllers, LCDTERM_DOUBT_CONTROLLERS);
	display->requests &= ~LCDTERM_REQUEST_REPAIR;
	mutex_unlock(&panel->lock);

	repairing = lcdterm_controllers_in_doubt(&panel->controllers);
	ret = show_view(panel, oscillator_hz, &light);
	/* A dip of the board's power is over by now, and need trouble nobody. */
	if (ret == -ESTALE) {
		repairing = true;
		ret = show_view(panel, oscillator_hz, &light);
	}
	lcdterm_health_record(panel, ret, repairing);
}

static void repair(struct lcdterm_panel *panel)
{
	bool failing;
	int ret;

	if (lcdterm_health_watch(panel))
		return;

	mutex_lock(&panel->lock);
	failing = panel->state.status != LCDTERM_OK;
	if (!panel->mending)
		panel->progress = (struct lcdterm_repair) {};
	mutex_unlock(&panel->lock);

	if (failing) {
		lcdterm_controllers_doubt(&panel->controllers, LCDTERM_DOUBT_CONTROLLERS);
		show_screen(panel);
		return;
	}

	ret = lcdterm_repair_slice(&panel->progress, &panel->controllers);
	if (ret < 0) {
		lcdterm_health_record(panel, ret, true);
		return;
	}

	/* What was written meanwhile goes before the next slice. */
	show_screen(panel);
	lcdterm_health_record_slice(panel, ret);
}

static void unless_asleep(struct lcdterm_panel *panel, void (*job)(struct lcdterm_panel *panel))
{
	mutex_lock(&panel->io_lock);
	if (!panel->asleep)
		job(panel);
	mutex_unlock(&panel->io_lock);
}

static void update_work(struct work_struct *work)
{
	unless_asleep(container_of(work, struct lcdterm_panel, update), show_screen);
}

static void repair_work(struct work_struct *work)
{
	unless_asleep(container_of(work, struct lcdterm_panel, repair.work), repair);
}

/* In whole jiffies, as works are timed, so that none finds itself early. */
static u64 now_ms(void)
{
	return jiffies64_to_msecs(get_jiffies_64());
}

static void tick_work(struct work_struct *work)
{
	struct lcdterm_panel *panel = container_of(work, struct lcdterm_panel, tick.work);

	if (lcdterm_lock(panel))
		return;

	panel->tick_ms = 0;
	lcdterm_timers_expire(&panel->state, now_ms());
	lcdterm_worker_notify(panel, false);
	lcdterm_unlock(panel);
}

static void follow_timers(struct lcdterm_panel *panel)
{
	u64 now = now_ms(), due = lcdterm_timers_follow(&panel->state, now);

	if (due == panel->tick_ms)
		return;

	panel->tick_ms = due;
	if (due)
		mod_delayed_work(panel->queue, &panel->tick, msecs_to_jiffies(max(due, now) - now));
	else
		cancel_delayed_work(&panel->tick);
}

/* With the panel locked. Its buttons are polled for the light's sake only while that times out. */
void lcdterm_worker_tell_keypad(struct lcdterm_panel *panel)
{
	bool wanted = panel->state.backlight_timeout_ms;

	if (panel->keypad && wanted != panel->keypad_listens)
		panel->keypad->listen(panel->keypad, wanted);
	panel->keypad_listens = wanted;
}

/* Nothing runs until the first notice. */
int lcdterm_worker_init(struct lcdterm_panel *panel)
{
	INIT_WORK(&panel->update, update_work);
	INIT_DELAYED_WORK(&panel->repair, repair_work);
	INIT_DELAYED_WORK(&panel->tick, tick_work);

	/* The worker sleeps after every byte, and must not wait its turn each time. */
	panel->queue = alloc_ordered_workqueue("%s", WQ_HIGHPRI, dev_name(panel->dev));

	return panel->queue ? 0 : -ENOMEM;
}

/**
 * lcdterm_worker_notify() - have a changed screen shown
 * @panel: locked, and not gone
 * @insist: try even a failing bus, which otherwise is left to the retries' pace
 */
void lcdterm_worker_notify(struct lcdterm_panel *panel, bool insist)
{
	lockdep_assert_held(&panel->lock);

	follow_timers(panel);
	lcdterm_worker_tell_keypad(panel);
	lcdterm_health_follow(panel);

	if (insist || panel->state.status != LCDTERM_IO_ERROR)
		queue_work(panel->queue, &panel->update);
}

/* Wait for the update that the last notice asked for. */
void lcdterm_worker_flush(struct lcdterm_panel *panel)
{
	flush_work(&panel->update);
}

/* Show the screen of a panel that is gone, one last time. */
void lcdterm_worker_stop(struct lcdterm_panel *panel)
{
	cancel_delayed_work_sync(&panel->repair);
	cancel_delayed_work_sync(&panel->tick);
	queue_work(panel->queue, &panel->update);
	flush_work(&panel->update);
}

void lcdterm_worker_destroy(struct lcdterm_panel *panel)
{
	if (panel->queue)
		destroy_workqueue(panel->queue);
}
