/* SPDX-License-Identifier: GPL-2.0 */
/* An instance on an SPI device. */
#ifndef LCDTERM_INSTANCE_SPI_H
#define LCDTERM_INSTANCE_SPI_H

struct lcdterm_instance;
struct lcdterm_setting;

/* In lcdterm-spi, which is loaded only when an instance needs it. */
extern struct spi_driver lcdterm_spi_driver;

int lcdterm_instance_add_spi(struct lcdterm_instance *instance, struct lcdterm_setting *settings);

#endif
