/* SPDX-License-Identifier: GPL-2.0 */
/* An open /dev/i2c-N, on which the model stands beside the real bus's chips. */
#ifndef LCDCTL_LEGACY_BUS_H
#define LCDCTL_LEGACY_BUS_H

#include "../../wire/server.h"
#include "../model/model.h"

struct bus_file;

struct bus_file *bus_open(struct model *model);
void bus_close(void *file);

/* Carry out a read, a write or an ioctl, and answer it. */
void bus_serve(struct bus_file *file, const struct server_call *call);

#endif
