# SPDX-License-Identifier: GPL-2.0 OR MIT
# The library's objects, for the shared library and for programs that build it in.
# Set top and O first, and in borrowed any more of the driver's pure files.

PREFIX ?= /usr/local
CFLAGS ?= -O2 -g
version := $(shell sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' $(top)/dkms.conf)

borrowed += $(addprefix text/,charset glyph unicode utf8 value)
library_objects := $(patsubst $(top)/userspace/%.c,$(O)/%.o,$(wildcard $(top)/userspace/lib/*.c)) \
	$(patsubst %,$(O)/driver/%.o,$(sort $(borrowed)))

# One header stands in for each of the kernel's that the driver's pure files name. Other
# files include it themselves, and get the C library's <linux/...> where there is one.
shims := $(addprefix $(O)/include/,$(sort $(shell sed -n 's|^.include <\(linux/.*\)>|\1|p' \
	$(wildcard $(addprefix $(top)/driver/,text/*.[ch] chip/*.[ch] render/*.[ch])))))

shim_flag := -idirafter
compile = $(CC) -std=gnu11 -D_GNU_SOURCE -Wall -Wextra -Wshadow -Wmissing-prototypes \
	-MMD -MP $(shim_flag) $(O)/include $(CPPFLAGS) $(CFLAGS) $(own_flags) -c -o $@ $<

$(O)/lib/%.o: own_flags += -fPIC -Wno-sign-compare
$(O)/lib/%.o: $(top)/userspace/lib/%.c $(top)/userspace/lib/objects.mk | $(shims)
	@mkdir -p $(@D)
	$(compile)

$(O)/driver/%.o: shim_flag := -I
$(O)/driver/%.o: own_flags += -fPIC -funsigned-char -Wno-sign-compare
$(O)/driver/%.o: $(top)/driver/%.c $(top)/userspace/lib/objects.mk | $(shims)
	@mkdir -p $(@D)
	$(compile)

$(shims): $(top)/userspace/kernel-shim.h
	install -D -m 644 $< $@

-include $(library_objects:.o=.d)
