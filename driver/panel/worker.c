// SPDX-License-Identifier: GPL-2.0
/* Keeps the glass up with the screen. */

#include <linux/device.h>
#include <linux/jiffies.h>
#include <linux/lockdep.h>
#include <linux/minmax.h>

#include "../bus/update.h"
#include "../render/render.h"
#include "../text/redraw.h"
#include "health.h"
#include "power.h"
#include "scroll.h"
#include "state.h"
#include "timeout.h"
#include "worker.h"

#define FLASH_MS		4000
#define REDRAW_GAP_MS		20
#define REDRAW_LIMIT_MS		100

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
	struct lcdterm_display *display = &panel->display;
	struct lcdterm_light light;
	u32 oscillator_hz;
	bool repairing;
	int ret;

	mutex_lock(&panel->lock);
	lcdterm_view_compose(&panel->view, &panel->stack);
	light = panel->light;
	light.on = display->backlight || delayed_work_pending(&panel->flash);
	oscillator_hz = panel->oscillator_hz;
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
	failing = panel->status != LCDTERM_OK;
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

static void flash_work(struct work_struct *work)
{
	unless_asleep(container_of(work, struct lcdterm_panel, flash.work), show_screen);
}

static void end_redraw_if_due(struct lcdterm_redraw *redraw)
{
	if (redraw->open && time_after_eq(jiffies, redraw->due))
		lcdterm_redraw_end(redraw);
}

static void redraw_work(struct work_struct *work)
{
	struct lcdterm_panel *panel = container_of(work, struct lcdterm_panel, redraw.work);
	struct lcdterm_window *window;

	if (lcdterm_lock(panel))
		return;

	end_redraw_if_due(&panel->screen.redraw);
	for (window = panel->stack.top; window; window = window->below)
		end_redraw_if_due(&window->screen.redraw);
	lcdterm_worker_notify(panel, false);
	lcdterm_unlock(panel);
}

static void scroll_work(struct work_struct *work)
{
	struct lcdterm_panel *panel = container_of(work, struct lcdterm_panel, scroll.step.work);

	if (lcdterm_lock(panel))
		return;

	lcdterm_scroll_step(&panel->scroll, &panel->screen);
	lcdterm_worker_notify(panel, false);
	lcdterm_unlock(panel);
}

static void timeout_work(struct work_struct *work)
{
	struct lcdterm_panel *panel = container_of(work, struct lcdterm_panel, timeout.expire.work);

	if (lcdterm_lock(panel))
		return;

	lcdterm_timeout_expire(&panel->timeout, &panel->display);
	lcdterm_worker_notify(panel, false);
	lcdterm_unlock(panel);
}

/*
 * A redraw lasts while its writes follow each other closely, but not for ever.
 * Return: the jiffies that it has left, or LONG_MAX if there is none.
 */
static long time_redraw(struct lcdterm_redraw *redraw)
{
	/* The present jiffy may be all but over. */
	unsigned long due = jiffies + msecs_to_jiffies(REDRAW_GAP_MS) + 1;

	if (!redraw->open)
		return LONG_MAX;

	if (redraw->is_new)
		redraw->limit = jiffies + msecs_to_jiffies(REDRAW_LIMIT_MS);
	if (redraw->is_new || (redraw->goes_on && time_before_eq(due, redraw->limit)))
		redraw->due = due;
	redraw->is_new = false;
	redraw->goes_on = false;

	return max_t(long, redraw->due - jiffies, 0);
}

static void time_redraws(struct lcdterm_panel *panel)
{
	long left = time_redraw(&panel->screen.redraw);
	struct lcdterm_window *window;

	for (window = panel->stack.top; window; window = window->below)
		left = min(left, time_redraw(&window->screen.redraw));
	if (left != LONG_MAX)
		mod_delayed_work(panel->queue, &panel->redraw, left);
}

/* Nothing runs until the first notice. */
int lcdterm_worker_init(struct lcdterm_panel *panel)
{
	INIT_WORK(&panel->update, update_work);
	INIT_DELAYED_WORK(&panel->repair, repair_work);
	INIT_DELAYED_WORK(&panel->flash, flash_work);
	INIT_DELAYED_WORK(&panel->redraw, redraw_work);
	INIT_DELAYED_WORK(&panel->scroll.step, scroll_work);
	INIT_DELAYED_WORK(&panel->timeout.expire, timeout_work);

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

	if (panel->display.requests & LCDTERM_REQUEST_FLASH)
		mod_delayed_work(panel->queue, &panel->flash, msecs_to_jiffies(FLASH_MS));
	panel->display.requests &= ~LCDTERM_REQUEST_FLASH;
	time_redraws(panel);
	lcdterm_scroll_follow(&panel->scroll, &panel->screen, panel->queue);
	lcdterm_timeout_follow(&panel->timeout, &panel->display, panel->queue);

	if (insist || panel->status != LCDTERM_IO_ERROR)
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
	cancel_delayed_work_sync(&panel->flash);
	cancel_delayed_work_sync(&panel->redraw);
	queue_work(panel->queue, &panel->update);
	flush_work(&panel->update);
}

void lcdterm_worker_destroy(struct lcdterm_panel *panel)
{
	if (panel->queue)
		destroy_workqueue(panel->queue);
}
