// SPDX-License-Identifier: GPL-2.0
/*
 * The process that stands in for a board. It is neither the program's parent nor its child, so
 * the program's process number, signals and exit status are just as they would be without it.
 */
#include <errno.h>
#include <fcntl.h>
#include <sched.h>
#include <signal.h>
#include <stdio.h>
#include <sys/random.h>
#include <sys/socket.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include "../../wire/i2c.h"
#include "../cli.h"
#include "bus.h"
#include "buttons.h"
#include "painter.h"
#include "stand-in.h"

/* Bytes are gathered this long for a frame. It is well within the driver's wait after a clear. */
#define GATHER_MS	5
/* Clear of the descriptors that scripts use. */
#define LIFELINE_FD	100

/* The program itself; a pipe that all its descendants inherit; and the keys. */
enum { PROGRAM, LIFELINE, KEYS, POLLS };

struct stand_in {
	struct server *server;
	struct pollfd polls[POLLS];
	struct model model;
	struct painter painter;
	struct buttons buttons;
	int files;
	long long due_ms;	/* for the next frame, or 0 */
	int error;		/* of the last */
};

static void report(struct stand_in *stand_in, int error)
{
	if (error && error != stand_in->error)
		warnx("%s", lcdterm_error(stand_in->painter.lcd));
	stand_in->error = error ?: stand_in->error;
}

static void paint(struct stand_in *stand_in)
{
	stand_in->due_ms = 0;
	report(stand_in, painter_paint(&stand_in->painter, &stand_in->model));
}

/* A press is used up by a call that reads it, so the call is tried on a copy of the buttons. */
static void serve_bus(struct stand_in *stand_in, const struct server_call *call)
{
	struct buttons buttons = stand_in->buttons;
	struct model *model = &stand_in->model;

	model->buttons = buttons_read(&buttons, now_ms());
	bus_serve(*call->file, call);
	if (model->buttons_were_read)
		stand_in->buttons = buttons;
	model->buttons_were_read = false;
	if (!stand_in->due_ms)
		stand_in->due_ms = now_ms() + GATHER_MS;
}

static void serve(struct stand_in *stand_in, const struct server_call *call)
{
	int ret = 0;

	if (call->header.call == WIRE_OPEN) {
		*call->file = bus_open(&stand_in->model);
		stand_in->files++;
		/* The C library's own reads cannot be caught, and must not wait for ever. */
		shutdown(call->connection, SHUT_WR);
	} else if (call->header.call == WIRE_CLOSE) {
		bus_close(*call->file);
		stand_in->files--;
	} else if (stand_in->error == -ENODEV) {
		ret = -ENODEV;
		/* That fails the writes that wait for no answer. */
		shutdown(call->connection, SHUT_RD);
	} else if (call->header.call == WIRE_SYNC) {
		paint(stand_in);
		report(stand_in, lcdterm_sync(stand_in->painter.lcd));
	} else {
		serve_bus(stand_in, call);
		return;
	}
	server_finish(call, ret, NULL, 0);
}

static void silence(int stream)
{
	int null = open("/dev/null", O_RDWR);

	dup2(null, stream);
	if (null != stream)
		close(null);
}

static void run(struct stand_in *stand_in)
{
	struct pollfd *polls = stand_in->polls;
	struct server_call call;

	while (polls[PROGRAM].fd >= 0 || polls[LIFELINE].fd >= 0 || stand_in->files) {
		int wait_ms = stand_in->due_ms ? max(stand_in->due_ms - now_ms(), 0LL) : -1;
		bool has_call = server_next(stand_in->server, polls, POLLS, wait_ms, &call);

		if (polls[KEYS].revents)
			buttons_hear(&stand_in->buttons, now_ms());
		if (has_call)
			serve(stand_in, &call);
		if (stand_in->due_ms && now_ms() >= stand_in->due_ms)
			paint(stand_in);
		if (polls[LIFELINE].revents)
			polls[LIFELINE].fd = -1;
		/* Whoever reads the program's errors must not have to wait for a daemon. */
		if (polls[PROGRAM].revents) {
			polls[PROGRAM].fd = -1;
			silence(STDERR_FILENO);
		}
	}
	paint(stand_in);
	buttons_close(&stand_in->buttons);
}

/* It outlasts the signals that end the program, and so can show the program's goodbye. */
static void detach(void)
{
	static const int ignored[] = {
		SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGPIPE, SIGUSR1, SIGUSR2,
	};

	setsid();
	/* So it works while the program sleeps, and does not break in on each byte. */
	sched_setscheduler(0, SCHED_BATCH, &(struct sched_param){});
	for (size_t i = 0; i < ARRAY_SIZE(ignored); i++)
		signal(ignored[i], SIG_IGN);
	silence(STDIN_FILENO);
	silence(STDOUT_FILENO);
}

/* Returns a descriptor on which a byte comes once it is ready. */
static int fork_away(struct stand_in *stand_in, int lifeline, int depth)
{
	int ready[2];
	pid_t go_between = pipe2(ready, O_CLOEXEC) ? -1 : fork();

	if (go_between < 0)
		err(1, "cannot start a process");
	if (go_between) {
		close(ready[1]);
		waitpid(go_between, NULL, 0);
		return ready[0];
	}
	go_between = fork();
	if (go_between < 0)
		warn("cannot start a process");
	if (go_between)
		_exit(0);

	close(lifeline);
	detach();
	if (stand_in->model.board->chip == CHIP_MCP23017) {
		buttons_open(&stand_in->buttons, stand_in->painter.lcd, depth);
		stand_in->polls[KEYS].fd = lcdterm_keys_fd(stand_in->buttons.keys);
	}
	if (write(ready[1], "", 1) == 1)
		run(stand_in);
	_exit(0);
}

void stand_in_start(struct lcdterm *lcd, const struct line *line, int bus, int depth)
{
	struct stand_in stand_in = {};
	unsigned long long name = now_ms();
	int lifeline[2], ready, ret;
	char text[64];

	if (getrandom(&name, sizeof(name), GRND_NONBLOCK) < 0)
		name = name << 32 | getpid();
	snprintf(text, sizeof(text), "@%llx" WIRE_I2C_SUFFIX, name);
	ret = pipe2(lifeline, O_CLOEXEC) ? -errno : server_start(&stand_in.server, text);
	if (ret)
		die("cannot make a socket for the board: %s", strerror(-ret));

	for (int i = 0; i < POLLS; i++)
		stand_in.polls[i] = (struct pollfd){ .fd = -1, .events = POLLIN };
	stand_in.polls[PROGRAM].fd = syscall(SYS_pidfd_open, getpid(), 0);
	stand_in.polls[LIFELINE].fd = lifeline[0];
	model_start(&stand_in.model, line);
	painter_start(&stand_in.painter, lcd, &stand_in.model);
	ready = fork_away(&stand_in, lifeline[1], depth);
	if (read(ready, &ret, 1) != 1)
		_exit(1);

	fcntl(lifeline[1], F_DUPFD, LIFELINE_FD);
	setenv(WIRE_I2C_VARIABLE, text, true);
	snprintf(text, sizeof(text), "%d", bus);
	if (bus == UNSET)
		unsetenv(WIRE_I2C_BUS_VARIABLE);
	else
		setenv(WIRE_I2C_BUS_VARIABLE, text, true);
}
