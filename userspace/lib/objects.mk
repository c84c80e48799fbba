# SPDX-License-Identifier: GPL-2.0 OR MIT
# The library's objects, for the shared library and for programs that build it in.
# Set top and O first.

PREFIX ?= /usr/local
CFLAGS ?= -O2 -g
PKG_CONFIG ?= pkg-config
version := $(shell sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' $(top)/dkms.conf)

pure_folders := $(addprefix $(top)/driver/,chip render state text)
library_sources := $(wildcard $(addprefix $(top)/userspace/,lib/*.c lib/*/*.c virtual/*.c wire/*.c))
own_library_objects := $(library_sources:$(top)/userspace/%.c=$(O)/%.o)
library_objects := $(own_library_objects) \
	$(patsubst $(top)/%.c,$(O)/%.o,$(wildcard $(pure_folders:%=%/*.c)))

# $(call can_link,FUNCTION,LIBS): the compiler is asked, so that a cross build never picks up
# a library of the host's.
can_link = $(shell echo 'char $1(void); int main(void) { return $1(); }' | \
	$(CC) $(LDFLAGS) -x c -o /dev/null - -x none $2 2>/dev/null && echo yes)

# Without libevdev, keys come only from terminals and the virtual panel.
ifndef EVDEV_CFLAGS
EVDEV_CFLAGS := $(shell $(PKG_CONFIG) --cflags libevdev 2>/dev/null || \
	echo -I/usr/include/libevdev-1.0)
endif
ifndef EVDEV_LIBS
EVDEV_LIBS := $(shell $(PKG_CONFIG) --libs libevdev 2>/dev/null || echo -levdev)
endif
evdev := $(call can_link,libevdev_new,$(EVDEV_LIBS))
library_libs := -pthread $(if $(evdev),$(EVDEV_LIBS))

# One header stands in for each of the kernel's that the driver's pure files name. Other
# files include it themselves, and get the C library's <linux/...> where there is one.
shims := $(addprefix $(O)/include/,$(sort $(shell sed -n 's|^.include <\(linux/.*\)>|\1|p' \
	$(wildcard $(pure_folders:%=%/*.[ch])))))

shim_flag := -idirafter
language := -std=gnu11 -D_GNU_SOURCE -Wall -Wextra -Wshadow -Wmissing-prototypes
compile = $(CC) $(language) \
	-MMD -MP $(shim_flag) $(O)/include $(CPPFLAGS) $(CFLAGS) $(own_flags) -c -o $@ $<

$(own_library_objects): own_flags += -fPIC -Wno-sign-compare
$(own_library_objects): $(O)/%.o: $(top)/userspace/%.c $(top)/userspace/lib/objects.mk | $(shims)
	@mkdir -p $(@D)
	$(compile)

# The stamp has them built again once libevdev is installed.
evdev_objects := $(O)/lib/keys/device.o $(O)/lib/keys/meaning.o
$(evdev_objects): own_flags += $(if $(evdev),-DHAVE_LIBEVDEV $(EVDEV_CFLAGS))
$(evdev_objects): $(O)/evdev-$(or $(evdev),no)
$(O)/evdev-%:
	@mkdir -p $(@D) && rm -f $(O)/evdev-* && touch $@

$(O)/driver/%.o: shim_flag := -I
$(O)/driver/%.o: own_flags += -fPIC -funsigned-char -Wno-sign-compare
$(O)/driver/%.o: $(top)/driver/%.c $(top)/userspace/lib/objects.mk | $(shims)
	@mkdir -p $(@D)
	$(compile)

$(shims): $(top)/userspace/kernel-shim.h
	install -D -m 644 $< $@

-include $(library_objects:.o=.d)
