# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# lcdctl setup: GPIOs, a glass that shows no text, stopping, and a second run.
# shellcheck source=userspace/tests/lib/newcomer.sh
. "${0%/*}/../lib/newcomer.sh"

socket pack 16x2 board=common
socket grove 16x2 board=aip31068 light=grove-v4
socket hidden 16x2 board=wide-hk sim:lcdterm,backlight-active-low
panel wired 20x4 bare sim:lcdterm,backlight-active-low
panel wide 40x4 bare
panel fixed 16x2 board=mjkdz alias=5
nodes 'header { compatible = "gpio-simulator"; bank {
	gpio-controller; #gpio-cells = <2>; ngpios = <54>; gpio-sim,label = "pinctrl-bcm2711";
}; };'
boot
install_in_machine
load i2c-dev

size=display_width=16,display_height=2
pins=pin_rs=8,pin_en=10,pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7

expect_untouched() {
	expect_output /dev/lcd5 echo /dev/lcd?
	[ -z "$(compgen -G "$CONFIGFS/*")" ] || complain 'configfs has a directory'
	! grep -qs ^lcdterm $CONF || complain 'a panel is saved'
}

it "a user who is not root is told to use sudo"
expect_refusal 'sudo lcdctl setup' setpriv --reuid=65534 lcdctl setup

it "no chip gets a byte before it is chosen, whatever else is typed"
capture lcdctl setup <<<$'\nyes\n99\n-1\n0' && complain 'it should fail'
said=$REPLY
expect_said 'the chip at 0x27* (pack)*the chip at 0x3e* (grove)*relay board*nothing was written'
for name in pack grove hidden; do
	use $name
	expect_counter i2c_longest_write 0
done

it "a panel of the device tree is named, and not offered"
expect_said '/dev/lcd5 is set up by the device tree'
expect_not_said ' (fixed)'

it "choosing one chip writes to no other"
use pack
set_up
expect_set_up 4 lcdterm-i2c,addr=0x27,$size
use grove
expect_counter i2c_longest_write 0

it "a light chip that is declined is left dark"
CONSENT=no set_up
expect_said "dtoverlay=lcdterm-i2c,addr=0x3e,aip31068,$size"
expect_counter backlight_changes 0
lcdctl detach --forget lcd0

it "WIDE.HK's board is not fought even if its light gives nothing away"
use hidden
set_up
expect_said "WIDE.HK's pin order"
expect_no_harm
expect_working
lcdctl detach --forget lcd0

use pack
for rom in 0b 0t a02; do
	it "the ROM $rom is told by its letters"
	ROM=$rom set_up
	expect_file /sys/class/lcdterm/lcd0/rom $rom
	expect_set_up 4 lcdterm-i2c,addr=0x27,$size,rom=$rom
done

it "a panel that hears nothing has each pin order tried, and then leads to the wiring"
fault all absent 1
fault all dip
STOP_AT=9 set_up
expect_said "common pin order*mjkdz's*LCDXIO's*soldered to all 16 pins"
expect_untouched
fault all absent 0
forgive_breaches

it "answers from a file work, with CRLF, a size by name, and nonsense among them"
capture lcdctl setup </dev/null || true
question=$REPLY
menu_number '(pack)'
printf '%s\r\n' "$REPLY" '16 57' '99x9' '1 2 3 4 5' '' ' 16X2 ' 1 perhaps >answers
printf No >>answers
capture lcdctl setup <answers
said=$REPLY
expect_said 'No panel shows that*one of the words*Not saved'
expect_no_harm
expect_working
lcdctl detach lcd0
expect_untouched

it "input that never makes sense does not run for ever"
expect_refusal 'the answers do not fit the questions' lcdctl setup < <(printf 'y\n%.0s' {1..99})

for ending in INT:130 TERM:143 :1; do
	signal=${ending%:*}
	it "${signal:-the end of input} at any question leaves no panel, and nothing saved"
	for stop in 1 2 3 4; do
		SIGNAL=$signal STOP_AT=$stop set_up
		expect_equal "${ending#*:} $stop" "$status $questions"
		expect_untouched
	done
done

it "a second run that is stopped puts the panel back, with its text"
ROM=0t set_up
slurp $CONF
saved=$REPLY
echo kept >/dev/lcd0
SIGNAL=INT STOP_AT=4 set_up
expect_said 'set lcd0 up anew'
fsync >/dev/lcd0
expect_text kept
expect_file /sys/class/lcdterm/lcd0/rom 0t
expect_file $CONF "$saved"

it "a second run replaces the panel and its saved line"
ROM=0b set_up
expect_output 1 grep -c ^lcdterm $CONF
expect_output 1 grep -c rom=0b $CONF

it "a second run keeps the settings that it does not ask about"
lcdctl detach --forget lcd0
lcdctl attach --save 'lcdterm-i2c,bus=pack,greeting=Hi there,scroll_step_ms=700,rom=0t' >/dev/null
set_up
expect_output 1 grep -c 'height=2,greeting=Hi there,scroll_step_ms=700' $CONF
expect_text 'Hi there'

it "a second run replaces the line of a panel that is saved, but not attached"
lcdctl detach --forget lcd0
lcdctl attach --save lcdterm-i2c,bus=pack,rom=0t >/dev/null
lcdctl detach lcd0
set_up
expect_output 1 grep -c ^lcdterm $CONF
expect_set_up 4 lcdterm-i2c,addr=0x27,$size

it "a second panel is lcd1, and stays so when set up anew after lcd0 has gone"
set_up
use grove
set_up
expect_said 'dtoverlay=lcdterm-i2c,lcd1,*echo hello > /dev/lcd1'
lcdctl detach --forget lcd0
SIGNAL=INT STOP_AT=3 set_up
expect_output '/dev/lcd1 /dev/lcd5' echo /dev/lcd?
set_up
expect_said 'echo hello > /dev/lcd1'
lcdctl detach --forget lcd1

it "on GPIOs, a pin that cannot be is asked again, and a light that is dark is turned round"
use wired
set_up '8 10 4' '8 10 4 5 6 99' '8, 10, 4, 5, 6, 7, 12'
expect_said 'not six or seven numbers*That cannot work'
expect_set_up 8 lcdterm,$pins,pin_bl=12,bl_active_low,display_width=20,display_height=4

it "a saved panel that is set up anew on other pins loses its old line"
lcdctl attach --save lcdterm,chip=wired,$pins,pin_en=3 >/dev/null
set_up '8 10 4 5 6 7 12'
expect_said 'set lcd0 up anew'
expect_output 1 grep -c ^lcdterm $CONF
expect_set_up 6 lcdterm,$pins,pin_bl=12,bl_active_low,display_width=20,display_height=4

it "a row of blocks leads to the wiring, and to other pins; a 40x4 is asked for its E2"
use wide
set_up '8 3 4 5 6 7 12' '8 10 4 5 6 7 12' 11
expect_said 'potentiometer*R/W go to ground*E2'
expect_set_up 10 lcdterm,$pins,pin_bl=12,display_width=40,display_height=4,pin_en2=11

load gpio-sim

# expect_tried PINS ANSWER...: the lines that the driver takes, after those answers.
expect_tried() {
	pipe_in "(the Pi's header)" "${@:2}" 16x2 1 no
	expect_said "dtoverlay=lcdterm,$1$size"
	lcdctl detach lcd0
}

it "on a Pi's header, Enter takes the usual pins, which are shown with their places"
expect_tried '' ''
expect_said 'RS * 4 * 20 * 38*DB7 * 14 * 26 * 37'

it "places on the header are caught, and turned into GPIOs if the user agrees"
expect_tried pin_rs=16,pin_bl=12, '36 40 31 33 35 37 32' yes
expect_said 'places on the header, and not GPIO numbers'
expect_tried '' '36 40 31 33 35 37' no '30 40 31 33 35 37' ''
expect_said 'The header has no GPIO 30'

it "numbers that could be either are asked about"
expect_tried pin_rs=25,pin_en=24,pin_d4=23,pin_d5=17,pin_d6=18,pin_d7=22, \
	'22 18 16 11 12 15' no yes
expect_tried pin_rs=22,pin_en=18,pin_d4=16,pin_d5=11,pin_d6=12,pin_d7=15, '22 18 16 11 12 15' yes

it "numbers that are spelt as GPIOs are not"
expect_tried pin_rs=22,pin_en=18,pin_d4=16,pin_d5=11,pin_d6=12,pin_d7=15, \
	'GPIO22, GPIO18, gpio 16, BCM11, 12, 15'
