# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The last words of a machine.
# shellcheck source=userspace/tests/lib.sh
. "${0%/*}/../lib.sh"

# It shuts down last, and takes seconds over its frame: time to look at the others.
panel slow 20x4 backpack=common 'sim:clock-frequency = <1000>'
panel switched 40x4 power
panel pack 16x2 backpack=common
boot

WATCHED=(switched pack)

it 'the machine shuts down while text is on its way'
for name in "${WATCHED[@]}"; do
	use "$name"
	set_attr repair_interval_ms 500
	printf '\fThe last words,\nat shutdown.' >"$LCD"
done
use slow
printf '%080d' 0 >"$LCD"
power-off &
sleep 1
# Last of all, gpio-pcf857x raises every line at once, which starts a harmless read.
use pack
expect_breach address_setup

for name in "${WATCHED[@]}"; do
	it "the last text is on the glass, lit, and nothing follows it ($name)"
	use "$name"
	expect_error ENODEV send late
	reset_counters
	sleep 1
	expect_counter gpio_calls 0
	expect_text 'The last words,' 'at shutdown.'
	expect_backlight 100
done
