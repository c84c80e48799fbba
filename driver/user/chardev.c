// SPDX-License-Identifier: GPL-2.0
/* /dev/lcdN */

#include <linux/fs.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/sched/signal.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/termios.h>
#include <linux/uaccess.h>
#include <linux/uio.h>

#include "../text/file.h"
#include "../text/line.h"
#include "chardev.h"
#include "device.h"

/* This much of a write is applied as one step. */
#define STEP_BYTES	4096

/* An open file. The panel's lock guards @file too. */
struct client {
	struct lcdterm_panel *panel;
	struct lcdterm_file file;
};

static struct client *file_client(struct file *file)
{
	struct seq_file *seq = file->private_data;

	return seq->private;
}

static int check_present(struct lcdterm_panel *panel)
{
	int ret = lcdterm_lock(panel);

	if (!ret)
		lcdterm_unlock(panel);

	return ret;
}

static int show_text(struct seq_file *seq, void *unused)
{
	struct client *client = seq->private;
	struct lcdterm_panel *panel = client->panel;
	char text[LCDTERM_LINE_BYTES];
	int row, ret;

	ret = lcdterm_lock(panel);
	if (ret)
		return ret;

	for (row = 0; row < panel->geometry.rows; row++)
		seq_write(seq, text, lcdterm_stack_line(&panel->state.stack, row, text));
	lcdterm_unlock(panel);

	return 0;
}

static int lcdterm_open(struct inode *inode, struct file *file)
{
	struct lcdterm_panel *panel = lcdterm_cdev_panel(inode->i_cdev);
	struct client *client;
	int ret;

	ret = check_present(panel);
	if (ret)
		return ret;

	client = kzalloc(sizeof(*client), GFP_KERNEL_ACCOUNT);
	if (!client)
		return -ENOMEM;
	client->panel = panel;

	ret = single_open(file, show_text, client);
	if (ret)
		kfree(client);

	return ret;
}

static int lcdterm_release(struct inode *inode, struct file *file)
{
	struct client *client = file_client(file);

	if (file->f_mode & FMODE_WRITE)
		lcdterm_panel_close_file(client->panel, &client->file);
	kfree(client);

	return single_release(inode, file);
}

static ssize_t lcdterm_read_iter(struct kiocb *iocb, struct iov_iter *to)
{
	int ret = check_present(file_client(iocb->ki_filp)->panel);

	if (ret)
		return ret;

	return seq_read_iter(iocb, to);
}

static loff_t lcdterm_llseek(struct file *file, loff_t offset, int whence)
{
	int ret = check_present(file_client(file)->panel);

	if (ret)
		return ret;
	/* The C library seeks there when it opens a file to append, and must not fail. */
	if (whence == SEEK_END)
		return noop_llseek(file, offset, whence);

	return seq_lseek(file, offset, whence);
}

static int lcdterm_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct client *client = file_client(file);
	int ret = lcdterm_lock(client->panel);

	if (ret)
		return ret;

	lcdterm_file_sync(&client->file, &client->panel->state.stack);

	return lcdterm_commit_and_flush(client->panel);
}

/* The copy comes before the lock, so that a slow page fault holds up nobody else. */
static ssize_t write_step(struct client *client, struct iov_iter *from, u8 *buffer)
{
	size_t count = min_t(size_t, iov_iter_count(from), STEP_BYTES);
	int ret;

	if (!copy_from_iter_full(buffer, count, from))
		return -EFAULT;

	ret = lcdterm_lock(client->panel);
	if (ret)
		return ret;

	ret = lcdterm_file_write(&client->file, &client->panel->state.stack, buffer, count);
	lcdterm_commit(client->panel);

	return ret ?: (ssize_t)count;
}

static ssize_t lcdterm_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	struct client *client = file_client(iocb->ki_filp);
	ssize_t ret, written = 0;
	u8 *buffer;

	buffer = kmalloc(min_t(size_t, iov_iter_count(from), STEP_BYTES), GFP_KERNEL);
	if (!buffer)
		return -ENOMEM;

	do {
		ret = write_step(client, from, buffer);
		if (ret < 0)
			break;
		written += ret;
		cond_resched();
	} while (iov_iter_count(from) && !signal_pending(current));
	kfree(buffer);

	/* A short count would pass for a signal, and hide the fault. */
	if (ret < 0)
		return ret;
	if (iocb->ki_flags & IOCB_DSYNC)
		return lcdterm_fsync(iocb->ki_filp, 0, 0, 1) ?: written;

	return written;
}

static long lcdterm_ioctl(struct file *file, unsigned int command, unsigned long arg)
{
	struct client *client = file_client(file);
	const struct lcdterm_screen *screen;
	int ret = lcdterm_lock(client->panel);
	struct winsize size = {};

	if (ret)
		return ret;

	screen = lcdterm_file_screen(&client->file, &client->panel->state.stack);
	size.ws_row = screen->geometry.rows;
	size.ws_col = screen->geometry.columns;
	lcdterm_unlock(client->panel);

	if (command != TIOCGWINSZ)
		return -ENOTTY;

	return copy_to_user((void __user *)arg, &size, sizeof(size)) ? -EFAULT : 0;
}

const struct file_operations lcdterm_fops = {
	.owner = THIS_MODULE,
	.open = lcdterm_open,
	.release = lcdterm_release,
	.read_iter = lcdterm_read_iter,
	.write_iter = lcdterm_write_iter,
	.splice_write = iter_file_splice_write,
	.llseek = lcdterm_llseek,
	.fsync = lcdterm_fsync,
	.unlocked_ioctl = lcdterm_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
};
