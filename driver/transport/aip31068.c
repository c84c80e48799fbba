// SPDX-License-Identifier: GPL-2.0
/*
 * The transport to an AiP31068, a controller with I2C of its own.
 *
 * It is never read, which can hang it until its power is cut.
 */

#include <linux/container_of.h>
#include <linux/err.h>
#include <linux/i2c.h>

#include "aip31068.h"

/* Control bytes: one instruction follows; data follows to the end of the message. */
#define ONE_INSTRUCTION	0x80
#define ALL_DATA	0x40

/* The vendors wait 50 ms. */
#define SLOW_START_NS	(10 * NSEC_PER_MSEC)

struct aip31068 {
	struct lcdterm_transport transport;
	struct lcdterm_i2c i2c;
	struct lcdterm_lamp *lamp;
};

static struct aip31068 *to_aip(struct lcdterm_transport *transport)
{
	return container_of(transport, struct aip31068, transport);
}

/* An instruction, a run of data, or the one and then the other. */
static int aip_write(struct lcdterm_transport *transport, const struct lcdterm_write *run,
		     int count)
{
	struct aip31068 *aip = to_aip(transport);
	u8 message[LCDTERM_I2C_MAX_BYTES];
	int taken = 0, length = 0;
	/* The bytes that the next character adds, which is also how long it waits. */
	int cost = 2;

	if (!lcdterm_command_rs(run->command)) {
		message[length++] = ONE_INSTRUCTION;
		message[length++] = run[taken++].command.byte;
	}

	for (; taken < count && lcdterm_command_rs(run[taken].command); taken++, cost = 1) {
		if (length + cost > aip->i2c.longest ||
		    (taken && run[taken - 1].busy_ns > cost * aip->i2c.byte_ns))
			break;

		if (cost == 2)
			message[length++] = ALL_DATA;
		message[length++] = run[taken].command.byte;
	}

	return lcdterm_i2c_send(&aip->i2c, message, length) ?: taken;
}

static int aip_light(struct lcdterm_transport *transport, const struct lcdterm_light *light)
{
	struct aip31068 *aip = to_aip(transport);

	return aip->lamp ? lcdterm_lamp_set(aip->lamp, light) : 0;
}

/* A control byte and nothing else, as not every adapter can send an empty message. */
static int aip_knock(struct lcdterm_transport *transport)
{
	const u8 control = ALL_DATA;

	return lcdterm_i2c_send(&to_aip(transport)->i2c, &control, 1);
}

/* The wait after power-up must count from an answer. */
static int aip_start(struct lcdterm_transport *transport)
{
	struct aip31068 *aip = to_aip(transport);

	if (aip->lamp)
		aip->lamp->known = false;

	return aip_knock(transport);
}

static int aip_park(struct lcdterm_transport *transport)
{
	return aip_light(transport, &(struct lcdterm_light) { .on = false });
}

/* Each message has told its own fate. */
static int aip_finish(struct lcdterm_transport *transport)
{
	return 0;
}

static const struct lcdterm_transport_ops aip_ops = {
	.start = aip_start,
	.park = aip_park,
	.write = aip_write,
	.finish = aip_finish,
	.light = aip_light,
	.knock = aip_knock,
};

/**
 * devm_lcdterm_aip31068() - make the transport, without a word to the chip
 * @i2c: the way to the controller, which is copied
 * @lamp: the module's light chip, or NULL
 *
 * Return: the transport, or an error.
 */
struct lcdterm_transport *devm_lcdterm_aip31068(const struct lcdterm_i2c *i2c,
						struct lcdterm_lamp *lamp)
{
	struct aip31068 *aip = devm_kzalloc(&i2c->client->dev, sizeof(*aip), GFP_KERNEL);

	if (!aip)
		return ERR_PTR(-ENOMEM);

	aip->i2c = *i2c;
	aip->lamp = lamp;
	aip->transport = (struct lcdterm_transport) {
		.ops = &aip_ops,
		.eight_bits = true,
		.longest_run = LCDTERM_MAX_RUN,
		.command_ns = i2c->byte_ns,
		/* The address, the control byte, and all but the acknowledge of the next. */
		.lead_ns = 3 * i2c->byte_ns - i2c->byte_ns / 8,
		.slow_start_ns = SLOW_START_NS,
	};

	return &aip->transport;
}
