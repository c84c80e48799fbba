// SPDX-License-Identifier: GPL-2.0
/* The plate's buttons as an input device. They have no interrupt, so they are polled. */

#include <linux/device.h>
#include <linux/devm-helpers.h>
#include <linux/input.h>
#include <linux/jiffies.h>
#include <linux/ktime.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/string.h>
#include <linux/workqueue.h>

#include "../transport/plate.h"
#include "buttons.h"
#include "core.h"

/* Longer than a contact bounces, so two samples that agree are the truth. */
#define POLL_MS		20
/* A poll that takes this long would leave others too little of the bus. */
#define SLOW_POLL_MS	10

/* No faster than the glass can follow. */
#define REPEAT_DELAY_MS	500
#define REPEAT_MS	100

#define KEYCODES	"linux,keycodes"

static const u32 usual_keys[LCDTERM_PLATE_BUTTONS] = {
	KEY_ENTER, KEY_RIGHT, KEY_DOWN, KEY_UP, KEY_LEFT,
};

enum listener { INPUT_DEVICE, BACKLIGHT };

/**
 * struct buttons - the state of the poll
 * @plate: where they are
 * @keys: their codes
 * @input: their input device
 * @keypad: their tie to the backlight, which the input core's poller would not serve
 * @poll: samples them, and goes on while there are @listeners
 * @listeners: a bit for each &enum listener
 * @stopped: the machine is going down, though the console listens to the last
 * @sample: what the last poll gave: the buttons that were down, or an error
 * @held: the buttons that were down once they were steady
 * @took_ms: how long the last poll took
 */
struct buttons {
	const struct lcdterm_expander *plate;
	u32 keys[LCDTERM_PLATE_BUTTONS];
	struct input_dev *input;
	struct lcdterm_keypad keypad;
	struct delayed_work poll;
	unsigned long listeners;
	bool stopped;
	int sample;
	int held;
	u32 took_ms;
};

static void debounce(struct buttons *buttons, int sample)
{
	/* A plate that cannot be read holds no key down. */
	int down = max(sample, 0);
	int unsteady = down ^ max(buttons->sample, 0);

	buttons->held = (buttons->held & unsteady) | (down & ~unsteady);
	buttons->sample = sample;
}

static int take_sample(struct buttons *buttons)
{
	int sample;

	/* The panel's own retries will find it again, at a pace that spares the bus. */
	if (READ_ONCE(buttons->plate->unreachable))
		return -ENXIO;

	sample = lcdterm_plate_read_buttons(buttons->plate);
	/* That finds the bus down, or sets the chip up again, which takes several polls. */
	if (sample < 0 && (sample != -ESTALE || buttons->sample != -ESTALE))
		lcdterm_request_repair(buttons->input->dev.parent);

	return sample;
}

/* One slow poll may only have waited its turn. Two in a row mean that the bus is slow. */
static u32 rest_after(struct buttons *buttons, u32 took_ms)
{
	u32 least = min(took_ms, buttons->took_ms);

	buttons->took_ms = took_ms;

	return least < SLOW_POLL_MS ? POLL_MS : LCDTERM_STALL_REST * least;
}

static void poll_work(struct work_struct *work)
{
	struct buttons *buttons = container_of(work, struct buttons, poll.work);
	int i, before = buttons->held;
	ktime_t begun = ktime_get();
	u32 rest_ms;

	if (!READ_ONCE(buttons->listeners) || READ_ONCE(buttons->stopped))
		return;

	debounce(buttons, take_sample(buttons));
	rest_ms = rest_after(buttons, ktime_ms_delta(ktime_get(), begun));

	/* The light is on before a listener can look, so tell it that this press lit it. */
	if ((buttons->held & ~before) && lcdterm_key_pressed(buttons->input->dev.parent))
		input_event(buttons->input, EV_MSC, MSC_RAW, 1);
	for (i = 0; i < LCDTERM_PLATE_BUTTONS; i++)
		input_report_key(buttons->input, buttons->keys[i], buttons->held & BIT(i));
	input_sync(buttons->input);

	queue_delayed_work(system_freezable_wq, &buttons->poll, msecs_to_jiffies(rest_ms));
}

static void set_listener(struct buttons *buttons, enum listener listener, bool listens)
{
	assign_bit(listener, &buttons->listeners, listens);
	if (listens)
		queue_delayed_work(system_freezable_wq, &buttons->poll, 0);
}

static int open_input(struct input_dev *input)
{
	set_listener(input_get_drvdata(input), INPUT_DEVICE, true);

	return 0;
}

static void close_input(struct input_dev *input)
{
	set_listener(input_get_drvdata(input), INPUT_DEVICE, false);
}

static void listen_for_backlight(struct lcdterm_keypad *keypad, bool wanted)
{
	set_listener(container_of(keypad, struct buttons, keypad), BACKLIGHT, wanted);
}

static void stop_polling(struct lcdterm_keypad *keypad)
{
	struct buttons *buttons = container_of(keypad, struct buttons, keypad);

	WRITE_ONCE(buttons->stopped, true);
	cancel_delayed_work_sync(&buttons->poll);
}

static struct input_dev *devm_make_input(struct device *dev, struct buttons *buttons)
{
	struct input_dev *input = devm_input_allocate_device(dev);
	int i;

	if (!input)
		return NULL;

	input->name = "lcdterm buttons";
	input->id.bustype = BUS_I2C;
	input->open = open_input;
	input->close = close_input;
	input_set_drvdata(input, buttons);
	for (i = 0; i < LCDTERM_PLATE_BUTTONS; i++)
		input_set_capability(input, EV_KEY, buttons->keys[i]);
	input_set_capability(input, EV_MSC, MSC_RAW);
	__set_bit(EV_REP, input->evbit);
	input_enable_softrepeat(input, REPEAT_DELAY_MS, REPEAT_MS);

	return input;
}

/* Fill in %LCDTERM_PLATE_BUTTONS @keys. Return: 0, or -EINVAL after one line in the log. */
int lcdterm_read_keycodes(struct device *dev, u32 *keys)
{
	int i, other;

	memcpy(keys, usual_keys, sizeof(usual_keys));
	if (!device_property_present(dev, KEYCODES))
		return 0;

	if (device_property_count_u32(dev, KEYCODES) != LCDTERM_PLATE_BUTTONS ||
	    device_property_read_u32_array(dev, KEYCODES, keys, LCDTERM_PLATE_BUTTONS))
		return dev_err_probe(dev, -EINVAL,
				     "%s must be five numbers: select, right, down, up and left\n",
				     KEYCODES);

	for (i = 0; i < LCDTERM_PLATE_BUTTONS; i++) {
		if (keys[i] == KEY_RESERVED || keys[i] > KEY_MAX)
			return dev_err_probe(dev, -EINVAL, "%s has %u: use codes from 1 to %d\n",
					     KEYCODES, keys[i], KEY_MAX);

		for (other = 0; other < i; other++)
			if (keys[other] == keys[i])
				return dev_err_probe(dev, -EINVAL, "%s has %u twice: change one\n",
						     KEYCODES, keys[i]);
	}

	return 0;
}

/* After devm_lcdterm_add(). */
int devm_lcdterm_buttons(struct device *dev, const struct lcdterm_expander *plate, const u32 *keys)
{
	struct buttons *buttons;
	int ret;

	if (!IS_REACHABLE(CONFIG_INPUT))
		return 0;

	buttons = devm_kzalloc(dev, sizeof(*buttons), GFP_KERNEL);
	if (!buttons)
		return -ENOMEM;

	buttons->plate = plate;
	memcpy(buttons->keys, keys, sizeof(buttons->keys));
	buttons->keypad.listen = listen_for_backlight;
	buttons->keypad.stop = stop_polling;
	buttons->input = devm_make_input(dev, buttons);
	if (!buttons->input)
		return -ENOMEM;

	ret = devm_delayed_work_autocancel(dev, &buttons->poll, poll_work);
	if (ret)
		return ret;

	ret = input_register_device(buttons->input);
	if (ret)
		return ret;

	return devm_lcdterm_add_keypad(dev, &buttons->keypad);
}
