# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# A repair gets each controller back from any state, and cannot be seen on one that works.
# shellcheck source=userspace/tests/lib/controllers.sh
. "${0%/*}/../lib/controllers.sh"

every_wiring
panel us2066-reset 16x2 controller=us2066 reset
boot

# Instructions that another program may have left off after, with a comma between them.
declare -A STATES=(
	[st7032]='39 39,10 39,50,60 39,7f,57,6b 34 18 07 08'
	[st7036]='39 3a 39,50,60 39,1e 34 18 07'
	[us2066]='2a 2b 2c 29 2a,05 2a,0e 2a,85 2a,71 2a,72 2a,79 2a,79,81 2a,79,da 2a,79,23,30'
	[ws0010]='1f 13 18 05 08 32'
	[ks0073]='3c 39 3d 3c,03 3c,07 3c,0e 3c,85 3c,40'
)

draw() {
	use "$1"
	set_attr repair_interval_ms 0
	[ ! -e "$SYS/contrast" ] || set_attr contrast 55
	fill_glass
	slurp "$SIM/extended"
	registers=$REPLY
	reset_counters
}

# What the fault has the driver do wrong is not the driver's fault.
expect_repaired() {
	await_repair 1
	forgive_breaches
	expect_full_glass
	expect_file "$SIM/extended" "$registers"
	expect_attr status ok
}

# A Function Set keeps the width of the bus, unless a case is about that.
instruct() {
	local byte

	for byte in ${1//,/ }; do
		byte=$((16#$byte))
		[[ $((byte >> 5)) != 1 || $PANEL = us2066-* ]] || ! has_four_lines || ((byte &= ~16))
		fault all instruction $byte
	done
}

has_four_lines() {
	[[ $PANEL =~ -(four|reads|pcf|mcp)$ ]]
}

for name in "${tree_panels[@]}"; do
	it "a repair of a sound panel blanks nothing ($name)"
	draw "$name"
	await_repair 1
	expect_counter instructions -gt 8
	for counter in display_offs blank_frames clears one_line_ns; do
		expect_counter $counter 0
	done
	expect_full_glass

	it "it comes back from each table, argument and mode, and from a dip ($name)"
	for state in ${STATES[${name%-*}]}; do
		instruct "$state"
		expect_repaired
		stop_at_complaint "after $state" || break
	done
	fault all scramble 7
	expect_repaired
	fault all dip
	expect_repaired

	# Only a read or a reset can bring a US2066 back in step.
	[[ ! $name =~ us2066-(four|mcp|reset) ]] || continue
	[[ ! $name =~ -(i2c|fast|spi)$ ]] || continue

	it "it comes back from halfway through a byte, and from the wrong width ($name)"
	for nibble in 0 1 2 3 4 7 8 15; do
		has_four_lines || fault all instruction 0x28
		fault all stray $((nibble == 4)) $nibble
		expect_repaired
		stop_at_complaint "after a stray $nibble" || break
	done
	has_four_lines && function=0x38 || function=0x28
	fault all instruction "$function"
	expect_repaired
done

it 'a US2066 that cannot be read is reset by a repair on request'
draw us2066-reset
fault all stray 0 8
set_attr repair 1
expect_full_glass

for name in st7032-i2c us2066-i2c st7036-spi us2066-pcf ws0010-pcf ks0073-mcp; do
	it "it comes back by itself from being unplugged ($name)"
	draw $name
	fault all silent 1
	printf '\e[Hx\e[H%s' "${rows[0]:0:1}" >"$LCD"
	set_attr repair 1 2>/dev/null || true
	expect_attr status io-error
	fault all power-cycle
	fault all silent 0
	sleep 3
	expect_full_glass
	expect_file "$SIM/extended" "$registers"
	allow_outage_log
	allow_log 'spi*transfer'
done
