// SPDX-License-Identifier: GPL-2.0
/*
 * console=ttyLCDN
 *
 * printk may come from anywhere, even with the scheduler's locks held. So it only
 * leaves its lines in a log, and an irq_work has a work put them on the screen.
 */

#include <linux/console.h>
#include <linux/device.h>
#include <linux/irq_work.h>
#include <linux/spinlock.h>
#include <linux/string.h>
#include <linux/workqueue.h>

#include "../panel/panel.h"
#include "../text/log.h"
#include "console.h"
#include "tty.h"

/*
 * Long enough that a flood costs next to nothing. Shorter than the wait for the first
 * retry, so that what an adapter says of a failure goes out with the repair: a frame
 * of its own could fail again, and so on for ever.
 */
#define GATHER_MS	20

/**
 * struct panel_console - a panel that shows the kernel's messages
 * @console: has no tty, so that it neither becomes /dev/console nor gets a getty
 * @panel: the panel
 * @wake: schedules @show
 * @show: empties @log
 * @lock: guards @log
 * @log: lines that are not yet on the screen
 */
struct panel_console {
	struct console console;
	struct lcdterm_panel *panel;
	struct irq_work wake;
	struct delayed_work show;
	raw_spinlock_t lock; /* taken by printk */
	struct lcdterm_log log;
};

static void console_write(struct console *console, const char *text, unsigned int length)
{
	struct panel_console *con = container_of(console, struct panel_console, console);
	unsigned long flags;

	/* A stopped CPU may hold the lock, and no work will run again. */
	if (oops_in_progress && raw_spin_is_locked(&con->lock))
		return;

	raw_spin_lock_irqsave(&con->lock, flags);
	lcdterm_log_add(&con->log, text, length);
	raw_spin_unlock_irqrestore(&con->lock, flags);
	irq_work_queue(&con->wake);
}

static void wake_work(struct irq_work *work)
{
	struct panel_console *con = container_of(work, struct panel_console, wake);

	schedule_delayed_work(&con->show, msecs_to_jiffies(GATHER_MS));
}

static void show_work(struct work_struct *work)
{
	struct panel_console *con = container_of(work, struct panel_console, show.work);
	struct lcdterm_log log;

	raw_spin_lock_irq(&con->lock);
	log = con->log;
	con->log.length = 0;
	raw_spin_unlock_irq(&con->lock);

	if (!log.length || lcdterm_lock(con->panel))
		return;

	lcdterm_log_show(&log, &con->panel->state.screen);
	lcdterm_commit(con->panel);
}

static void remove_console(void *data)
{
	struct panel_console *con = data;

	unregister_console(&con->console);
	irq_work_sync(&con->wake);
	flush_delayed_work(&con->show);
}

/* Does nothing unless the kernel's command line names this panel. */
int devm_lcdterm_console_add(struct device *parent, struct lcdterm_panel *panel, int number)
{
	struct panel_console *con;

	/* With none named, printk would take the first that comes. */
	if (!IS_ENABLED(CONFIG_PRINTK) || !console_set_on_cmdline)
		return 0;

	con = devm_kzalloc(parent, sizeof(*con), GFP_KERNEL);
	if (!con)
		return -ENOMEM;

	con->panel = panel;
	init_irq_work(&con->wake, wake_work);
	INIT_DELAYED_WORK(&con->show, show_work);
	raw_spin_lock_init(&con->lock);
	strscpy(con->console.name, LCDTERM_TTY_NAME, sizeof(con->console.name));
	con->console.index = number;
	con->console.flags = CON_PRINTBUFFER;
	con->console.write = console_write;

	register_console(&con->console);
	if (con->console.flags & CON_ENABLED)
		return devm_add_action_or_reset(parent, remove_console, con);

	devm_kfree(parent, con);

	return 0;
}
