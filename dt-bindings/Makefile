# SPDX-License-Identifier: GPL-2.0
# Usage: make -C dt-bindings [O=DIR]
# Compiles the Raspberry Pi overlays into DIR.

O ?= ../build/overlays
DTC ?= dtc
# dtc knows that a fragment's number is no address only if it is not dormant.
DTC_FLAGS := -Wno-unit_address_vs_reg

overlays := $(patsubst overlays/%.dtso,$(O)/%.dtbo,$(wildcard overlays/*.dtso))

all: $(overlays)

$(O)/%.dtbo: overlays/%.dtso overlays/panel.dtsi
	@mkdir -p $(O)
	$(CPP) -nostdinc -undef -x assembler-with-cpp -o $(O)/$*.dts $<
	$(DTC) $(DTC_FLAGS) -I dts -O dtb -o $@ $(O)/$*.dts

clean:
	$(RM) $(overlays) $(overlays:.dtbo=.dts)

.PHONY: all clean
.DELETE_ON_ERROR:
