# SPDX-License-Identifier: GPL-2.0 OR MIT
#
#   make [O=builddir] [CC=] [CFLAGS=] [LDFLAGS=]
#   make install|uninstall [O=builddir] [DESTDIR=] [PREFIX=] [LIBDIR=]

top := ../..
O ?= $(top)/build/liblcdterm
LIBDIR ?= $(PREFIX)/lib
soname := liblcdterm.so.1

all: $(O)/$(soname) $(O)/liblcdterm.so

include objects.mk

$(O)/$(soname): $(library_objects) lcdterm.map
	$(CC) $(CFLAGS) $(LDFLAGS) -shared -o $@ $(library_objects) $(library_libs) \
		-Wl,-soname,$(soname),--version-script,lcdterm.map,--no-undefined-version

$(O)/liblcdterm.so: $(O)/$(soname)
	ln -sf $(soname) $@

libdir := $(DESTDIR)$(LIBDIR)
header := $(DESTDIR)$(PREFIX)/include/lcdterm.h
manual := $(DESTDIR)$(PREFIX)/share/man/man3/liblcdterm.3

install: all
	install -D -m 644 $(O)/$(soname) "$(libdir)/$(soname)"
	ln -sf $(soname) "$(libdir)/liblcdterm.so"
	sed '/^#/d; s|@PREFIX@|$(PREFIX)|; s|@LIBDIR@|$(LIBDIR)|; s|@VERSION@|$(version)|' \
		lcdterm.pc.in | install -D -m 644 /dev/stdin "$(libdir)/pkgconfig/lcdterm.pc"
	install -D -m 644 ../include/lcdterm.h "$(header)"
	install -D -m 644 liblcdterm.3 "$(manual)"

uninstall:
	rm -f "$(libdir)/$(soname)" "$(libdir)/liblcdterm.so" "$(libdir)/pkgconfig/lcdterm.pc" \
		"$(header)" "$(manual)"

clean:
	rm -f $(O)/liblcdterm.so* $(library_objects) $(library_objects:.o=.d) $(shims)

.PHONY: all install uninstall clean
