# SPDX-License-Identifier: GPL-2.0
#
#   make [O=builddir] [CC=] [CFLAGS=] [LDFLAGS=] [GPIOD=1|2|none]
#   make install|uninstall [O=builddir] [DESTDIR=] [PREFIX=]

top := ../..
O ?= $(top)/build/lcdctl
PREFIX ?= /usr/local
CFLAGS ?= -O2 -g
PKG_CONFIG ?= pkg-config

# The compiler is asked which libgpiod it can link, so that a cross build never
# picks up the host's. Without one, everything works but wiretest on GPIOs.
ifndef GPIOD_CFLAGS
GPIOD_CFLAGS := $(shell $(PKG_CONFIG) --cflags libgpiod 2>/dev/null)
endif
ifndef GPIOD_LIBS
GPIOD_LIBS := $(shell $(PKG_CONFIG) --libs libgpiod 2>/dev/null || echo -lgpiod)
endif
links = $(shell echo 'char $1(void); int main(void) { return $1(); }' | \
	$(CC) $(LDFLAGS) -x c -o /dev/null - -x none $(GPIOD_LIBS) 2>/dev/null && echo $2)
ifndef GPIOD
GPIOD := $(or $(call links,gpiod_api_version,2),$(call links,gpiod_version_string,1),none)
endif

sources := $(filter-out host/gpio-%,$(wildcard *.c */*.c)) host/gpio-$(GPIOD).c
# cells.c asks the driver's own code, for which one header stands in for the kernel's.
borrowed := $(addprefix text/,charset glyph line redraw screen unicode utf8 value) \
	$(addprefix chip/,command geometry plan subplan)
borrowed_headers := $(wildcard $(top)/driver/text/*.h $(top)/driver/chip/*.h)
kernel_header := $(top)/userspace/kernel-shim.h
shims := $(addprefix $(O)/include/,$(sort $(shell sed -n 's|^.include <\(linux/.*\)>|\1|p' \
	$(borrowed:%=$(top)/driver/%.c) $(borrowed_headers))))
version := $(shell sed -n 's/^PACKAGE_VERSION=//p' $(top)/dkms.conf)

driver_objects := $(borrowed:%=$(O)/driver/%.o)
objects := $(sources:%.c=$(O)/%.o) $(driver_objects)
shimmed := $(O)/cells.o $(O)/wiretest/bitbang.o $(driver_objects)
libraries := $(if $(filter none,$(GPIOD)),,$(GPIOD_LIBS))
compile := $(CC) -std=gnu11 -D_GNU_SOURCE -Wall -Wextra -Wshadow -Wmissing-prototypes \
	-MMD -MP $(GPIOD_CFLAGS) $(CPPFLAGS) $(CFLAGS)

program := $(DESTDIR)$(PREFIX)/bin/lcdctl
manual := $(DESTDIR)$(PREFIX)/share/man/man1/lcdctl.1
completion := $(DESTDIR)$(PREFIX)/share/bash-completion/completions/lcdctl

$(O)/lcdctl: $(objects)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(libraries)

$(O)/%.o: %.c Makefile
	@mkdir -p $(@D)
	$(compile) $(own_flags) -c -o $@ $<

$(O)/driver/%.o: $(top)/driver/%.c Makefile
	@mkdir -p $(@D)
	$(compile) $(own_flags) -c -o $@ $<

$(O)/main.o: own_flags := -DVERSION='$(version)'
$(O)/main.o: $(top)/dkms.conf
$(shimmed): own_flags := -I$(O)/include -funsigned-char -Wno-sign-compare
$(shimmed): $(shims)

$(shims): $(kernel_header)
	install -D -m 644 $< $@

install: $(O)/lcdctl
	install -D -m 755 $< "$(program)"
	install -D -m 644 lcdctl.1 "$(manual)"
	install -D -m 644 completion.bash "$(completion)"

uninstall:
	rm -f "$(program)" "$(manual)" "$(completion)"

clean:
	rm -f $(O)/lcdctl $(objects) $(shims) $(O)/host/gpio-*.[od] $(objects:.o=.d)

-include $(objects:.o=.d)

.PHONY: install uninstall clean
