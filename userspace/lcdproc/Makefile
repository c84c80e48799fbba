# SPDX-License-Identifier: GPL-2.0
#
#   make install [O=builddir] [CC=] [CFLAGS=] [LDFLAGS=] [DESTDIR=] [PREFIX=]

O ?= ../../build/lcdproc
PREFIX ?= /usr/local
CFLAGS ?= -O2 -g

share := $(DESTDIR)$(PREFIX)/share/lcdterm/lcdproc

$(O)/lcdterm-lcdproc.so: hd44780/halves.c
	@mkdir -p $(@D)
	$(CC) -D_GNU_SOURCE -Wall -Wextra $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -shared -fPIC -o $@ $< -ldl

install: $(O)/lcdterm-lcdproc.so
	install -D -m 644 -t "$(DESTDIR)$(PREFIX)/lib/lcdterm" $<
	install -D -m 644 -t "$(share)" *.conf
	install -D -m 644 -t "$(share)/hd44780" hd44780/*.conf
	sed -i -e "s|@MULTIARCH@|$$($(CC) -print-multiarch)|" -e "s|@PREFIX@|$(PREFIX)|" \
		"$(share)"/*.conf "$(share)"/hd44780/*.conf

.PHONY: install
