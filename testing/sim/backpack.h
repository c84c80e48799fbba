/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The parts of a board.
 *
 *   adapter.c -> i2c.c -> pcf8574.c, mcp230xx.c, pca9554.c -> port.c -> pins.c
 *                      -> direct_i2c.c -> strobe.c
 *                      -> ssd1306.c
 *                      -> light.c -> light_chips.c
 *   spi.c (with its 74HC595) -> port.c
 *   direct_spi.c -> strobe.c
 */
#ifndef LCDTERM_SIM_BACKPACK_H
#define LCDTERM_SIM_BACKPACK_H

#include <linux/hrtimer.h>
#include <linux/mutex.h>
#include <linux/sched.h>

#include "sim.h"

struct i2c_msg;
struct spi_controller;

#define SIM_PORT_BITS	16

/* What an expander's pin may lead to, other than the panel. LEDs and keys are active low. */
#define SIM_SPARE	SIM_PINS
#define SIM_LED(colour)	(SIM_SPARE + 1 + (colour))
#define SIM_KEY(button)	(SIM_LED(SIM_COLOURS) + (button))

struct sim_wiring {
	u8 pins[SIM_PORT_BITS];		/* behind each bit, from 0 */
	unsigned int nr_controllers;
	bool backlight_active_low;
};

/* An expander's pins. Its chip embeds this, sets the three masks and calls sim_port_update(). */
struct sim_port {
	struct sim_panel *panel;
	const struct sim_wiring *wiring;
	unsigned int width;
	void (*power_on)(struct sim_port *port);	/* sets registers and masks, no more */

	struct mutex lock;	/* guards the masks, and the chip's registers */
	u16 driven;
	u16 levels;
	u16 pulled_up;
};

int sim_port_init(struct sim_port *port, struct device *dev, const struct sim_wiring *wiring,
		  unsigned int width, void (*power_on)(struct sim_port *port));
void sim_port_update(struct sim_port *port);
u16 sim_port_sample(struct sim_port *port);

/*
 * A chip on an I2C bus. @start and @write return whether it acknowledges; without @start, it
 * does so at @address. @index counts the bytes of a message, after the address.
 */
struct sim_i2c_chip {
	u32 address;
	struct sim_panel *panel;
	bool (*start)(struct sim_i2c_chip *chip, u16 address, bool read);
	bool (*write)(struct sim_i2c_chip *chip, unsigned int index, u8 byte);
	u8 (*read)(struct sim_i2c_chip *chip);
};

#define SIM_CONTROL_CO	BIT(7)	/* one byte follows, and then another control byte */
#define SIM_CONTROL_RS	BIT(6)

/* Where a controller with I2C of its own is in a message. */
struct sim_i2c_framing {
	u8 control;
	bool wants_control;
};

/* Whether @byte is a control byte, and not an instruction or data. */
static inline bool sim_i2c_takes_control(struct sim_i2c_framing *framing, unsigned int index,
					 u8 byte)
{
	bool is_control = !index || framing->wants_control;

	if (is_control)
		framing->control = byte;
	framing->wants_control = !is_control && framing->control & SIM_CONTROL_CO;
	return is_control;
}

/* The wire to one board. */
struct sim_i2c_bus {
	struct sim_i2c_chip *chip;
	struct sim_i2c_chip *light;	/* or NULL */
	u32 clock_ns;
	bool can_ignore_nak;
};

int sim_adapter_add(struct device *dev, struct sim_i2c_chip *chip, struct sim_i2c_chip *light);
int sim_i2c_transfer(const struct sim_i2c_bus *bus, struct i2c_msg *msgs, int count);
struct sim_i2c_chip *sim_pcf8574_create(struct device *dev, const struct sim_wiring *wiring);
struct sim_i2c_chip *sim_mcp23008_create(struct device *dev, const struct sim_wiring *wiring);
struct sim_i2c_chip *sim_mcp23017_create(struct device *dev, const struct sim_wiring *wiring);
struct sim_i2c_chip *sim_pca9554_create(struct device *dev, const struct sim_wiring *wiring);
struct sim_i2c_chip *sim_aip31068_create(struct device *dev, const struct sim_wiring *wiring);
struct sim_i2c_chip *sim_st7032_create(struct device *dev, const struct sim_wiring *wiring);
struct sim_i2c_chip *sim_us2066_create(struct device *dev, const struct sim_wiring *wiring);
struct sim_i2c_chip *sim_ssd1306_create(struct device *dev, const struct sim_wiring *wiring);
struct sim_i2c_chip *sim_light_create(struct device *dev, struct sim_panel *panel);
struct spi_controller *sim_spi_host_create(struct device *dev, unsigned int size);
int sim_st7036_add(struct device *dev);
int sim_74hc595_add(struct device *dev, const struct sim_wiring *wiring);

static inline void sim_sleep_until(ktime_t time)
{
	do {
		set_current_state(TASK_UNINTERRUPTIBLE);
	} while (schedule_hrtimeout(&time, HRTIMER_MODE_ABS));
}

#endif
