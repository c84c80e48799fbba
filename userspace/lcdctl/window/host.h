/* SPDX-License-Identifier: GPL-2.0 */
/* Serving a window to the library calls of the program in it, and of that one's children. */
#ifndef LCDCTL_WINDOW_HOST_H
#define LCDCTL_WINDOW_HOST_H

#include <poll.h>

#include "../panel.h"

/* A host is this many descriptors to poll: its listener, and then a guest or -1 in each. */
#define HOST_POLLS	33

/* Let guests find the host by the name of @pty. */
void host_start(struct pollfd polls[HOST_POLLS], int pty);

/* Deal with what poll() has found. */
void host_serve(struct pollfd polls[HOST_POLLS], struct lcdterm *window);

#endif
