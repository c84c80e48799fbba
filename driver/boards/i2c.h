/* SPDX-License-Identifier: GPL-2.0 */
/* What the drivers of all the I2C boards share. */
#ifndef LCDTERM_BOARDS_I2C_H
#define LCDTERM_BOARDS_I2C_H

#include <linux/i2c.h>
#include <linux/module.h>

#include "core.h"

static inline void lcdterm_i2c_shutdown(struct i2c_client *client)
{
	lcdterm_shutdown(&client->dev);
}

/*
 * Make this module the driver @_name, from PREFIX_probe(), PREFIX_of_match and
 * PREFIX_ids. Before Linux 6.3, .probe takes the id as well.
 */
#define module_lcdterm_i2c_driver(_name, _prefix)					\
	static inline int _prefix##_probe_id(struct i2c_client *client,			\
					     const struct i2c_device_id *id)		\
	{										\
		return _prefix##_probe(client);						\
	}										\
											\
	static struct i2c_driver _prefix##_driver = {					\
		.probe = __builtin_choose_expr(__same_type(_prefix##_driver.probe,	\
							   &_prefix##_probe),		\
					       _prefix##_probe, _prefix##_probe_id),	\
		.shutdown = lcdterm_i2c_shutdown,					\
		.id_table = _prefix##_ids,						\
		.driver = {								\
			.name = _name,							\
			.of_match_table = _prefix##_of_match,				\
			.pm = pm_sleep_ptr(&lcdterm_pm_ops),				\
		},									\
	};										\
	module_i2c_driver(_prefix##_driver)

#endif
