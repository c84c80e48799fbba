// SPDX-License-Identifier: GPL-2.0
/*
 * /dev/ttyLCDN
 *
 * A tty's write may not sleep, so bytes wait in a FIFO for a work to put them on
 * the screen. A hung-up tty lasts until it is closed, and the next panel of its
 * number is opened through it. So a line belongs to a number, and not to a panel.
 */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/kfifo.h>
#include <linux/mutex.h>
#include <linux/serial.h>
#include <linux/slab.h>
#include <linux/tty.h>
#include <linux/workqueue.h>

#include "../panel/panel.h"
#include "../text/input.h"
#include "number.h"
#include "tty.h"

#define STEP_BYTES	256U

/**
 * struct line - the tty of one number
 * @port: its state in the tty layer, with the FIFO from the first open on
 * @number: the N of ttyLCDN
 * @drain: empties the FIFO
 * @fifo_lock: orders those who fill the FIFO
 * @lock: guards the rest, and orders those who empty the FIFO
 * @panel: or NULL while none has the number
 * @input: the state of the stream, which all openers share
 */
struct line {
	struct tty_port port;
	int number;
	struct work_struct drain;
	spinlock_t fifo_lock; /* the writers' side */
	struct mutex lock; /* the screen's side */
	struct lcdterm_panel *panel;
	struct lcdterm_input input;
};

static struct tty_driver *driver;
static struct line *lines[LCDTERM_MAX_PANELS];

static struct line *to_line(struct tty_port *port)
{
	return container_of(port, struct line, port);
}

/* With the line locked. Return: whether its panel now is too. */
static bool lock_screen(struct line *line)
{
	return line->panel && !lcdterm_lock(line->panel);
}

/* With the line locked. All that is there now reaches the screen in one step. */
static void drain(struct line *line)
{
	unsigned int count, left = kfifo_len(&line->port.xmit_fifo);
	u8 bytes[STEP_BYTES];

	if (!left)
		return;

	if (lock_screen(line)) {
		for (; left; left -= count) {
			count = kfifo_out(&line->port.xmit_fifo, bytes, min(left, STEP_BYTES));
			lcdterm_input_write(&line->input, &line->panel->state.screen, bytes,
					    count);
		}
		lcdterm_commit(line->panel);
	} else {
		kfifo_reset_out(&line->port.xmit_fifo);
	}
	tty_port_tty_wakeup(&line->port);
}

static void drain_work(struct work_struct *work)
{
	struct line *line = container_of(work, struct line, drain);

	mutex_lock(&line->lock);
	drain(line);
	mutex_unlock(&line->lock);
}

/* A program that turns ONLCR off moves the cursor itself, by what its TERM says. */
static bool has_bare_line_feed(struct tty_struct *tty)
{
	return !O_OPOST(tty) || !O_ONLCR(tty);
}

static int line_activate(struct tty_port *port, struct tty_struct *tty)
{
	struct line *line = to_line(port);
	struct winsize size = {};
	int ret;

	mutex_lock(&line->lock);
	ret = tty_port_alloc_xmit_buf(port);
	if (line->panel) {
		size.ws_row = line->panel->geometry.rows;
		size.ws_col = line->panel->geometry.columns;
	}
	line->input = (struct lcdterm_input) {
		.is_tty = true,
		.bare_line_feed = has_bare_line_feed(tty),
	};
	mutex_unlock(&line->lock);
	if (ret)
		return ret;

	return size.ws_row ? tty_do_resize(tty, &size) : -ENODEV;
}

static void line_shutdown(struct tty_port *port)
{
	struct line *line = to_line(port);

	mutex_lock(&line->lock);
	drain(line);
	if (lock_screen(line)) {
		lcdterm_input_flush(&line->input, &line->panel->state.screen);
		lcdterm_commit(line->panel);
	}
	mutex_unlock(&line->lock);
}

static const struct tty_port_operations line_port_ops = {
	.activate = line_activate,
	.shutdown = line_shutdown,
};

static int line_open(struct tty_struct *tty, struct file *file)
{
	return tty_port_open(tty->port, tty, file);
}

/* Whoever else has the tty open, a command's text goes before the next one's to /dev/lcdN. */
static void line_close(struct tty_struct *tty, struct file *file)
{
	flush_work(&to_line(tty->port)->drain);
	tty_port_close(tty->port, tty, file);
}

static void line_hangup(struct tty_struct *tty)
{
	tty_port_hangup(tty->port);
}

static ssize_t line_write(struct tty_struct *tty, const u8 *bytes, size_t count)
{
	struct line *line = to_line(tty->port);

	count = kfifo_in_spinlocked(&line->port.xmit_fifo, bytes, count, &line->fifo_lock);
	schedule_work(&line->drain);

	return count;
}

/* As it was before Linux 6.6. */
static int __maybe_unused line_write_int(struct tty_struct *tty, const u8 *bytes, int count)
{
	return line_write(tty, bytes, count);
}

static unsigned int line_write_room(struct tty_struct *tty)
{
	return kfifo_avail(&tty->port->xmit_fifo);
}

static unsigned int line_chars_in_buffer(struct tty_struct *tty)
{
	return kfifo_len(&tty->port->xmit_fifo);
}

static void line_wait_until_sent(struct tty_struct *tty, int timeout)
{
	struct line *line = to_line(tty->port);

	mutex_lock(&line->lock);
	drain(line);
	if (lock_screen(line))
		lcdterm_commit_and_wait(line->panel);
	mutex_unlock(&line->lock);
}

static void line_set_termios(struct tty_struct *tty, const struct ktermios *old)
{
	struct line *line = to_line(tty->port);

	mutex_lock(&line->lock);
	drain(line);
	line->input.bare_line_feed = has_bare_line_feed(tty);
	mutex_unlock(&line->lock);
}

static int line_resize(struct tty_struct *tty, struct winsize *size)
{
	return size->ws_row == tty->winsize.ws_row && size->ws_col == tty->winsize.ws_col ?
	       0 : -EINVAL;
}

static const struct tty_operations line_ops = {
	.open = line_open,
	.close = line_close,
	.hangup = line_hangup,
	.write = __builtin_choose_expr(__same_type(line_ops.write, &line_write),
				       line_write, line_write_int),
	.write_room = line_write_room,
	.chars_in_buffer = line_chars_in_buffer,
	.wait_until_sent = line_wait_until_sent,
	.set_termios = line_set_termios,
	.resize = line_resize,
};

/* Only the holder of @number comes here. */
static struct line *get_line(int number)
{
	struct line *line = lines[number];

	if (line)
		return line;

	line = kzalloc(sizeof(*line), GFP_KERNEL);
	if (!line)
		return NULL;

	tty_port_init(&line->port);
	line->port.ops = &line_port_ops;
	/* To wait for the glass would end a redraw between one echo and the next. */
	line->port.closing_wait = ASYNC_CLOSING_WAIT_NONE;
	line->number = number;
	INIT_WORK(&line->drain, drain_work);
	spin_lock_init(&line->fifo_lock);
	mutex_init(&line->lock);
	lines[number] = line;

	return line;
}

static void set_panel(struct line *line, struct lcdterm_panel *panel)
{
	mutex_lock(&line->lock);
	drain(line);
	line->panel = panel;
	mutex_unlock(&line->lock);
}

static void hang_up(void *data)
{
	struct line *line = data;
	struct tty_struct *tty;

	set_panel(line, NULL);
	tty = tty_port_tty_get(&line->port);
	if (tty)
		tty_vhangup(tty);
	tty_kref_put(tty);
}

static void remove_tty(void *data)
{
	struct line *line = data;

	tty_unregister_device(driver, line->number);
}

int devm_lcdterm_tty_add(struct device *parent, struct lcdterm_panel *panel, int number)
{
	struct line *line = get_line(number);
	struct device *dev;
	int ret;

	if (!line)
		return -ENOMEM;

	set_panel(line, panel);
	ret = devm_add_action_or_reset(parent, hang_up, line);
	if (ret)
		return ret;

	dev = tty_port_register_device(&line->port, driver, number, parent);
	if (IS_ERR(dev))
		return PTR_ERR(dev);

	return devm_add_action_or_reset(parent, remove_tty, line);
}

int lcdterm_tty_init(void)
{
	int ret;

	driver = tty_alloc_driver(LCDTERM_MAX_PANELS, TTY_DRIVER_DYNAMIC_DEV);
	if (IS_ERR(driver))
		return PTR_ERR(driver);

	driver->driver_name = "lcdterm";
	driver->name = LCDTERM_TTY_NAME;
	driver->type = TTY_DRIVER_TYPE_SERIAL;
	driver->subtype = SERIAL_TYPE_NORMAL;
	driver->init_termios = tty_std_termios;
	driver->init_termios.c_iflag |= IUTF8;
	driver->init_termios.c_cflag |= CLOCAL;
	tty_set_operations(driver, &line_ops);

	ret = tty_register_driver(driver);
	if (ret)
		tty_driver_kref_put(driver);

	return ret;
}

void lcdterm_tty_exit(void)
{
	int number;

	tty_unregister_driver(driver);
	tty_driver_kref_put(driver);

	for (number = 0; number < LCDTERM_MAX_PANELS; number++) {
		if (!lines[number])
			continue;

		cancel_work_sync(&lines[number]->drain);
		tty_port_free_xmit_buf(&lines[number]->port);
		tty_port_destroy(&lines[number]->port);
		kfree(lines[number]);
	}
}
