# SPDX-License-Identifier: GPL-2.0
# The pure sources of the driver and of lcdctl, built into programs with ASan and UBSan.
#
#   make [O=builddir] vterm|fuzz

top := ../..
O ?= $(top)/build/host
CC := clang
CFLAGS ?= -O2 -g

pure := $(wildcard $(patsubst %,$(top)/driver/%/*.[ch],chip render text))
driver := $(patsubst $(top)/%.c,$(O)/%.o,$(filter %.c,$(pure)))
readers := cli.c reason.c attach/saved-text.c glyph/*.c spec/*.c model/*.c
lcdctl := $(patsubst $(top)/userspace/%.c,$(O)/%.o,$(wildcard $(readers:%=$(top)/userspace/lcdctl/%)))
objects = $(patsubst %.c,$(O)/%.o,$(wildcard $1/*.c))
shims := $(addprefix $(O)/include/,$(sort \
	$(shell sed -n 's|^.include <\(linux/.*\)>|\1|p' $(pure))))

sanitize := -fsanitize=address,undefined -fno-sanitize-recover=all
compile := $(CC) -std=gnu11 -funsigned-char -Wall -Wextra -Wno-sign-compare -Werror -MMD -MP \
	-I$(O)/include -I$(top)/driver -I$(top)/kunit $(sanitize) $(CFLAGS)

vterm: $(O)/compare-vterm
fuzz: $(O)/fuzzer

$(O)/compare-vterm: $(driver) $(call objects,vterm)
	$(CC) $(sanitize) $(CFLAGS) -o $@ $^ -lvterm

$(O)/fuzzer: $(driver) $(lcdctl) $(call objects,fuzz)
	$(CC) $(sanitize) $(CFLAGS) -fsanitize=fuzzer -o $@ $^

# Only the product's own branches guide the fuzzer.
$(O)/driver/%.o: $(top)/driver/%.c Makefile | $(shims)
	@mkdir -p $(@D)
	$(compile) -fsanitize=fuzzer-no-link -fno-sanitize-coverage=trace-cmp -c -o $@ $<

$(O)/lcdctl/%.o: $(top)/userspace/lcdctl/%.c Makefile
	@mkdir -p $(@D)
	$(compile) -D_GNU_SOURCE -fsanitize=fuzzer-no-link -c -o $@ $<

$(O)/%.o: %.c Makefile | $(shims)
	@mkdir -p $(@D)
	$(compile) -c -o $@ $<

$(shims):
	@mkdir -p $(@D)
	ln -sfr $(top)/userspace/kernel-shim.h $@

-include $(wildcard $(O)/*/*.d $(O)/*/*/*.d)

.PHONY: vterm fuzz
