// SPDX-License-Identifier: GPL-2.0
/*
 * From a key to the menu's mark on the glass. The emulated GPIOs raise no interrupts,
 * so the key comes from uinput.
 */
#include <err.h>
#include <fcntl.h>
#include <linux/uinput.h>
#include <signal.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

#include "bench.h"

#define NAME	"bench buttons"
#define PRESSES	10

static int make_buttons(void)
{
	struct uinput_setup setup = { .name = NAME };
	int fd = open_file(O_WRONLY | O_CLOEXEC, "/dev/uinput");

	if (ioctl(fd, UI_SET_EVBIT, EV_KEY) || ioctl(fd, UI_SET_KEYBIT, BTN_DPAD_UP) ||
	    ioctl(fd, UI_SET_KEYBIT, BTN_DPAD_DOWN) || ioctl(fd, UI_DEV_SETUP, &setup) ||
	    ioctl(fd, UI_DEV_CREATE))
		err(1, "/dev/uinput");
	return fd;
}

static pid_t start_menu(int panel)
{
	char device[16];
	pid_t menu = fork();

	snprintf(device, sizeof(device), "lcd%d", panel);
	if (!menu)
		execlp("lcdctl", "lcdctl", "menu", "--device", device, "--keys", NAME,
		       "Jazz", "News", "Rock", "Talk", NULL);
	if (menu <= 0)
		err(1, "lcdctl");
	sleep_ms(3000);
	return menu;
}

static void send_key(int fd, int code, int value)
{
	struct input_event events[] = {
		{ .type = EV_KEY, .code = code, .value = value },
		{ .type = EV_SYN },
	};

	write_all(fd, events, sizeof(events));
}

void bench_keys(int panel)
{
	int buttons = make_buttons();
	pid_t menu = start_menu(panel);
	struct picture wanted = sim_glass(panel);
	long long slowest = 0;

	for (int press = 0; press < PRESSES; press++) {
		int from = press % 2, code = from ? BTN_DPAD_UP : BTN_DPAD_DOWN;
		long long took = -now_ns();

		send_key(buttons, code, 1);
		sleep_ms(100);
		took += sim_counter(panel, "last_strobe_ns");
		send_key(buttons, code, 0);
		sleep_ms(100);

		wanted.cell[from][0] = ' ';
		wanted.cell[!from][0] = '>';
		expect_glass(panel, &wanted);
		if (took > slowest)
			slowest = took;
	}
	figure("glass_ns", slowest);
	kill(menu, SIGTERM);
	waitpid(menu, NULL, 0);
}
