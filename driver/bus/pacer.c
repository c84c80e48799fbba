// SPDX-License-Identifier: GPL-2.0
/*
 * Hands commands to a transport, so that none reaches a controller that is busy.
 *
 * Each controller has a deadline, and the wait for it comes before the next
 * command. Whatever else is done in between is therefore free.
 */

#include <linux/bits.h>
#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/hrtimer.h>
#include <linux/minmax.h>
#include <linux/sched.h>
#include <linux/string.h>

#include "pacer.h"

/* The longest that any controller needs, which is the KS0073. */
#define RESET_US		10000
/* The ST7066U's busy flag means nothing before this; it also spaces the polls. */
#define BUSY_FLAG_DELAY_NS	(80 * NSEC_PER_USEC)
#define ADDRESS_SETTLE_NS	(8 * NSEC_PER_USEC)

/* A shorter sleep would cost more CPU time than it saves. */
#define MIN_SLEEP_NS		(10 * NSEC_PER_USEC)
/* Bounds the spinning that waking early can lead to. */
#define MAX_EARLY_NS		(10 * NSEC_PER_USEC)

static s64 ns_until(ktime_t time)
{
	return ktime_to_ns(ktime_sub(time, ktime_get()));
}

/* Waking takes a tenth of a command's time, so aim that much early and spin the rest. */
static void wait_until(struct lcdterm_pacer *pacer, ktime_t deadline)
{
	ktime_t alarm = ktime_sub_ns(deadline, ewma_lcdterm_latency_read(&pacer->wake_latency));
	ktime_t now = ktime_get();

	while (ktime_sub(alarm, now) > MIN_SLEEP_NS) {
		set_current_state(TASK_UNINTERRUPTIBLE);
		schedule_hrtimeout(&alarm, HRTIMER_MODE_ABS);
		now = ktime_get();
		ewma_lcdterm_latency_add(&pacer->wake_latency,
					 clamp_t(s64, ktime_sub(now, alarm), 1, MAX_EARLY_NS));
	}

	for (; ktime_before(now, deadline); now = ktime_get())
		cpu_relax();
}

/* On a slow bus, turning the lines around takes longer than the wait it would save. */
static bool can_poll(const struct lcdterm_pacer *pacer)
{
	return pacer->transport->readable && !pacer->transport->command_ns;
}

/* Bring the deadline forward, but only for a flag seen to fall: DB7 may be stuck. */
static int poll_busy_flag(struct lcdterm_pacer *pacer, int controller)
{
	struct lcdterm_transport *transport = pacer->transport;
	int status;

	while (ns_until(pacer->ready[controller]) > 2 * BUSY_FLAG_DELAY_NS) {
		wait_until(pacer, ktime_add_ns(ktime_get(), BUSY_FLAG_DELAY_NS));
		status = transport->ops->read(transport, controller, lcdterm_cmd_read_status());
		if (status < 0)
			return status;

		if (!(status & LCDTERM_BUSY_FLAG)) {
			if (pacer->seen_busy)
				pacer->ready[controller] = ktime_add_ns(ktime_get(),
									ADDRESS_SETTLE_NS);
			return 0;
		}
		pacer->seen_busy = true;
	}

	return 0;
}

static int wait_for(struct lcdterm_pacer *pacer, unsigned int controllers)
{
	int controller, ret;

	for (controller = 0; controller < LCDTERM_MAX_CONTROLLERS; controller++) {
		if (!(controllers & BIT(controller)))
			continue;

		if (pacer->pollable & BIT(controller)) {
			pacer->pollable &= ~BIT(controller);
			ret = poll_busy_flag(pacer, controller);
			if (ret)
				return ret;
		}

		wait_until(pacer,
			   ktime_sub_ns(pacer->ready[controller], pacer->transport->lead_ns));
	}

	return 0;
}

static void mark_busy(struct lcdterm_pacer *pacer, unsigned int controllers, u32 busy_ns)
{
	ktime_t ready = ktime_add_ns(ktime_get(), busy_ns);
	int controller;

	for (controller = 0; controller < LCDTERM_MAX_CONTROLLERS; controller++)
		if (controllers & BIT(controller))
			pacer->ready[controller] = ready;
}

static void mark_written(struct lcdterm_pacer *pacer, const struct lcdterm_write *write)
{
	mark_busy(pacer, write->controllers, write->busy_ns);
	if (lcdterm_command_is_long(write->command) && can_poll(pacer)) {
		pacer->pollable |= write->controllers;
		pacer->seen_busy = false;
	}
	pacer->powering_up = false;
	pacer->commands++;
}

/* Lines stay low while the supply rises, as one that fed the panel could spoil its reset. */
static int prepare_run(struct lcdterm_pacer *pacer)
{
	struct lcdterm_transport *transport = pacer->transport;

	if (!transport->ops->prepare || pacer->powering_up)
		return 0;

	return transport->ops->prepare(transport, pacer->run->command);
}

/* Make one transfer. What it has no room for stays in the run. */
static int send_run(struct lcdterm_pacer *pacer)
{
	struct lcdterm_transport *transport = pacer->transport;
	unsigned int controllers = 0;
	int i, ret, sent;

	for (i = 0; i < pacer->run_length; i++)
		controllers |= pacer->run[i].controllers;

	ret = prepare_run(pacer);
	if (ret)
		return ret;

	ret = wait_for(pacer, controllers);
	if (ret)
		return ret;

	sent = transport->ops->write(transport, pacer->run, pacer->run_length);
	if (sent < 0)
		return sent;

	for (i = 0; i < sent; i++)
		mark_written(pacer, &pacer->run[i]);
	pacer->run_length -= sent;
	memmove(pacer->run, &pacer->run[sent], pacer->run_length * sizeof(*pacer->run));

	return 0;
}

void lcdterm_pacer_init(struct lcdterm_pacer *pacer, struct lcdterm_transport *transport,
			const struct lcdterm_times *times)
{
	pacer->transport = transport;
	pacer->times = times;
	ewma_lcdterm_latency_init(&pacer->wake_latency);
}

/* Call again after the first commands, from which the transport may learn its speed. */
void lcdterm_pacer_set_clock(struct lcdterm_pacer *pacer, u32 oscillator_hz)
{
	lcdterm_timing_init(&pacer->timing, pacer->times, oscillator_hz, can_poll(pacer));
	lcdterm_timing_add_bus(&pacer->timing, pacer->transport->command_ns);
}

/* A controller on I2C may answer nothing until it has started again. */
static int pulse_reset(const struct lcdterm_pacer *pacer)
{
	struct gpio_desc *reset = pacer->transport->reset;
	int ret;

	ret = gpiod_direction_output(reset, 1);
	if (ret)
		return ret;
	fsleep(RESET_US);

	ret = gpiod_direction_output(reset, 0);
	msleep(pacer->times->power_up_ms);

	return ret;
}

/**
 * lcdterm_pacer_start() - set the transport up afresh, and forget what an error has left unsent
 * @pacer: the pacer
 * @just_powered: the controllers may need their time to start
 * @reset: pulse their reset pin first, if it is wired; only with @just_powered
 *
 * Return: 0, or the bus's error.
 */
int lcdterm_pacer_start(struct lcdterm_pacer *pacer, bool just_powered, bool reset)
{
	struct lcdterm_transport *transport = pacer->transport;
	u32 power_up_ns = pacer->times->power_up_ms * NSEC_PER_MSEC;
	int ret = 0;

	/* This comes first, as a controller on I2C that has hung would fail the start. */
	if (reset && transport->reset)
		ret = pulse_reset(pacer);
	if (!ret)
		ret = transport->ops->start(transport);

	pacer->run_length = 0;
	if (just_powered) {
		pacer->powering_up = true;
		pacer->pollable = 0;
		mark_busy(pacer, GENMASK(LCDTERM_MAX_CONTROLLERS - 1, 0),
			  power_up_ns + transport->slow_start_ns + transport->lead_ns);
	}

	return ret;
}

int lcdterm_pacer_write(struct lcdterm_pacer *pacer, unsigned int controllers,
			struct lcdterm_command command)
{
	pacer->run[pacer->run_length++] = (struct lcdterm_write) {
		.command = command,
		.controllers = controllers,
		.busy_ns = pacer->timing.busy_ns[command.kind],
	};

	return pacer->run_length < pacer->transport->longest_run ? 0 : send_run(pacer);
}

/* @step is a command, or none, for each controller. */
int lcdterm_pacer_write_step(struct lcdterm_pacer *pacer, const struct lcdterm_command *step)
{
	int controller, ret;

	if (step[0].kind != LCDTERM_CMD_NONE && lcdterm_command_equal(step[0], step[1]))
		return lcdterm_pacer_write(pacer, BIT(0) | BIT(1), step[0]);

	for (controller = 0; controller < LCDTERM_MAX_CONTROLLERS; controller++) {
		if (step[controller].kind == LCDTERM_CMD_NONE)
			continue;

		ret = lcdterm_pacer_write(pacer, BIT(controller), step[controller]);
		if (ret)
			return ret;
	}

	return 0;
}

int lcdterm_pacer_write_plan(struct lcdterm_pacer *pacer, const struct lcdterm_plan *plan)
{
	unsigned int i;
	int ret = 0;

	for (i = 0; i < plan->length && !ret; i++)
		ret = lcdterm_pacer_write_step(pacer, plan->steps[i]);

	return ret;
}

static int flush(struct lcdterm_pacer *pacer)
{
	int ret = 0;

	while (pacer->run_length && !ret)
		ret = send_run(pacer);

	return ret;
}

/* Return: the byte, or a negative errno. The transport must be readable. */
int lcdterm_pacer_read(struct lcdterm_pacer *pacer, int controller, struct lcdterm_command command)
{
	struct lcdterm_transport *transport = pacer->transport;
	ktime_t *ready = &pacer->ready[controller];
	int ret;

	ret = flush(pacer);
	if (ret)
		return ret;

	if (command.kind == LCDTERM_CMD_READ_STATUS)
		*ready = ktime_add_ns(*ready, BUSY_FLAG_DELAY_NS);
	ret = wait_for(pacer, BIT(controller));
	if (ret)
		return ret;

	ret = transport->ops->read(transport, controller, command);
	mark_busy(pacer, BIT(controller), pacer->timing.busy_ns[command.kind] + ADDRESS_SETTLE_NS);

	return ret;
}

/* End a frame. Return: 0 if all of it has been sent. */
int lcdterm_pacer_finish(struct lcdterm_pacer *pacer)
{
	struct lcdterm_transport *transport = pacer->transport;
	int ret;

	ret = flush(pacer);
	if (ret)
		return ret;

	return transport->ops->finish(transport);
}

int lcdterm_pacer_light(struct lcdterm_pacer *pacer, const struct lcdterm_light *light)
{
	struct lcdterm_transport *transport = pacer->transport;

	return transport->ops->light ? transport->ops->light(transport, light) : 0;
}

int lcdterm_pacer_knock(struct lcdterm_pacer *pacer)
{
	struct lcdterm_transport *transport = pacer->transport;

	return transport->ops->knock ? transport->ops->knock(transport) : 0;
}

void lcdterm_pacer_park(struct lcdterm_pacer *pacer, bool power_goes)
{
	struct lcdterm_transport *transport = pacer->transport;

	transport->ops->park(transport);
	if (power_goes && transport->reset)
		gpiod_direction_output(transport->reset, 1);
}
