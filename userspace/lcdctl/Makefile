# SPDX-License-Identifier: GPL-2.0
#
#   make [O=builddir] [CC=] [CFLAGS=] [LDFLAGS=] [GPIOD=1|2|none]
#   make install|uninstall [O=builddir] [DESTDIR=] [PREFIX=]

top := ../..
O ?= $(top)/build/lcdctl

all: $(O)/lcdctl $(O)/lcdterm-preload.so

# The library is built in, so that lcdctl runs by itself.
include ../lib/objects.mk
include ../preload/layer.mk

# Without libgpiod, everything works but wiretest on GPIOs.
ifndef GPIOD_CFLAGS
GPIOD_CFLAGS := $(shell $(PKG_CONFIG) --cflags libgpiod 2>/dev/null)
endif
ifndef GPIOD_LIBS
GPIOD_LIBS := $(shell $(PKG_CONFIG) --libs libgpiod 2>/dev/null || echo -lgpiod)
endif
links = $(if $(call can_link,$1,$(GPIOD_LIBS)),$2)
ifndef GPIOD
GPIOD := $(or $(call links,gpiod_api_version,2),$(call links,gpiod_version_string,1),none)
endif

sources := $(filter-out host/gpio-%,$(wildcard *.c */*.c)) host/gpio-$(GPIOD).c
own_objects := $(sources:%.c=$(O)/%.o)
objects := $(own_objects) $(library_objects)
libraries := $(if $(filter none,$(GPIOD)),,$(GPIOD_LIBS))

program := $(DESTDIR)$(PREFIX)/bin/lcdctl
installed_layer := $(DESTDIR)$(PREFIX)/lib/lcdterm/$(notdir $(layer))
manual := $(DESTDIR)$(PREFIX)/share/man/man1/lcdctl.1
completion := $(DESTDIR)$(PREFIX)/share/bash-completion/completions/lcdctl

$(O)/lcdctl: $(objects)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(libraries) $(library_libs)

$(own_objects): own_flags += $(GPIOD_CFLAGS)
$(own_objects): $(O)/%.o: %.c Makefile | $(shims)
	@mkdir -p $(@D)
	$(compile)

# The driver's headers are written for the kernel's warnings.
$(O)/spec/controller.o: own_flags += -Wno-sign-compare

$(O)/main.o: own_flags += -DVERSION='"$(version)"'
$(O)/main.o: $(top)/dkms.conf

install: all
	install -D -m 755 $(O)/lcdctl "$(program)"
	install -D -m 644 $(layer) "$(installed_layer)"
	install -D -m 644 lcdctl.1 "$(manual)"
	install -D -m 644 completion.bash "$(completion)"

uninstall:
	rm -f "$(program)" "$(installed_layer)" "$(manual)" "$(completion)"

clean:
	rm -f $(O)/lcdctl $(layer) $(objects) $(shims) $(O)/host/gpio-*.[od] $(objects:.o=.d)

-include $(own_objects:.o=.d)

.PHONY: all install uninstall clean
