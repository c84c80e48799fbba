# SPDX-License-Identifier: GPL-2.0
# Usage: make O=DIR
# Builds describe-line from lcdctl's own sources.

top := ../..
CFLAGS := -O0

$(O)/describe-line:

include $(top)/userspace/lib/objects.mk

sources := describe-line.c $(wildcard $(addprefix $(top)/userspace/lcdctl/,spec/*.c cli.c reason.c))
pure := $(wildcard $(addprefix $(top)/driver/,chip/*.c text/utf8.c text/value.c))

$(O)/describe-line: $(sources) $(pure:$(top)/%.c=$(O)/%.o)
	$(CC) -D_GNU_SOURCE -idirafter $(O)/include -o $@ $^
