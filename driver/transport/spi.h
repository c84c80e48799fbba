/* SPDX-License-Identifier: GPL-2.0 */
/* The transport on SPI, with RS on a GPIO line. */
#ifndef LCDTERM_TRANSPORT_SPI_H
#define LCDTERM_TRANSPORT_SPI_H

struct gpio_desc;
struct lcdterm_transport;
struct spi_device;

struct lcdterm_transport *devm_lcdterm_spi(struct spi_device *spi, struct gpio_desc *rs);

#endif
