# SPDX-License-Identifier: GPL-2.0
# The preloaded layer, which is built beside lcdctl. Set top and O first.

layer := $(O)/lcdterm-preload.so
layer_sources := $(wildcard $(top)/userspace/preload/*.c) $(top)/userspace/wire/wire.c

# It goes into programs that are not ours, however lcdctl itself is built.
layer_flags := $(filter-out -static% -fsanitize=% -pie -fPIE,$(CPPFLAGS) $(CFLAGS) $(LDFLAGS))

$(layer): $(layer_sources) $(wildcard $(addprefix $(top)/userspace/,preload/*.h wire/*.h))
	@mkdir -p $(@D)
	$(CC) $(language) $(layer_flags) -shared -fPIC -fvisibility=hidden -o $@ $(layer_sources) -ldl
