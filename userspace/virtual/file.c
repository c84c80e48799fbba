// SPDX-License-Identifier: GPL-2.0 OR MIT
/* Does for a client of a virtual panel what /dev/lcdN does for an open file. */
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <sys/ioctl.h>
#include <sys/socket.h>
#include <unistd.h>

#include "attributes.h"
#include "file.h"
#include "../wire/server.h"

#include "../../driver/text/file.h"
#include "../../driver/text/line.h"

/**
 * struct virtual_file - an open file
 * @panel: its panel
 * @file: its window, and its sequence under way
 * @flags: those of open()
 * @error: of a write that waited for no answer, for the next that does
 * @position: where the next read() goes on
 * @length: of @text
 * @text: the screen, as it was when reading began
 */
struct virtual_file {
	struct virtual_panel *panel;
	struct lcdterm_file file;
	int flags;
	int error;
	int position;
	int length;
	char text[LCDTERM_MAX_ROWS * LCDTERM_LINE_BYTES];
};

struct virtual_file *virtual_file_open(struct virtual_panel *panel, int flags)
{
	struct virtual_file *file = calloc(1, sizeof(*file));

	if (file) {
		file->panel = panel;
		file->flags = flags;
	}
	return file;
}

void virtual_file_close(void *pointer)
{
	struct virtual_file *file = pointer;

	lcdterm_file_close(&file->file, &file->panel->state.stack);
	virtual_panel_commit(file->panel);
	free(file);
}

static void sync_file(struct virtual_file *file)
{
	lcdterm_file_sync(&file->file, &file->panel->state.stack);
	virtual_panel_commit(file->panel);
}

int virtual_file_write(struct virtual_file *file, const char *bytes, size_t length)
{
	int ret;

	if ((file->flags & O_ACCMODE) == O_RDONLY)
		return -EBADF;

	ret = lcdterm_file_write(&file->file, &file->panel->state.stack, (const u8 *)bytes, length);
	virtual_panel_commit(file->panel);
	if (file->flags & O_DSYNC)
		sync_file(file);
	return ret;
}

static void capture_text(struct virtual_file *file)
{
	const struct lcdterm_state *state = &file->panel->state;

	file->length = 0;
	for (int row = 0; row < state->display.geometry.rows; row++)
		file->length += lcdterm_stack_line(&state->stack, row, file->text + file->length);
}

/* The C library's own reads cannot be caught, so the screen and an end await them. */
static int serve_open(struct virtual_panel *panel, const struct server_call *call)
{
	struct virtual_file *file = virtual_file_open(panel, call->header.number);

	*call->file = file;
	if (!file)
		return -ENOMEM;

	capture_text(file);
	send(call->connection, file->text, file->length, MSG_DONTWAIT | MSG_NOSIGNAL);
	shutdown(call->connection, SHUT_WR);
	return 0;
}

static int serve_write(struct virtual_file *file, const struct server_call *call)
{
	int ret = virtual_file_write(file, call->data, call->length) ?: file->error;

	file->error = call->reply < 0 ? ret : 0;
	return ret;
}

static int serve_read(struct virtual_file *file, const struct wire_header *header, char *answer)
{
	long long from = header->offset == WIRE_HERE ? file->position : header->offset;
	int count;

	if ((file->flags & O_ACCMODE) == O_WRONLY)
		return -EBADF;
	if (from < 0 || header->number < 0)
		return -EINVAL;
	if (!from)
		capture_text(file);
	if (from >= file->length)
		return 0;

	count = min_t(int, header->number, file->length - from);
	memcpy(answer, file->text + from, count);
	if (header->offset == WIRE_HERE)
		file->position += count;
	return count;
}

static int serve_seek(struct virtual_file *file, const struct wire_header *header)
{
	long long base = header->number == SEEK_CUR ? file->position : 0;

	if (header->number == SEEK_END)
		return file->position;
	if ((header->number != SEEK_SET && header->number != SEEK_CUR) ||
	    header->offset < -base || header->offset > INT_MAX - base)
		return -EINVAL;
	file->position = base + header->offset;
	return file->position;
}

static void serve_size(struct virtual_file *file, const struct server_call *call)
{
	const struct lcdterm_screen *screen = lcdterm_file_screen(&file->file,
								  &file->panel->state.stack);
	struct winsize size = {
		.ws_row = screen->geometry.rows,
		.ws_col = screen->geometry.columns,
	};

	server_finish(call, 0, &size, sizeof(size));
}

static int serve_set(struct virtual_panel *panel, const struct server_call *call)
{
	size_t name_size = strlen(call->data) + 1;

	if (name_size > call->length)
		return -EINVAL;
	return virtual_attribute_set(panel, call->data, call->data + name_size,
				     call->length - name_size);
}

void virtual_file_serve(struct virtual_panel *panel, const struct server_call *call)
{
	struct virtual_file *file = *call->file;
	char answer[LCDTERM_VALUE_BYTES];
	int ret = 0;

	switch (call->header.call) {
	case WIRE_OPEN:
		ret = serve_open(panel, call);
		break;
	case WIRE_CLOSE:
		virtual_file_close(file);
		buttons_deliver(&panel->buttons);
		break;
	case WIRE_WRITE:
		ret = serve_write(file, call);
		break;
	case WIRE_READ:
		ret = serve_read(file, &call->header, answer);
		server_finish(call, ret, answer, max(ret, 0));
		return;
	case WIRE_SEEK:
		ret = serve_seek(file, &call->header);
		break;
	case WIRE_SYNC:
		sync_file(file);
		break;
	case WIRE_IOCTL:
		serve_size(file, call);
		return;
	case WIRE_ACCESS:
		ret = virtual_attribute_access(panel, call->data, call->header.number);
		break;
	case WIRE_GET:
		ret = virtual_attribute_get(panel, call->data, answer);
		server_finish(call, ret, answer, max(ret, 0));
		return;
	case WIRE_SET:
		ret = serve_set(panel, call);
		break;
	case WIRE_KEYS:
		ret = buttons_listen(&panel->buttons, call->reply, call->header.number);
		server_finish(call, ret, NULL, 0);
		buttons_deliver(&panel->buttons);
		return;
	case WIRE_LOOK:
		server_finish(call, 0, &panel->glass, sizeof(panel->glass));
		return;
	default:
		ret = -EOPNOTSUPP;
	}
	server_finish(call, ret, NULL, 0);
}
