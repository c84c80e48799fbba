// SPDX-License-Identifier: GPL-2.0
/* A multiplexer whose one channel is always open, for the name and links that Linux gives it. */
#include <linux/i2c-mux.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/version.h>

static int mux_select(struct i2c_mux_core *mux, u32 channel)
{
	return 0;
}

static int mux_probe(struct i2c_client *client)
{
	struct i2c_mux_core *mux;

	mux = i2c_mux_alloc(client->adapter, &client->dev, 1, 0, 0, mux_select, NULL);
	if (!mux)
		return -ENOMEM;
	i2c_set_clientdata(client, mux);
#if LINUX_VERSION_MAJOR == 6 && LINUX_VERSION_PATCHLEVEL < 10
	return i2c_mux_add_adapter(mux, 0, 0, 0);
#else
	return i2c_mux_add_adapter(mux, 0, 0);
#endif
}

static void mux_remove(struct i2c_client *client)
{
	i2c_mux_del_adapters(i2c_get_clientdata(client));
}

static const struct i2c_device_id mux_ids[] = { { "lcdterm-mux" }, {} };

static struct i2c_driver mux_driver = {
	.driver.name = "lcdterm-mux",
	.id_table = mux_ids,
#if LINUX_VERSION_MAJOR == 6 && LINUX_VERSION_PATCHLEVEL < 3
	.probe_new = mux_probe,
#else
	.probe = mux_probe,
#endif
	.remove = mux_remove,
};
module_i2c_driver(mux_driver);

MODULE_DESCRIPTION("An I2C multiplexer for lcdterm's tests");
MODULE_LICENSE("GPL");
