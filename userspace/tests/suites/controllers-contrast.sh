# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The attribute and the property "contrast".
# shellcheck source=userspace/tests/lib/controllers.sh
. "${0%/*}/../lib/controllers.sh"

for supply in 3v3 5v; do
	[ $supply = 5v ] && options=("${FIVE_VOLTS[@]}") || options=()
	panel st7032-$supply 16x2 board=st7032 "${options[@]}"
	panel dog081-$supply 8x1 board=st7036 "${options[@]}"
	panel dog162-$supply 16x2 controller=st7036 board=common "${options[@]}"
	panel dog163-$supply 16x3 board=st7036 "${options[@]}"
done
GLASSES=("${tree_panels[@]}")
panel oled 16x2 board=us2066 power "${FIVE_VOLTS[@]}" 'lcd:lcdterm,contrast = <20>'
panel plain 16x2
panel ws0010 16x2 controller=ws0010
boot

for name in "${GLASSES[@]}"; do
	it "it starts readable at 50, and rises with each step to no more than its supply ($name)"
	use "$name"
	expect_attr contrast 50
	fill_glass
	expect_full_glass
	last=0
	for contrast in 0 25 50 75 100; do
		set_attr contrast $contrast
		extended glass_mv
		((REPLY > last)) || complain "$contrast gives $REPLY mV, after $last"
		last=$REPLY
	done
	[[ $name = *5v ]] && most=5000 || most=6600
	((last > most * 97 / 100)) || complain "100 gives only $last mV"
	expect_counter glass_peak_mv -le "$most"
done

it "the property gives an OLED its first brightness"
use oled
expect_attr contrast 20
expect_extended contrast=51
expect_greeting

it 'a new contrast sends nothing else, and leaves the cursor where it is'
send '\fab\e[?25h'
reset_counters
set_attr contrast 100
expect_extended contrast=255 table=0
expect_counter data_writes 0
expect_cursor '0 2 underline'

it 'a wrong value is refused, and the old one stays'
for value in 101 -1 256 half '' '1 2'; do
	expect_error EINVAL set_attr contrast "$value"
done
expect_attr contrast 100

it 'it survives a reset of the terminal, a suspend and a loss of power'
send '\ec\e[LI'
suspend_and_resume
expect_extended contrast=255
fault all dip
await_repair 1
expect_extended contrast=255

it 'a controller with no such command has no such attribute'
for name in plain ws0010; do
	use $name
	expect_attr status ok
	[ ! -e "$SYS/contrast" ] || complain "$name has one"
done

it "nor does an ST7066U take another controller's ROM"
use plain
expect_error EINVAL set_attr rom st7032
