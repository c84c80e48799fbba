# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The backlight: a switch of either polarity, or a device that dims.
# shellcheck source=userspace/tests/lib.sh
. "${0%/*}/../lib.sh"

panel high 16x2
panel low 16x2 'lcd:backlight-gpios = <&@ 12 1>' sim:lcdterm,backlight-active-low
panel pack 16x2 backpack=common
panel pack-low 16x2 backpack=mjkdz
panel dimmed 16x2 pwm
panel none 16x2 -backlight-gpios
boot

BRIGHTNESS=/sys/class/backlight/backlight-dimmed/brightness

# expect_steady PERCENT: through all that rewrites the panel.
expect_steady() {
	expect_backlight "$1"
	reset_counters
	send '\fone\ntwo\nthree\e[2Jcaf\303\251'
	set_attr line1 four
	set_attr display 0
	set_attr display 1
	set_attr repair 1
	set_attr repair_interval_ms 100
	sleep 0.4
	set_attr repair_interval_ms 0
	expect_text caf· four
	expect_counter backlight_changes 0
}

for name in high low pack pack-low dimmed; do
	it "it starts lit, and the attribute and the escapes switch it ($name)"
	use $name
	expect_backlight 100
	set_attr backlight 0
	expect_backlight 0
	send '\e[L+'
	expect_backlight 100
	expect_attr backlight 1
	send '\e[L-'
	expect_backlight 0
	expect_attr backlight 0

	it "text and repairs never change it, dark or lit ($name)"
	expect_steady 0
	set_attr backlight 1
	expect_counter backlight_changes 1
	expect_steady 100
done

it 'a pwm-backlight dims, and text and repairs leave it so'
use dimmed
echo 30 >$BRIGHTNESS
expect_steady 30

it 'it is switched on again at the brightness that was last set'
set_attr backlight 0
expect_backlight 0
echo 60 >$BRIGHTNESS
expect_steady 0
set_attr backlight 1
expect_backlight 60

it "the backlight device's own switch keeps its effect"
echo 4 >"${BRIGHTNESS%/*}/bl_power"
expect_steady 0

it 'a flash lights it for four seconds, and leaves the attribute alone'
use high
set_attr backlight 0
send '\e[L*'
sleep 3.9
expect_backlight 100
expect_attr backlight 0
sleep 0.3
expect_backlight 0

it 'the end of a flash does not put out a light that was switched on'
send '\e[L*\e[L+'
sleep 5
expect_backlight 100

for name in high low dimmed; do
	it "an unbind puts it out, and a bind lights it with no flicker ($name)"
	use $name
	unbind_panel
	expect_backlight 0
	reset_counters
	bind_panel
	expect_counter backlight_changes 1
done

it 'a panel with no backlight takes the attribute, and drives no line for it'
use none
set_attr backlight 0
set_attr backlight 1
slurp "$SIM/pins"
[[ $REPLY = *'BL 0 in'* ]] || complain "$REPLY"
