/* SPDX-License-Identifier: GPL-2.0 */
/* The buses and GPIO chips of this machine. No list needs a library or i2c-dev. */
#ifndef LCDCTL_HOST_BUSES_H
#define LCDCTL_HOST_BUSES_H

#include <stdbool.h>
#include <stddef.h>

#define BUS_NAME_SIZE	64
#define BUS_ROUTE_SIZE	128
/* The name of a chip select, from the number of its bus and its own. */
#define SPI_DEVICE	"spi%d.%d"

struct bus {
	int number;			/* of i2c-N, spiN or gpiochipN */
	char name[BUS_NAME_SIZE];	/* an adapter's name, or a chip's label */
	bool on_header;			/* the one on a Raspberry Pi's header */
	int lines;			/* of a GPIO chip */
	const char *prefix;		/* "i2c-", "spi" or "gpiochip" */
	char route[BUS_ROUTE_SIZE];	/* a name without what changes from boot to boot */
	char port[BUS_NAME_SIZE];	/* where that begins: a USB socket, a controller, or "" */
};

/* Each returns how many there are, in order of number. The caller frees the list. */
int list_i2c_buses(struct bus **buses);
int list_spi_buses(struct bus **buses);
int list_gpio_chips(struct bus **chips);

/* A USB adapter's name may end in where it was plugged in this time. This is the rest. */
size_t bus_stem_length(const char *name);

/* Whether the kernel gave @name to a multiplexer's @channel, on the bus @parent. */
bool is_mux_name(const char *name, int *parent, int *channel);

bool is_raspberry_pi(void);

/* The header's chip has had many numbers, but its label is the same on every kernel. */
bool is_pi_header_label(const char *label);

#endif
