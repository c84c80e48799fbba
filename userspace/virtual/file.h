/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* An open file of a virtual panel. */
#ifndef LCDTERM_VIRTUAL_FILE_H
#define LCDTERM_VIRTUAL_FILE_H

#include <stddef.h>

struct server_call;
struct virtual_file;
struct virtual_panel;

/* Returns NULL if memory is short. @flags are those of open(). */
struct virtual_file *virtual_file_open(struct virtual_panel *panel, int flags);
void virtual_file_close(void *file);
int virtual_file_write(struct virtual_file *file, const char *bytes, size_t length);

/* Do what a client asks, and finish the @call. */
void virtual_file_serve(struct virtual_panel *panel, const struct server_call *call);

#endif
