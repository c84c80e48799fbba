// SPDX-License-Identifier: GPL-2.0
/*
 * The transport to an AiP31068, or another controller with I2C of its own.
 *
 * None is ever read, which can hang an AiP31068 until its power is cut.
 */

#include <linux/bits.h>
#include <linux/container_of.h>
#include <linux/err.h>
#include <linux/i2c.h>

#include "aip31068.h"

/* In a control byte. Without JUST_ONE, the rest of the message is of the one kind. */
#define JUST_ONE	BIT(7)
#define DATA		BIT(6)

/* An AiP31068's messages stay as short as its vendors' are. */
#define UNCHAINED_RUN	16

/* The vendors wait 50 ms. */
#define SLOW_START_NS	(10 * NSEC_PER_MSEC)

struct aip31068 {
	struct lcdterm_transport transport;
	struct lcdterm_i2c i2c;
	struct lcdterm_lamp *lamp;
	bool chains;
};

static struct aip31068 *to_aip(struct lcdterm_transport *transport)
{
	return container_of(transport, struct aip31068, transport);
}

/*
 * Single commands, each behind its control byte, and then a stream of data. The bytes
 * that a command adds are the time that the last one has, so where a stream would be
 * too fast, a controller that chains gets its data singly too.
 */
static int aip_write(struct lcdterm_transport *transport, const struct lcdterm_write *run,
		     int count)
{
	struct aip31068 *aip = to_aip(transport);
	u8 message[LCDTERM_I2C_MAX_BYTES];
	u32 byte_ns = aip->i2c.byte_ns;
	bool streaming = false;
	int taken, length = 0;

	for (taken = 0; taken < count; taken++) {
		bool is_data = lcdterm_command_rs(run[taken].command);
		int cost = streaming ? 1 : 2;

		if (taken && (length + cost > aip->i2c.longest ||
			      run[taken - 1].busy_ns > cost * byte_ns ||
			      (!is_data && (streaming || !aip->chains))))
			break;

		if (!streaming) {
			streaming = is_data && (!aip->chains || run[taken].busy_ns <= byte_ns);
			message[length++] = (streaming ? 0 : JUST_ONE) | (is_data ? DATA : 0);
		}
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
	const u8 control = DATA;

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
 * @chains: the controller takes any number of control bytes in a message
 *
 * Return: the transport, or an error.
 */
struct lcdterm_transport *devm_lcdterm_aip31068(const struct lcdterm_i2c *i2c,
						struct lcdterm_lamp *lamp, bool chains)
{
	struct aip31068 *aip = devm_kzalloc(&i2c->client->dev, sizeof(*aip), GFP_KERNEL);

	if (!aip)
		return ERR_PTR(-ENOMEM);

	aip->i2c = *i2c;
	aip->lamp = lamp;
	aip->chains = chains;
	aip->transport = (struct lcdterm_transport) {
		.ops = &aip_ops,
		.eight_bits = true,
		.longest_run = chains ? LCDTERM_MAX_RUN : UNCHAINED_RUN,
		.command_ns = i2c->byte_ns,
		/* The address, the control byte, and all but the acknowledge of the next. */
		.lead_ns = 3 * i2c->byte_ns - i2c->byte_ns / 8,
		.slow_start_ns = SLOW_START_NS,
	};

	return &aip->transport;
}
