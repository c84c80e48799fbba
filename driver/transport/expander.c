// SPDX-License-Identifier: GPL-2.0
/*
 * The transport on the eight pins of an I2C expander, each byte being one state of them.
 *
 * A command is four states: each half with E high, and then with E low. The pins
 * hold between messages, so a stream may be cut anywhere.
 */

#include <linux/container_of.h>
#include <linux/err.h>
#include <linux/export.h>
#include <linux/i2c.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "expander.h"

#define COMMAND_STATES	4
/* A longer wait is better slept through, with the bus left to others. */
#define MAX_PADDING	6

/* After this many frames have failed in a row, the bus is taken to be a noisy one. */
#define NOISY_FAILURES	2
/*
 * It takes this many good messages to earn one more try of a bad one. A worse bus is left
 * to the pace of the retries, or a console would show its complaints without end.
 */
#define RESEND_COST	64
#define MAX_CREDIT	(4 * RESEND_COST)

#define DATA_LINES	GENMASK(LCDTERM_LINE_DB7, LCDTERM_LINE_DB4)
#define ENABLE_LINES	GENMASK(LCDTERM_LINE_E2, LCDTERM_LINE_E1)
#define SELECT_LINES	(BIT(LCDTERM_LINE_RS) | BIT(LCDTERM_LINE_RW))

/**
 * struct stream - the states of one transfer
 * @states: the states
 * @length: how many there are
 * @last: the one that the pins will be left in
 * @ready: for each controller, the first place at which its E may rise
 */
struct stream {
	u8 states[LCDTERM_I2C_MAX_BYTES];
	int length;
	u8 last;
	int ready[LCDTERM_MAX_CONTROLLERS];
};

static struct lcdterm_expander *to_expander(struct lcdterm_transport *transport)
{
	return container_of(transport, struct lcdterm_expander, transport);
}

static u8 pins_of(const struct lcdterm_expander *expander, unsigned int lines)
{
	return lcdterm_pins_of(&expander->wiring, lines);
}

/* The state with just @lines high. Spare pins stay high, as a PCF8574 starts. */
static u8 state_of(const struct lcdterm_expander *expander, unsigned int lines)
{
	/* Of a colour light, it is the blue that shares the panel's port. */
	bool lit = expander->light.on && expander->light.levels[LCDTERM_BLUE];

	if (lit != expander->wiring.light_active_low)
		lines |= BIT(LCDTERM_LINE_LIGHT);

	return pins_of(expander, lines) | lcdterm_spare_pins(&expander->wiring);
}

static int room(const struct lcdterm_expander *expander)
{
	return expander->i2c.longest - (expander->chip->port != LCDTERM_I2C_NO_REGISTER);
}

static int send_stream(struct lcdterm_expander *expander, const u8 *states, int count)
{
	int ret = lcdterm_i2c_stream(&expander->i2c, expander->chip->port, states, count);

	if (!ret && expander->credit < MAX_CREDIT)
		expander->credit++;

	return ret;
}

/* A message of one state can be sent again, whether the chip took it or not. */
static int send_singly(struct lcdterm_expander *expander, const u8 *states, int count)
{
	int ret, sent = 0;

	while (sent < count) {
		ret = send_stream(expander, &states[sent], 1);
		if (!ret)
			sent++;
		else if (expander->credit >= RESEND_COST)
			expander->credit -= RESEND_COST;
		else
			return ret;
	}

	return 0;
}

/* A whole repair is hundreds of messages, and on a noisy bus would never get through. */
static int send_states(struct lcdterm_expander *expander, const u8 *states, int count)
{
	int ret;

	expander->levels = states[count - 1];
	if (room(expander) == 1 || expander->failures >= NOISY_FAILURES)
		ret = send_singly(expander, states, count);
	else
		ret = send_stream(expander, states, count);
	expander->failures += !!ret;

	return ret;
}

static int send_state(struct lcdterm_expander *expander, u8 state)
{
	return send_states(expander, &state, 1);
}

/* A dip of the power must be looked for before the first write covers its traces. */
static int stir(struct lcdterm_expander *expander)
{
	if (!expander->resting)
		return 0;
	expander->resting = false;

	return expander->chip->check(expander);
}

static void add_state(struct stream *stream, u8 state)
{
	stream->states[stream->length++] = state;
	stream->last = state;
}

/* Data may change as E rises, for it is the fall that latches it. */
static void add_strobe(struct stream *stream, u8 state, u8 enable)
{
	add_state(stream, state | enable);
	add_state(stream, state);
}

/* Return: false if @write is better left to the next transfer. */
static bool add_write(struct stream *stream, const struct lcdterm_expander *expander,
		      const struct lcdterm_write *write)
{
	unsigned int rs = lcdterm_command_rs(write->command) << LCDTERM_LINE_RS;
	u8 enable = pins_of(expander, write->controllers << LCDTERM_LINE_E1);
	u8 high = state_of(expander, rs | write->command.byte >> 4);
	u8 low = state_of(expander, rs | (write->command.byte & DATA_LINES));
	bool is_strobe = lcdterm_command_is_strobe(write->command);
	/* RS and R/W must be steady before E rises. */
	int padding = !!((stream->last ^ high) & pins_of(expander, SELECT_LINES));
	int controller;

	for (controller = 0; controller < LCDTERM_MAX_CONTROLLERS; controller++)
		if (write->controllers & BIT(controller))
			padding = max(padding, stream->ready[controller] - stream->length);

	if (stream->length && (padding > MAX_PADDING ||
			       stream->length + padding + COMMAND_STATES > room(expander)))
		return false;

	while (padding--)
		add_state(stream, high);
	add_strobe(stream, high, enable);
	if (!is_strobe)
		add_strobe(stream, low, enable);

	for (controller = 0; controller < LCDTERM_MAX_CONTROLLERS; controller++)
		if (write->controllers & BIT(controller))
			stream->ready[controller] = stream->length - 1 +
				DIV_ROUND_UP(write->busy_ns, expander->i2c.byte_ns);

	return true;
}

static int expander_write(struct lcdterm_transport *transport, const struct lcdterm_write *run,
			  int count)
{
	struct lcdterm_expander *expander = to_expander(transport);
	struct stream stream = { .last = expander->levels };
	int ret, taken = 0;

	ret = stir(expander);
	if (ret)
		return ret;

	while (taken < count && add_write(&stream, expander, &run[taken]))
		taken++;

	return send_states(expander, stream.states, stream.length) ?: taken;
}

/* Leaves E high. Its fall goes out with the next rise. */
static int read_half(struct lcdterm_expander *expander, u8 state, u8 enable)
{
	const u8 states[] = { state, state | enable };
	int line, ret, half = 0;

	ret = send_states(expander, states, ARRAY_SIZE(states));
	if (ret)
		return ret;

	ret = lcdterm_i2c_read(&expander->i2c, expander->chip->port);
	if (ret < 0)
		return ret;

	for (line = LCDTERM_LINE_DB4; line <= LCDTERM_LINE_DB7; line++)
		if (ret & expander->wiring.pins[line])
			half |= BIT(line);

	return half;
}

/* For a PCF8574 only, whose highs are weak enough for the panel to overrule. */
static int expander_read(struct lcdterm_transport *transport, int controller,
			 struct lcdterm_command command)
{
	struct lcdterm_expander *expander = to_expander(transport);
	u8 enable = expander->wiring.pins[LCDTERM_LINE_E1 + controller];
	u8 state = state_of(expander, lcdterm_command_rs(command) << LCDTERM_LINE_RS |
				      BIT(LCDTERM_LINE_RW) | DATA_LINES);
	int ret, high, low;

	ret = stir(expander);
	if (ret)
		return ret;

	high = read_half(expander, state, enable);
	if (high < 0)
		return high;

	low = read_half(expander, state, enable);
	if (low < 0)
		return low;

	return send_state(expander, state) ?: high << 4 | low;
}

static int expander_finish(struct lcdterm_transport *transport)
{
	struct lcdterm_expander *expander = to_expander(transport);
	int ret = 0;

	if (expander->levels & expander->wiring.pins[LCDTERM_LINE_RW])
		ret = send_state(expander, state_of(expander, 0));
	/* One that needs setting up ignores the rest of a frame after a dip. */
	if (!ret && expander->chip->set_up)
		ret = expander->chip->check(expander);
	expander->resting = !ret;
	if (!ret)
		expander->failures = 0;

	return ret;
}

static int expander_light(struct lcdterm_transport *transport, const struct lcdterm_light *light)
{
	struct lcdterm_expander *expander = to_expander(transport);
	int ret;

	if (!memcmp(&expander->light, light, sizeof(*light)))
		return 0;
	expander->light = *light;

	ret = stir(expander);
	if (ret)
		return ret;

	ret = send_state(expander, state_of(expander, 0));
	if (!ret && expander->chip->light)
		ret = expander->chip->light(expander);

	return ret ?: expander_finish(transport);
}

/* A failed message or a reset may have left E high, and it must fall before RS moves. */
static int take_pins(struct lcdterm_expander *expander)
{
	u8 idle = state_of(expander, 0);
	int ret;

	ret = expander->chip->set_up ? expander->chip->set_up(expander) : 0;
	if (ret)
		return ret;

	ret = lcdterm_i2c_read(&expander->i2c, expander->chip->port);
	if (ret < 0)
		return ret;

	if (ret & pins_of(expander, ENABLE_LINES)) {
		ret = send_state(expander,
				 idle | (ret & pins_of(expander, SELECT_LINES | DATA_LINES)));
		if (ret)
			return ret;
	}

	ret = send_state(expander, idle);
	if (ret || !expander->chip->set_up)
		return ret;

	/* Only now, as the zeros that a reset leaves would flash an active-low light. */
	return lcdterm_i2c_write(&expander->i2c, expander->chip->direction,
				 lcdterm_spare_pins(&expander->wiring));
}

static int expander_start(struct lcdterm_transport *transport)
{
	struct lcdterm_expander *expander = to_expander(transport);
	int ret = stir(expander) ?: take_pins(expander);

	WRITE_ONCE(expander->unreachable, ret && ret != -ESTALE);

	return ret;
}

static int expander_park(struct lcdterm_transport *transport)
{
	struct lcdterm_expander *expander = to_expander(transport);
	int ret;

	expander->resting = false;
	expander->light.on = false;
	ret = take_pins(expander);
	if (!ret && expander->chip->release)
		ret = expander->chip->release(expander);

	return ret;
}

static const struct lcdterm_transport_ops expander_ops = {
	.start = expander_start,
	.park = expander_park,
	.write = expander_write,
	.read = expander_read,
	.finish = expander_finish,
	.light = expander_light,
};

/**
 * devm_lcdterm_expander() - make the transport, without a word to the chip
 * @i2c: the way to the chip, which is copied
 * @chip: its kind
 * @wiring: its pins, which are copied
 * @readable: it is a PCF8574 with R/W wired, and that may be raised
 *
 * Return: the expander, or an error.
 */
struct lcdterm_expander *devm_lcdterm_expander(const struct lcdterm_i2c *i2c,
					       const struct lcdterm_expander_chip *chip,
					       const struct lcdterm_wiring *wiring, bool readable)
{
	struct lcdterm_expander *expander;

	expander = devm_kzalloc(&i2c->client->dev, sizeof(*expander), GFP_KERNEL);
	if (!expander)
		return ERR_PTR(-ENOMEM);

	expander->i2c = *i2c;
	expander->chip = chip;
	expander->wiring = *wiring;
	expander->light = LCDTERM_FULL_LIGHT;
	expander->transport = (struct lcdterm_transport) {
		.ops = &expander_ops,
		.readable = readable,
		.longest_run = DIV_ROUND_UP(room(expander), COMMAND_STATES),
		.command_ns = COMMAND_STATES * i2c->byte_ns,
		/* The address, and the state that raises E. */
		.lead_ns = 2 * i2c->byte_ns,
	};

	return expander;
}
EXPORT_SYMBOL_GPL(devm_lcdterm_expander);
