// SPDX-License-Identifier: GPL-2.0
/* The lights of AiP31068 modules: which chip each has, and which output is which colour. */
#include <linux/device.h>
#include <linux/err.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/string.h>

#include "backpack.h"
#include "light.h"

struct sim_light_board {
	const char *name;
	const struct sim_light_chip *chip;
	u8 address;
	u8 outputs[SIM_COLOURS];
};

static const struct sim_light_board boards[] = {
	{ "grove-v4",		&sim_pca9633,		0x62, { 2, 1, 0 } },
	{ "grove-v5",		&sim_sgm31323,		0x30, { 0, 1, 2 } },
	{ "waveshare-rgb",	&sim_pca9633,		0x60, { 2, 1, 0 } },
	{ "waveshare",		&sim_sn3193,		0x6b, { 0, 0, 0 } },
	{ "dfrobot-v1",		&sim_pca9633,		0x60, { 2, 1, 0 } },
	{ "dfrobot-v1.1",	&sim_sn3193,		0x6b, { 0, 0, 0 } },
	{ "dfrobot-v2",		&sim_dfrobot_v2,	0x2d, { 0, 1, 2 } },
};

struct sim_light {
	struct sim_i2c_chip i2c;
	const struct sim_light_board *board;
	struct sim_light_state state;	/* under the panel's lock */
};

static struct sim_light *to_light(struct sim_i2c_chip *i2c)
{
	return container_of(i2c, struct sim_light, i2c);
}

static void shine(struct sim_light *light)
{
	const struct sim_light_board *board = light->board;
	struct sim_panel *panel = light->i2c.panel;
	u64 *peak = &panel->counters[SIM_LIGHT_PEAK_UA];
	u8 colour[SIM_COLOURS];

	for (unsigned int i = 0; i < SIM_COLOURS; i++)
		colour[i] = board->chip->brightness(&light->state, board->outputs[i]);
	sim_glass_set_colour(panel, colour);
	if (board->chip->microamps && memchr_inv(colour, 0, sizeof(colour)))
		*peak = max_t(u64, *peak, board->chip->microamps(&light->state));
}

static bool light_start(struct sim_i2c_chip *i2c, u16 address, bool read)
{
	struct sim_light *light = to_light(i2c);
	const struct sim_light_chip *chip = light->board->chip;
	bool ack = address == i2c->address;

	spin_lock(&i2c->panel->lock);
	if (i2c->panel->light_silent || (read && !chip->read))
		ack = false;
	else if (chip->answers)
		ack = chip->answers(&light->state, ack, address);
	spin_unlock(&i2c->panel->lock);
	return ack;
}

static bool light_write(struct sim_i2c_chip *i2c, unsigned int index, u8 byte)
{
	struct sim_light *light = to_light(i2c);
	bool ack = true;

	spin_lock(&i2c->panel->lock);
	if (index)
		ack = light->board->chip->write(&light->state, byte);
	else
		light->state.pointer = byte;
	shine(light);
	spin_unlock(&i2c->panel->lock);
	return ack;
}

static u8 light_read(struct sim_i2c_chip *i2c)
{
	struct sim_light *light = to_light(i2c);
	u8 byte;

	spin_lock(&i2c->panel->lock);
	byte = light->board->chip->read(&light->state);
	spin_unlock(&i2c->panel->lock);
	return byte;
}

/* The light's chip loses its power for a moment, which leaves each of them dark. */
int sim_light_dip(struct sim_panel *panel)
{
	struct sim_light *light = panel->light;

	if (!light)
		return -EINVAL;

	spin_lock(&panel->lock);
	light->state = light->board->chip->power_on;
	memset(panel->colour, 0, sizeof(panel->colour));
	spin_unlock(&panel->lock);
	return 0;
}

static const struct sim_light_board *find_board(const char *name)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(boards); i++)
		if (!strcmp(name, boards[i].name))
			return &boards[i];
	return NULL;
}

/* NULL if the node names no light. */
struct sim_i2c_chip *sim_light_create(struct device *dev, struct sim_panel *panel)
{
	const struct sim_light_board *board;
	struct sim_light *light;
	const char *name;

	if (device_property_read_string(dev, "lcdterm,light", &name))
		return NULL;
	board = find_board(name);
	if (!board || panel->port)
		return ERR_PTR(dev_err_probe(dev, -EINVAL, "bad lcdterm,light\n"));

	light = devm_kzalloc(dev, sizeof(*light), GFP_KERNEL);
	if (!light)
		return ERR_PTR(-ENOMEM);
	light->board = board;
	light->i2c.address = board->address;
	light->i2c.panel = panel;
	light->i2c.start = light_start;
	light->i2c.write = light_write;
	light->i2c.read = light_read;

	panel->light = light;
	sim_light_dip(panel);
	return &light->i2c;
}
