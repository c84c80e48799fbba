// SPDX-License-Identifier: GPL-2.0
/*
 * keyboard NAME: an input device with every key, repeat and a Num Lock light, as a USB keypad
 * or a remote is. Each line of standard input is "CODE VALUE". At its end the device is unplugged.
 */
#include <err.h>
#include <fcntl.h>
#include <linux/uinput.h>
#include <stdio.h>
#include <unistd.h>

static void must(int result)
{
	if (result < 0)
		err(1, "/dev/uinput");
}

int main(int argc, char **argv)
{
	struct uinput_setup setup = { .id.bustype = BUS_USB };
	int fd = open("/dev/uinput", O_WRONLY), code, value;

	if (argc != 2)
		errx(2, "usage: keyboard NAME");
	must(fd);
	must(ioctl(fd, UI_SET_EVBIT, EV_KEY));
	must(ioctl(fd, UI_SET_EVBIT, EV_REP));
	must(ioctl(fd, UI_SET_EVBIT, EV_LED));
	must(ioctl(fd, UI_SET_LEDBIT, LED_NUML));
	for (code = KEY_ESC; code < KEY_MAX; code++)
		must(ioctl(fd, UI_SET_KEYBIT, code));
	snprintf(setup.name, sizeof(setup.name), "%s", argv[1]);
	must(ioctl(fd, UI_DEV_SETUP, &setup));
	must(ioctl(fd, UI_DEV_CREATE));

	while (scanf("%d %d", &code, &value) == 2) {
		struct input_event events[] = {
			{ .type = EV_KEY, .code = code, .value = value },
			{ .type = EV_SYN },
		};

		must(write(fd, events, sizeof(events)));
	}
	return 0;
}
