// SPDX-License-Identifier: GPL-2.0 OR MIT
/*
 * A virtual panel's life: a private folder, and a thread that serves the two files in it.
 *
 * The panel's path is a FIFO, which even a static program can write to. The library and the
 * preloaded layer use the socket beside it, where each open file is told from the rest.
 */
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <signal.h>
#include <sys/eventfd.h>
#include <sys/stat.h>
#include <unistd.h>

#include "file.h"
#include "panel.h"
#include "../wire/server.h"
#include "virtual.h"

/* A socket's path is short. */
#define MAX_TMPDIR_LENGTH	60
#define FOLDER_SIZE		(MAX_TMPDIR_LENGTH + sizeof("/lcdterm-XXXXXX"))
#define FIFO_CAPACITY		65536

struct lcdterm_virtual {
	struct virtual_panel panel;
	struct server *server;
	struct virtual_file *fifo_file;
	int fifo;
	int stop;
	bool runs;
	pthread_t thread;
	char folder[FOLDER_SIZE];
	char path[FOLDER_SIZE + sizeof("/lcd0")];
	char error[256];
};

/* A new reader has not seen the hangup. With the old one still there, no writer is turned away. */
static int open_fifo(struct lcdterm_virtual *virtual)
{
	int fifo = open(virtual->path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	int ret = fifo < 0 ? -errno : 0;

	if (virtual->fifo >= 0)
		close(virtual->fifo);
	virtual->fifo = fifo;
	return ret;
}

/* All who have it open share one file. Returns whether anything came. */
static bool serve_fifo(struct lcdterm_virtual *virtual)
{
	char bytes[FIFO_CAPACITY];
	ssize_t length = read(virtual->fifo, bytes, sizeof(bytes));

	if (length > 0 && !virtual->fifo_file)
		virtual->fifo_file = virtual_file_open(&virtual->panel, O_WRONLY);
	if (length > 0 && virtual->fifo_file)
		virtual_file_write(virtual->fifo_file, bytes, length);
	if (!length) {
		if (virtual->fifo_file)
			virtual_file_close(virtual->fifo_file);
		virtual->fifo_file = NULL;
		open_fifo(virtual);
	}
	return length > 0;
}

static void *serve(void *argument)
{
	struct lcdterm_virtual *virtual = argument;

	for (;;) {
		struct pollfd others[] = {
			{ virtual->stop, POLLIN, 0 }, { virtual->fifo, POLLIN, 0 },
		};
		struct server_call call;
		bool called = server_next(virtual->server, others, ARRAY_SIZE(others),
					  virtual_panel_tick(&virtual->panel), &call);

		/* The second read finds the end, if the writer has gone. */
		if (others[1].revents && serve_fifo(virtual))
			serve_fifo(virtual);
		if (called)
			virtual_file_serve(&virtual->panel, &call);
		if (others[0].revents)
			return NULL;
	}
}

static int make_files(struct lcdterm_virtual *virtual, const char *parent)
{
	char socket_path[sizeof(virtual->path) + sizeof(WIRE_PANEL_SUFFIX)];

	snprintf(virtual->folder, sizeof(virtual->folder), "%s/lcdterm-XXXXXX", parent);
	if (!mkdtemp(virtual->folder)) {
		*virtual->folder = '\0';
		return -errno;
	}

	sprintf(virtual->path, "%s/lcd0", virtual->folder);
	sprintf(socket_path, "%s" WIRE_PANEL_SUFFIX, virtual->path);
	if (mkfifo(virtual->path, 0600))
		return -errno;
	return open_fifo(virtual) ?: server_start(&virtual->server, socket_path);
}

static void remove_folder(const char *path)
{
	DIR *folder = opendir(path);
	struct dirent *entry;

	if (!folder)
		return;
	while ((entry = readdir(folder)))
		unlinkat(dirfd(folder), entry->d_name, 0);
	closedir(folder);
	rmdir(path);
}

/* Signals are for the program's own threads. */
static int start_thread(struct lcdterm_virtual *virtual)
{
	sigset_t all, before;
	int error;

	virtual->stop = eventfd(0, EFD_CLOEXEC);
	if (virtual->stop < 0)
		return -errno;

	sigfillset(&all);
	pthread_sigmask(SIG_SETMASK, &all, &before);
	error = pthread_create(&virtual->thread, NULL, serve, virtual);
	pthread_sigmask(SIG_SETMASK, &before, NULL);
	virtual->runs = !error;
	return -error;
}

int lcdterm_virtual_start(int columns, int rows, const char *rom, struct lcdterm_virtual **result)
{
	struct lcdterm_virtual *virtual = calloc(1, sizeof(*virtual));
	const char *parent = secure_getenv("TMPDIR"), *fault;
	struct lcdterm_description description;
	int ret;

	*result = virtual;
	if (!virtual)
		return -ENOMEM;
	virtual->panel.changes = -1;
	virtual->fifo = -1;
	virtual->stop = -1;

	fault = virtual_panel_describe(&description, columns, rows, rom);
	if (fault) {
		snprintf(virtual->error, sizeof(virtual->error), "%s", fault);
		return -EINVAL;
	}

	if (!parent || *parent != '/' || strlen(parent) > MAX_TMPDIR_LENGTH)
		parent = "/tmp";
	ret = virtual_panel_init(&virtual->panel, &description) ?: make_files(virtual, parent) ?:
	      start_thread(virtual);
	if (ret)
		snprintf(virtual->error, sizeof(virtual->error),
			 "cannot make a virtual panel in %s: %s; TMPDIR can name another folder",
			 parent, strerror(-ret));
	return ret;
}

void lcdterm_virtual_stop(struct lcdterm_virtual *virtual)
{
	if (!virtual)
		return;

	if (virtual->runs) {
		eventfd_write(virtual->stop, 1);
		pthread_join(virtual->thread, NULL);
	}
	if (virtual->server)
		server_stop(virtual->server, virtual_file_close);
	if (virtual->fifo_file)
		virtual_file_close(virtual->fifo_file);
	virtual_panel_destroy(&virtual->panel);
	if (*virtual->folder)
		remove_folder(virtual->folder);
	if (virtual->fifo >= 0)
		close(virtual->fifo);
	if (virtual->stop >= 0)
		close(virtual->stop);
	free(virtual);
}

const char *lcdterm_virtual_path(const struct lcdterm_virtual *virtual)
{
	return virtual->path;
}

const char *lcdterm_virtual_error(const struct lcdterm_virtual *virtual)
{
	return virtual ? virtual->error : strerror(ENOMEM);
}

int virtual_changes(const struct lcdterm_virtual *virtual)
{
	return virtual->panel.changes;
}

const char *virtual_folder(const struct lcdterm_virtual *virtual)
{
	return virtual->folder;
}
