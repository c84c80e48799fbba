// SPDX-License-Identifier: GPL-2.0
/* An I2C wire: transfers take their real time, are counted, and can fail at any byte. */
#include <linux/i2c.h>
#include <linux/jhash.h>
#include <linux/minmax.h>

#include "backpack.h"

#define BYTE_CLOCKS	9	/* with the acknowledge */

struct transfer {
	const struct sim_i2c_bus *bus;
	struct sim_panel *panel;
	ktime_t time;
	bool ignores_nak;	/* in the message under way */
};

enum fate { BYTE_ARRIVES, BYTE_LOST, ACK_LOST };

/* Deadlines add up, so that a late wake-up does not stretch the transfer. */
static void run_clock(struct transfer *t, unsigned int clocks)
{
	t->time = ktime_add_ns(t->time, (u64)clocks * t->bus->clock_ns);
	sim_sleep_until(t->time);
}

static enum fate clock_byte(struct transfer *t, unsigned int clocks)
{
	struct sim_panel *panel = t->panel;
	enum fate fate = BYTE_ARRIVES;

	run_clock(t, clocks);

	spin_lock(&panel->lock);
	panel->wire_at = ktime_to_ns(t->time);
	panel->counters[SIM_I2C_BYTES]++;
	if (panel->bytes_to_failure && !--panel->bytes_to_failure)
		fate = panel->failed_byte_taken ? ACK_LOST : BYTE_LOST;
	if (panel->silent)
		fate = BYTE_LOST;
	spin_unlock(&panel->lock);
	return fate;
}

static bool answers(struct sim_i2c_chip *chip, const struct i2c_msg *msg)
{
	if (chip->start)
		return chip->start(chip, msg->addr, msg->flags & I2C_M_RD);
	return chip->address == msg->addr;
}

/* A host that ignores the acknowledge learns of no failure. */
static bool goes_on(const struct transfer *t, enum fate fate)
{
	return fate == BYTE_ARRIVES || t->ignores_nak;
}

static struct sim_i2c_chip *address_chip(struct transfer *t, const struct i2c_msg *msg)
{
	enum fate fate = clock_byte(t, 1 + BYTE_CLOCKS);
	struct sim_i2c_chip *chip = NULL;

	if (fate == BYTE_LOST)
		return NULL;
	if (answers(t->bus->chip, msg))
		chip = t->bus->chip;
	else if (t->bus->light && answers(t->bus->light, msg))
		chip = t->bus->light;
	if (chip == t->bus->chip && t->panel->weak_ack)
		fate = ACK_LOST;
	return goes_on(t, fate) ? chip : NULL;
}

/* A chip gives a byte at the acknowledge before it. */
static bool read_byte(struct transfer *t, struct sim_i2c_chip *chip, u8 *byte)
{
	*byte = chip->read ? chip->read(chip) : U8_MAX;
	return clock_byte(t, BYTE_CLOCKS) == BYTE_ARRIVES;
}

/* A chip takes a byte at the acknowledge after it. */
static bool write_byte(struct transfer *t, struct sim_i2c_chip *chip, unsigned int index, u8 byte)
{
	enum fate fate = clock_byte(t, BYTE_CLOCKS);

	if (fate != BYTE_LOST && !chip->write(chip, index, byte))
		fate = ACK_LOST;
	return goes_on(t, fate);
}

static void count_message(struct sim_panel *panel, const struct i2c_msg *msg)
{
	u64 *longest = &panel->counters[SIM_I2C_LONGEST_WRITE];

	spin_lock(&panel->lock);
	panel->counters[SIM_I2C_MESSAGES]++;
	if (!(msg->flags & I2C_M_RD))
		*longest = max_t(u64, *longest, msg->len);
	spin_unlock(&panel->lock);
}

/* The same seed fails the same messages, at the same bytes. */
static void draw_lots(struct sim_panel *panel, const struct i2c_msg *msg)
{
	u32 lot;

	spin_lock(&panel->lock);
	lot = jhash_1word(panel->flaky_state++, 0);
	if (lot % 1000 < panel->flaky_per_mille) {
		lot /= 1000;
		panel->failed_byte_taken = lot % 2;
		panel->bytes_to_failure = 1 + lot / 2 % (1 + msg->len);
	}
	spin_unlock(&panel->lock);
}

static void end_transfer(struct sim_panel *panel, u64 ns)
{
	u64 *longest = &panel->counters[SIM_I2C_LONGEST_NS];

	spin_lock(&panel->lock);
	panel->wire_at = 0;
	panel->counters[SIM_I2C_BUSY_NS] += ns;
	*longest = max(*longest, ns);
	spin_unlock(&panel->lock);
}

static int transfer_message(struct transfer *t, struct i2c_msg *msg)
{
	struct sim_i2c_chip *chip;

	count_message(t->panel, msg);
	draw_lots(t->panel, msg);
	t->ignores_nak = t->bus->can_ignore_nak && msg->flags & I2C_M_IGNORE_NAK;
	chip = address_chip(t, msg);
	if (!chip && !t->ignores_nak)
		return -ENXIO;
	if (!chip) {
		run_clock(t, msg->len * BYTE_CLOCKS);
		return 0;
	}

	for (unsigned int i = 0; i < msg->len; i++) {
		bool done = msg->flags & I2C_M_RD ? read_byte(t, chip, &msg->buf[i]) :
						    write_byte(t, chip, i, msg->buf[i]);

		if (!done)
			return -EIO;
	}
	return 0;
}

/* From a start to a stop. Returns 0 or an error. */
int sim_i2c_transfer(const struct sim_i2c_bus *bus, struct i2c_msg *msgs, int count)
{
	ktime_t start = ktime_get();
	struct transfer t = { .bus = bus, .panel = bus->chip->panel, .time = start };
	int ret = 0;

	t.time = ktime_add_ms(t.time, READ_ONCE(t.panel->stall_ms));
	for (int i = 0; i < count && !ret; i++)
		ret = transfer_message(&t, &msgs[i]);
	run_clock(&t, 1);
	end_transfer(t.panel, ktime_to_ns(ktime_sub(t.time, start)));
	return ret;
}
