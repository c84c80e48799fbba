# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# A seeded run of random faults amid random writes, each of which must be mended.
# shellcheck source=userspace/tests/lib.sh
. "${0%/*}/../lib.sh"

panel four 40x4
panel eight 40x4 bus=8
panel reading 40x4 reads
panel oled 40x4
boot

# soak PANEL FAULTS SEED. A driver that writes on after a fault cannot help some breaches.
soak() {
	use "$1"
	set_attr repair_interval_ms 0
	expect_output "$2 faults mended" torment "$LCD" "$SYS" "$SIM" "$2" "$3"
	forgive_breaches
}

it '1,000 random faults amid random writes are all mended, on 4 bits'
soak four 1000 1

it 'so are 200 on 8 bits'
soak eight 200 2

it 'so are 200 with reads enabled'
soak reading 200 3
allow_log 'the panel does not respond'
allow_log 'callbacks suppressed'

it 'so are 200 on an OLED clone'
use oled
fault all oled 1
soak oled 200 4
