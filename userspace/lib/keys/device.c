// SPDX-License-Identifier: GPL-2.0 OR MIT
/* Buttons, knobs, remotes and keypads, through libevdev. */
#include "keys.h"

#ifdef HAVE_LIBEVDEV

#include <libevdev/libevdev.h>

/* A knob has one axis, of either type. Of a device with more, a wheel or dial serves. */
static void find_axis(struct source *source)
{
	int count = 0;

	for (int type = EV_REL; type <= EV_ABS; type++) {
		for (int code = 0; code <= libevdev_event_type_get_max(type); code++) {
			if (!libevdev_has_event_code(source->device.evdev, type, code))
				continue;
			source->device.axis_type = type;
			source->device.axis = code;
			if (type == EV_REL && (code == REL_WHEEL || code == REL_DIAL))
				return;
			count++;
		}
	}
	if (count != 1)
		source->device.axis_type = 0;
}

static int open_device(struct source *source)
{
	int ret = libevdev_new_from_fd(source->fd, &source->device.evdev);

	if (ret)
		return ret == -EINVAL ? -ENOTTY : ret;
	find_axis(source);
	source->device.num_lock = libevdev_get_event_value(source->device.evdev, EV_LED, LED_NUML);
	return source->device.axis_type ||
	       libevdev_has_event_type(source->device.evdev, EV_KEY) ? 0 : -ENOTTY;
}

static void close_device(struct source *source)
{
	libevdev_free(source->device.evdev);
}

static int take_device(struct lcdterm_keys *keys, struct source *source)
{
	int ret = libevdev_grab(source->device.evdev, LIBEVDEV_GRAB);
	struct input_absinfo axis;

	(void)keys;
	/* libevdev has not seen the steps that went to another. */
	if (!ret && source->device.axis_type == EV_ABS &&
	    !ioctl(source->fd, EVIOCGABS(source->device.axis), &axis))
		source->device.position = axis.value;
	return ret;
}

static void yield_device(struct lcdterm_keys *keys, struct source *source)
{
	(void)keys;
	libevdev_grab(source->device.evdev, LIBEVDEV_UNGRAB);
}

/* A jump over half of the range is a step across its ends. */
static int step_to(struct source *source, int position)
{
	const struct input_absinfo *axis = libevdev_get_abs_info(source->device.evdev,
								 source->device.axis);
	long long moved = (long long)position - source->device.position;

	source->device.position = position;
	if (2 * llabs(moved) > (long long)axis->maximum - axis->minimum)
		moved = -moved;
	return (moved > 0) - (moved < 0);
}

static void turn(struct lcdterm_keys *keys, struct source *source, int steps)
{
	bool is_wheel = source->device.axis_type == EV_REL && source->device.axis == REL_WHEEL;
	struct key key = lcd_key_from_code((steps > 0) == is_wheel ? KEY_UP : KEY_DOWN, false);

	key.turn = steps > 0 ? 1 : -1;
	for (int left = abs(clamp(steps, -100, 100)); left; left--)
		lcd_post_key(keys, &key);
}

static void press(struct lcdterm_keys *keys, struct source *source, int code)
{
	struct libevdev *evdev = source->device.evdev;
	struct repeat down = {
		.source = source,
		.code = code,
		.kernel_repeats = libevdev_has_event_type(evdev, EV_REP),
		.key = lcd_key_from_code(code, source->device.num_lock),
	};

	/* That is the console's job, which does not hear it. */
	if (code == KEY_NUMLOCK) {
		source->device.num_lock = !source->device.num_lock;
		libevdev_kernel_set_led_value(evdev, LED_NUML, source->device.num_lock ?
					      LIBEVDEV_LED_ON : LIBEVDEV_LED_OFF);
	}
	down.key.has_lit = source->device.has_lit;
	lcd_key_down(keys, down);
}

static void hear_event(struct lcdterm_keys *keys, struct source *source,
		       const struct input_event *event)
{
	if (event->type == EV_SYN)
		source->device.has_lit = false;
	else if (event->type == EV_MSC && event->code == MSC_RAW)
		source->device.has_lit = !strcmp(libevdev_get_name(source->device.evdev),
						 "lcdterm buttons");
	else if (event->type == EV_KEY && event->value == 1)
		press(keys, source, event->code);
	else if (event->type == source->device.axis_type && event->code == source->device.axis)
		turn(keys, source, event->type == EV_ABS ? step_to(source, event->value) :
							   event->value);
}

static bool hear_device(struct lcdterm_keys *keys, struct source *source)
{
	struct libevdev *evdev = source->device.evdev;
	/* While a device changes hands nobody holds it, and all hear it. */
	bool is_ours = source->is_held || lcd_is_uppermost(keys, source);
	struct input_event event;
	int ret;

	/* After an overflow, the next call drops what was left and asks for the device's state. */
	while ((ret = libevdev_next_event(evdev, LIBEVDEV_READ_FLAG_NORMAL, &event)) >= 0) {
		if (is_ours)
			hear_event(keys, source, &event);
		if (keys->repeat.source == source &&
		    (ret == LIBEVDEV_READ_STATUS_SYNC ||
		     !libevdev_get_event_value(evdev, EV_KEY, keys->repeat.code)))
			keys->repeat.source = NULL;
	}
	return ret == -EAGAIN;
}

const struct source_kind lcd_key_device = {
	.open = open_device,
	.take = take_device,
	.yield = yield_device,
	.hear = hear_device,
	.close = close_device,
};

#else

static int open_device(struct source *source)
{
	(void)source;
	return -ENOTSUP;
}

const struct source_kind lcd_key_device = { .open = open_device };

#endif
