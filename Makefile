# SPDX-License-Identifier: GPL-2.0
# For use outside a kernel tree. Inside one, kbuild reads Kbuild instead.

KDIR ?= /lib/modules/$(shell uname -r)/build

define HELP
make modules     build the modules in driver/ [KDIR=... ARCH=... CROSS_COMPILE=...]
make install     install the modules (through DKMS), the overlays and lcdctl
make uninstall   remove them again
make deb         build a Debian package of the same

make try         open a shell under a virtual 20x4 panel; needs no hardware or root
make demo        boot an emulated Raspberry Pi with a simulated 40x4 panel
make check       run the checks for what you changed [SINCE=commit]
make test        run every check, or just one [SUITE="name args..."]
make lint        run the style and static checks [FILES="path..."]
make bench       measure lcdterm against the in-tree hd44780 driver and LCDproc
make matrix      build and test on other kernels and for 32-bit ARM
make test-install  install into clean Debian systems, and boot them [DEBIAN=trixie]
make fuzz        fuzz the parsers [DURATION=seconds]
make tables      regenerate the character tables
make pictures    redraw the pictures of the README and the guides
make compile_commands.json  describe the build to clangd and other tools
make clean       remove what was built in this directory
endef

.PHONY: modules install uninstall deb demo test test-install lint bench matrix fuzz tables clean help
.PHONY: try check pictures compile_commands.json

modules:
	@test -f "$(KDIR)/Makefile" || { \
		echo "No kernel headers in $(KDIR)."; \
		echo "Install them: sudo apt install linux-headers-$$(uname -r)"; \
		echo "(raspberrypi-kernel-headers before Raspberry Pi OS 12), or set KDIR."; \
		exit 1; } >&2
	$(MAKE) -C "$(KDIR)" M="$(CURDIR)/driver" CONFIG_LCDTERM=m modules

install uninstall:
	@scripts/install $@

deb:
	@scripts/$@

# Unoptimised, as most of the wait is the compiler's.
try:
	@$(MAKE) -s -j"$$(nproc)" -C userspace/lcdctl O=../../build/try CFLAGS=-O0 GPIOD=none
	@$(MAKE) -s -C userspace/lib O=../../build/try CFLAGS=-O0
	@PATH="$(CURDIR)/build/try:$$PATH" \
	PYTHONPATH="$(CURDIR)/userspace/python$${PYTHONPATH:+:$$PYTHONPATH}" \
	LD_LIBRARY_PATH="$(CURDIR)/build/try$${LD_LIBRARY_PATH:+:$$LD_LIBRARY_PATH}" \
	build/try/lcdctl virtual 20x4 \
		sh -c 'echo "Try: echo hello > /dev/lcd0, or lcdctl --help. Ctrl-D ends it."; \
			"$${SHELL:-sh}"; true'

demo bench:
	@testing/$@/run

matrix fuzz:
	@testing/$@

test-install:
	@testing/install/run $(DEBIAN)

check:
	@testing/run --changed $(SINCE)

test:
	@testing/run $(SUITE)

lint:
	@testing/run lint $(FILES)

tables:
	@scripts/gen-tables
	@scripts/gen-shapes

pictures:
	@testing/run manual --update

compile_commands.json:
	@testing/compile-commands

# Not kbuild's own clean, which needs the headers that may be gone by now.
clean:
	rm -rf build compile_commands.json
	find driver kunit testing -type f \( -name '*.o' -o -name '*.ko' -o -name '*.mod' \
		-o -name '*.mod.c' -o -name '.*.cmd' -o -name '.*.d' \
		-o -name Module.symvers -o -name modules.order \) -delete

help:
	@: $(info $(HELP))
