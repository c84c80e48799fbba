# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The light chips of AiP31068 modules and the plate's colours, each as an LED.
# shellcheck source=userspace/tests/lib/boards.sh
. "${0%/*}/../lib/boards.sh"

COLOURED=(grove-v4 grove-v5 waveshare-rgb dfrobot-v1 dfrobot-v2)
CHIPS=("${COLOURED[@]}" waveshare dfrobot-v1.1)
for name in "${CHIPS[@]}"; do
	panel "$name" 16x2 board=aip31068 "light=$name"
done
panel smbus 16x2 board=aip31068 light=grove-v5 'sim:lcdterm,smbus = "byte"'
panel plate 16x2 board=plate
panel sainsmart 16x2 board=sainsmart
panel unnamed 16x2 board=aip31068 'sim:lcdterm,light = "grove-v4"'
boot

# expect_led NAME MAXIMUM
expect_led() {
	find_led
	expect_equal "${LCD#/dev/}:$1:backlight" "${LED##*/}" 'the name of the LED'
	expect_file "$LED/max_brightness" "$2"
	expect_file "$LED/brightness" "$2"
	expect_light 255 255 255
	[ "$1" = rgb ] || return 0
	expect_file "$LED/multi_index" 'red green blue'
	expect_file "$LED/multi_intensity" "$2 $2 $2"
}

# tint NAME: a light that each chip has a step for, and not full white. It is left in $tint.
tint() {
	quiet "$1"
	case $1 in
	plate) set_led multi_intensity '1 0 1' && tint='255 0 255' ;;
	waveshare | dfrobot-v1.1) set_led brightness 77 && tint='77 77 77' ;;
	*) set_led multi_intensity '170 85 255' && tint='170 85 255' ;;
	esac
	expect_light "$tint"
}

for name in "${COLOURED[@]}" smbus; do
	it "it is a colour LED, white and full at first ($name)"
	use "$name"
	expect_led rgb 255

	it "each colour has its own level, and brightness scales them ($name)"
	for colour in '255 0 0' '0 255 0' '0 0 255' '1 128 255' '255 0 255'; do
		set_led multi_intensity "$colour"
		expect_light "$colour"
	done
	set_led brightness 85
	expect_light 85 0 85
done

it 'a light of one colour is a plain LED'
use waveshare
expect_led white 255
expect_counter light_peak_ua 42000

it "DFRobot's V1.1 has one colour, at 10 mA, and any colour of its released LED lights it"
use dfrobot-v1.1
expect_led rgb 255
for colour in '200 0 0' '0 200 0' '0 0 200' '10 200 90'; do
	set_led multi_intensity "$colour"
	expect_light 200 200 200
done
expect_counter light_peak_ua 10000

it "each of the plate's colours is on or off, and the text stays"
use plate
expect_led rgb 1
for colour in {0,1}\ {0,1}\ {0,1}; do
	set_led multi_intensity "$colour"
	expect_light "${colour//1/255}"
done
expect_greeting

for name in "${CHIPS[@]}" plate; do
	it "it is lit only while both backlight and brightness say so ($name)"
	tint "$name"
	set_attr backlight 0
	expect_light 0 0 0
	slurp "$LED/brightness" && brightness=$REPLY
	set_led brightness 0
	set_attr backlight 1
	expect_light 0 0 0
	set_attr backlight 0
	set_led brightness "$brightness"
	expect_light 0 0 0
	send '\e[L+'
	expect_light "$tint"

	it "text and repairs never make it flicker ($name)"
	reset_counters
	send '\fone\ntwo'
	set_attr repair 1
	await_repair
	expect_light "$tint"
	expect_counter backlight_changes 0

	it "it is out during a suspend, and comes back as it was ($name)"
	suspend_and_resume
	expect_light "$tint"
	expect_counter backlight_changes -ge 2

	it "a dip is made good by the next repair, with no error ($name)"
	case $name in
	plate) fault all expander-dip ;;
	*) fault all light-dip ;;
	esac
	await_repair
	forgive_breaches
	expect_light "$tint"
	expect_attr status ok

	it "a level that is set while the board is unplugged appears when it is back ($name)"
	fault all silent 1
	set_led brightness 0
	expect_attr status io-error
	fault all silent 0
	sleep 2
	expect_attr status ok
	expect_light 0 0 0
	allow_outage_log

	it "an unbind puts it out, and takes the LED away ($name)"
	set_led brightness "$brightness"
	expect_light "$tint"
	unbind_panel
	expect_light 0 0 0
	[ ! -e "$LED" ] || complain "$LED is still there"
done

for name in "${CHIPS[@]}"; do
	it "a light chip that is silent is an io-error, and text still appears ($name)"
	tint "$name"
	fault all light-silent 1
	expect_error EIO set_attr repair 1
	expect_error EIO send '\fmeanwhile'
	sleep 3
	expect_attr status io-error
	expect_text meanwhile
	fault all light-dip
	fault all light-silent 0
	sleep 2
	expect_attr status ok
	expect_light "$tint"
	allow_outage_log

	it "the controller is never read ($name)"
	expect_counter breach_aip_read 0
done

it 'a level that is still on its way at an unbind does not light it'
quiet grove-v4
set_led brightness 0
echo 200 >"$LED/brightness"
unbind_panel
sleep 1
expect_light 0 0 0

it "SainSmart's backlight follows backlight, whatever its LED does"
use sainsmart
set_led brightness 0
expect_backlight 100
set_attr backlight 0
expect_backlight 0

it 'a light chip that is not named is left alone, and there is no LED'
use unnamed
slurp "$SIM/light" && before=$REPLY
set_attr backlight 0
set_attr backlight 1
expect_light "$before"
expect_counter backlight_changes 0
find_led
[ ! -e "$LED" ] || complain "there is $LED"

it 'none of this leaks memory'
expect_no_leaks
